// Usage: npm run bench [CASE...]. Each file in cases/ exports a function that is given `bench`, below.
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { setTimeout as delay } from 'node:timers/promises';
import { launchBrowser } from '../scripts/browser.mjs';
import { serve } from '../scripts/serve.mjs';
import { DATA_FOLDER, xlsxMaker } from './support/data.mjs';

const known = readdirSync(new URL('cases', import.meta.url)).map((file) => file.replace(/\.mjs$/, ''));
const asked = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = asked.filter((name) => !known.includes(name));
if (unknown.length > 0) throw new Error(`No case is named ${unknown.join(', ')}. There are: ${known.join(', ')}.`);

/** `?delay=MS` stands for a slow link. */
async function intercept(request) {
  const wait = new URL(request.url, 'http://localhost').searchParams.get('delay');
  if (wait) await delay(Number(wait));
}

const server = await serve(
  { '/dist/': 'dist', '/bench/': 'bench', '/demo/': 'demo', '/data/': DATA_FOLDER },
  { intercept },
);
const browser = await launchBrowser({ browser: 'chrome', protocolTimeout: 600_000 });
const rounded = (value) => Number(value.toPrecision(3)).toLocaleString('en');
let missed = 0;
/** For each watched run of the case, the tasks over 50 ms that the browser reported. */
const watched = [];

const bench = {
  browser,
  url: server.url,

  /** Gives `use` a fresh page, which is closed afterwards. */
  async withPage(use) {
    const page = await browser.newPage();
    try {
      await page.setViewport({ width: 1280, height: 800 });
      await page.goto(`${server.url}/bench/`);
      const result = await use(page);
      watched.push(...(await page.evaluate(() => window.longTasks ?? [])));
      return result;
    } finally {
      await page.close();
    }
  },

  /** Prints the figures that the checks after it are made from. */
  figures(title, figures, unit = 'ms') {
    console.log(`\n${title}`);
    for (const [name, value] of Object.entries(figures))
      console.log(`  ${name.padEnd(44)}${rounded(value).padStart(9)} ${unit}`);
  },

  /** Prints a result against its target, `atLeast` or `atMost`. Without one, it is only shown. */
  check(label, value, { atLeast, atMost, unit = '×' } = {}) {
    const met = value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity);
    const bound = atLeast ?? atMost;
    const verdict =
      bound === undefined
        ? ''
        : ` (target ${atLeast === undefined ? '≤' : '≥'} ${bound}${unit}: ${met ? 'met' : 'MISSED'})`;
    console.log(`  → ${label}: ${rounded(value)}${unit}${verdict}`);
    if (!met) missed++;
  },
};

function reportLongTasks(runs) {
  if (runs.length === 0) return;
  const tasks = runs.flat().map((duration) => `${duration} ms`);
  console.log(`  Tasks over 50 ms by the Long Tasks API, in ${runs.length} runs: ${tasks.join(', ') || 'none'}`);
}

try {
  console.log(
    `${await browser.version()}, Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0].model}`,
  );
  console.log(`xlsx files saved by ${xlsxMaker}`);
  for (const name of asked) {
    await (await import(`./cases/${name}.mjs`)).default(bench);
    reportLongTasks(watched.splice(0));
  }
  console.log(`\nTargets missed: ${missed}`);
  process.exitCode = missed > 0 ? 1 : 0;
} finally {
  await browser.close();
  server.close();
}
