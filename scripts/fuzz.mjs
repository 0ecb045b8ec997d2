// Usage: npm run fuzz [-- SECONDS [SEED [WORDS]]], after a build. Tries each of the readers' properties whose name has
// WORDS for that many seconds. A failure prints its seed, and the smallest case that shows it.
import fc from 'fast-check';
import { formatProperties } from '../test/sheet/formats/reading/format-properties.js';
import { properties } from '../test/sheet/formats/reading/properties.js';

const [seconds = 20, seed = Date.now() % 2 ** 31, words = ''] = process.argv.slice(2);
console.log(`Seed ${seed}`);

for (const [name, property] of Object.entries({ ...properties, ...formatProperties })) {
  if (!name.includes(words)) continue;
  const details = await fc.check(property, {
    seed: Number(seed),
    numRuns: 1_000_000,
    skipAllAfterTimeLimit: seconds * 1000,
    maxSkipsPerRun: 0,
    includeErrorInReport: true,
  });
  const failed = details.counterexample !== null;
  console.log(`${failed ? 'FAILED' : 'ok'}: ${name} (${details.numRuns} cases)`);
  if (!failed) continue;
  console.log(fc.defaultReportMessage(details).slice(0, 2000), details.errorInstance);
  process.exitCode = 1;
}
