// node scripts/test.mjs [--full] [PATH…] runs a suite against dist/ as it is. A path is a test file, or a folder of them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { parseArgs } from 'node:util';
import { chromePath, firefoxPath } from './browser.mjs';
import { refuseSkipInCi } from './programs.mjs';

const { values, positionals } = parseArgs({ options: { full: { type: 'boolean' } }, allowPositionals: true });
const { full } = values;

const isForBrowser = (file) => file.endsWith('.browser.js');

/** A file in which only some tests need another program is in both suites, and the quick one skips those tests. */
function isInSuite(file) {
  if (/\.(test|e2e)\.js$/.test(file)) return !full || readFileSync(file, 'utf8').includes('needs(');
  return isForBrowser(file) || (full && file.endsWith('.full.js'));
}

function filesAt(path) {
  if (statSync(path).isFile()) return [path];
  return readdirSync(path, { recursive: true })
    .map((file) => join(path, file))
    .filter((file) => !file.includes('node_modules') && isInSuite(file));
}

const files = (positionals.length > 0 ? positionals : ['test']).flatMap(filesAt);
if (files.length === 0) throw new Error(`This suite has no test in ${positionals.join(', ')}.`);

// Chromium is got here, once, so that test files do not race to install it.
const env = { ...process.env, CHROME_PATH: await chromePath(), BOBBIN_SUITE: full ? 'full' : 'quick' };

async function passInNode(paths) {
  if (paths.length === 0) return true;
  const concurrency = Math.min(Math.max(availableParallelism(), 2), 4);
  const flags = ['--import', 'tsx', '--test', '--test-reporter=spec', `--test-concurrency=${concurrency}`];
  const [status] = await once(spawn(process.execPath, [...flags, ...paths], { stdio: 'inherit', env }), 'exit');
  return status === 0;
}

/** The report is held back, since the tests in Node print at the same time. */
async function runInBrowser(paths) {
  if (paths.length === 0) return { passed: true, report: '' };
  if (full && !firefoxPath()) {
    refuseSkipInCi('Firefox is not installed');
    return { passed: true, report: 'The tests in Firefox are skipped: it is not installed.\n' };
  }
  const runner = spawn(process.execPath, ['node_modules/@web/test-runner/dist/bin.js', ...paths], {
    stdio: ['ignore', 'pipe', 'inherit'],
    env: full ? { ...env, BOBBIN_BROWSER: 'firefox' } : env,
  });
  const [report, [status]] = await Promise.all([text(runner.stdout), once(runner, 'exit')]);
  return { passed: status === 0, report };
}

const [passedInNode, { passed, report }] = await Promise.all([
  passInNode(files.filter((file) => !isForBrowser(file))),
  runInBrowser(files.filter(isForBrowser)),
]);
process.stdout.write(report);
if (!passedInNode) console.error('Tests failed in Node. They are listed above, under “failing tests”.');
process.exitCode = passedInNode && passed ? 0 : 1;
