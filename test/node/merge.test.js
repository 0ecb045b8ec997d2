import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { unzipSync } from 'fflate';
import { bobbin, needs, run, scratchFolder } from '../support/programs.js';

const kit = (name) => fileURLToPath(new URL(`../../demo/kit/${name}`, import.meta.url));
const merge = (cwd, ...args) => bobbin(['merge', kit('vest-design.svg'), ...args, '-c', kit('catalog.json')], { cwd });
const folder = scratchFolder();

test('bobbin merge writes the zip, and prints its path', async () => {
  const { status, stdout, stderr } = await merge(folder, kit('roster.csv'));
  assert.deepEqual([status, stdout], [0, 'vest-print-files.zip\n']);
  assert.match(stderr, /^warning \(small-text\): Row 12: “Sample-Longername”.*\n$/);
  assert.equal(Object.keys(unzipSync(readFileSync(join(folder, 'vest-print-files.zip')))).length, 13);
});

test('unzip finds the zip sound, and keeps the accents in its names', needs('unzip'), async () => {
  const env = { ...process.env, LC_ALL: 'C.UTF-8' };
  assert.equal((await run('unzip', ['-q', 'vest-print-files.zip'], { cwd: folder, env })).status, 0);
  assert.ok(readdirSync(folder).includes('07-Échantillon-7-S.pdf'));
});

test('problems are listed by row, and no file is made', async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'team.csv'), 'Team\n\nName,Number,Size\nSample,1,M\nDemo,2,XXL\n');
  const plain = await merge(cwd, 'team.csv', 'out.zip');
  assert.match(plain.stderr, /^problem \(unknown-size\): Row 5: there is no size “XXL”/);
  const checked = await merge(cwd, kit('roster-messy.csv'), '--schema', kit('roster.schema.json'));
  assert.match(checked.stderr, /problem \(enum\): Row 7: /);
  assert.deepEqual([plain.status, checked.status, readdirSync(cwd)], [1, 1, ['team.csv']]);
});
