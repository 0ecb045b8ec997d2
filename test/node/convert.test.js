import assert from 'node:assert/strict';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { readWorkbook, writeWorkbook } from '../../dist/node.js';
import { rowsOf, workbookOf } from '../sheet/formats/writing/support.js';
import { bobbin, needs, run, scratchFolder } from '../support/programs.js';

const ROWS = [
  ['Name', 'Zip', 'Size'],
  ['你好', '00501', 7],
];
const cwd = scratchFolder();
const convert = (...args) => bobbin(['convert', ...args], { cwd });
await writeWorkbook(workbookOf({ Team: ROWS, Notes: [['=1+1', 'é']] }), {
  type: 'file',
  filename: join(cwd, 'in.xlsx'),
});

it('writes the format of OUT’s extension, or of --format, and prints nothing', async () => {
  for (const [format, ...args] of [
    ['ods', 'out.ods'],
    ['xlsb', 'out.bin', '--format', 'xlsb'],
  ]) {
    assert.deepEqual(await convert('in.xlsx', ...args), { status: 0, stdout: '', stderr: '' });
    const workbook = await readWorkbook(join(cwd, args[0]));
    assert.deepEqual([workbook.format, rowsOf(workbook.sheets[0])], [format, ROWS]);
  }
});

it('warns on standard error, and keeps standard output for the file', async () => {
  const { status, stdout, stderr } = await convert('in.xlsx', '-', '-f', 'csv');
  assert.deepEqual([status, stdout], [0, '\uFEFFName,Zip,Size\r\n你好,00501,7\r\n']);
  assert.match(stderr, /^warning \(sheets-dropped\).*“Notes”/);
});

it('passes its flags on', async () => {
  const flags = ['--sheet', '2', '--separator', ';', '--no-guard', '--codepage', '1252'];
  assert.equal((await convert('in.xlsx', 'out.csv', ...flags)).status, 0);
  assert.equal(await readFile(join(cwd, 'out.csv'), 'latin1'), '=1+1;é\r\n');
});

it('fails with the cause, and leaves an existing OUT as it was', async () => {
  await writeFile(join(cwd, 'cut.xlsx'), (await readFile(join(cwd, 'in.xlsx'))).subarray(0, 500));
  await writeFile(join(cwd, 'kept.xls'), 'before');
  const before = await readdir(cwd);
  const failures = [
    [/absent\.xlsx/, 'absent.xlsx'],
    [/corrupt/, 'cut.xlsx'],
    [/你好/, 'in.xlsx', '--format', 'biff5', '--strict'],
    [/“Other”/, 'in.xlsx', '--sheet', 'Other'],
  ];
  for (const [cause, input, ...flags] of failures) {
    const { status, stderr } = await convert(input, 'kept.xls', ...flags);
    assert.equal(status, 1);
    assert.match(stderr, cause);
  }
  assert.deepEqual([await readFile(join(cwd, 'kept.xls'), 'utf8'), await readdir(cwd)], ['before', before]);
});

it('explains itself, and a wrong command line', async () => {
  assert.match((await convert('--help')).stdout, /bobbin convert.* IN OUT[^]*--format/);
  const { status, stderr } = await convert('in.xlsx', 'out.pdf');
  assert.equal(status, 2);
  assert.match(stderr, /“pdf”.*xlsx/);
});

it(
  'shows progress on a terminal',
  process.platform === 'linux' ? needs('script') : { skip: 'needs Linux' },
  async () => {
    const env = {
      ...process.env,
      NODE: process.execPath,
      CLI: fileURLToPath(new URL('../../dist/cli.js', import.meta.url)),
    };
    const { stdout } = await run('script', ['-qec', '"$NODE" "$CLI" convert in.xlsx shown.xlsx', '/dev/null'], {
      cwd,
      env,
    });
    assert.match(stdout, /\[#+\] 100%/);
  },
);
