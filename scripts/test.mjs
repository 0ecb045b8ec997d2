// Runs the files of test/ whose names end as given, with Node's test runner, which in Node 20 takes no patterns.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { chromePath } from './browser.mjs';

const [ending] = process.argv.slice(2);
const files = readdirSync('test', { recursive: true })
  .filter((file) => file.endsWith(ending) && !file.includes('node_modules'))
  .map((file) => join('test', file));
if (files.length === 0) throw new Error(`No test file's name ends in ${ending}.`);

// Got here, once, so that test files do not race to install it.
const env = { ...process.env, CHROME_PATH: await chromePath() };
const flags = ['--import', 'tsx', '--test', '--test-reporter=spec', '--test-concurrency=2'];
process.exitCode = spawnSync(process.execPath, [...flags, ...files], { stdio: 'inherit', env }).status ?? 1;
