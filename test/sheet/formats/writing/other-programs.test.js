import assert from 'node:assert/strict';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import * as SheetJS from 'xlsx';
import { needs, run, scratchFolder } from '../../../support/programs.js';
import { AWKWARD_TEXTS, dressedWorkbook, NUMBER_FORMATS, partOf, plainSheetJS, written } from './support.js';

const VALUES = [
  ...AWKWARD_TEXTS,
  0,
  -5,
  0.1,
  -1234.5678,
  1e21,
  123456789012345,
  new Date('2025-04-03'),
  new Date('2025-04-03T18:00Z'),
];
const AWKWARD = VALUES.map((value, row) => [row, value]);
/** Long enough for several blocks, and for the deflater that is guided by the rows' shape. */
const LONG = Array.from({ length: 8500 }, (_, row) => [row, `name ${row % 701}`, row / 8, `id-${row}`]);
const SIMPLE = [
  ['Name', 'Count'],
  ['Ann Lee', 0],
  ['Bo', -1.25],
];

function sample() {
  const workbook = dressedWorkbook();
  workbook.appendSheet('Awkward', AWKWARD);
  workbook.appendSheet('Long', LONG);
  workbook.appendSheet('Flags', [[true, false]]);
  return workbook;
}

const rowsIn = (worksheet) => SheetJS.utils.sheet_to_json(worksheet, { header: 1, UTC: true });

function checkSample({ Sheets, SheetNames, Workbook }) {
  assert.deepEqual(SheetNames, ['Größe', 'Costs', 'Awkward', 'Long', 'Flags']);
  assert.deepEqual(rowsIn(Sheets.Awkward), AWKWARD);
  assert.deepEqual(rowsIn(Sheets.Long), LONG);
  assert.deepEqual(rowsIn(Sheets.Flags)[0].map(Number), [1, 0]);
  assert.deepEqual(Sheets.Größe['!merges'].map(SheetJS.utils.encode_range), ['A1:C1']);
  assert.equal(Workbook.Sheets[1].Hidden, 1);
}

it(
  'LibreOffice finds a table’s header bold and filtered, its lines wrapped, and its entry rules',
  needs('soffice'),
  async () => {
    const folder = scratchFolder();
    const records = [{ 'A rather long title': 'one\ntwo', Size: 'M', Born: new Date('2012-03-04') }];
    const entryRules = [{ isText: true, hint: 'As printed' }, { list: '"S,M"' }];
    const { bytes } = await written(records, { table: true, entryRules });
    await writeFile(join(folder, 'table.xlsx'), bytes);
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
    await run('soffice', [
      profile,
      '--headless',
      '--convert-to',
      'fods',
      '--outdir',
      folder,
      join(folder, 'table.xlsx'),
    ]);
    const xml = await readFile(join(folder, 'table.fods'), 'utf8');
    const styleOf = (text) => {
      const [, name] = new RegExp(`<table:table-cell table:style-name="(\\w+)"[^>]*>\\s*<text:p>${text}<`).exec(xml);
      return new RegExp(`<style:style style:name="${name}".*?</style:style>`, 's').exec(xml)[0];
    };
    assert.match(styleOf('Size'), /font-weight="bold"/);
    assert.match(styleOf('one'), /wrap-option="wrap"/);
    assert.doesNotMatch(styleOf('one'), /font-weight="bold"/);
    assert.match(xml, /target-range-address="Sheet1.A1:Sheet1.C2" table:display-filter-buttons="true"/);
    // Without a window, LibreOffice saves no panes.
    assert.match(partOf(bytes, 'xl/worksheets/sheet1.xml'), /<pane ySplit="1" topLeftCell="A2"[^>]* state="frozen"/);
    assert.match(xml, /is-in-list\(&quot;S&quot;;&quot;M&quot;\)/);
    assert.match(xml, /As printed/);
    assert.ok(Number(/column-width="([\d.]+)in"/.exec(xml)[1]) > 1.5);
  },
);

describe('LibreOffice', needs('soffice'), () => {
  const folder = scratchFolder();
  const FULL = ['xlsx', 'xlsb', 'xls', 'ods', 'fods'];
  const OLD = ['biff5', 'biff4', 'biff3', 'biff2', 'xlml', 'sylk', 'dif', 'wk1', 'wk3'];
  const opened = async (format) =>
    plainSheetJS(await readFile(join(folder, 'out', `${format}.xlsx`)), { cellStyles: true });

  before(async () => {
    const paths = [];
    for (const format of [...FULL, ...OLD]) {
      const { file, bytes } = await written(FULL.includes(format) ? sample() : SIMPLE, { format });
      paths.push(join(folder, file.name.replace('workbook', format)));
      await writeFile(paths.at(-1), bytes);
    }
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
    const { status, stderr } = await run('soffice', [
      profile,
      '--headless',
      '--convert-to',
      'xlsx',
      '--outdir',
      join(folder, 'out'),
      ...paths,
    ]);
    assert.equal(status, 0, stderr);
  });

  for (const format of FULL) {
    it(`finds the same values, formats, merges and widths in ${format}`, async () => {
      const book = await opened(format);
      checkSample(book);
      const { Größe: prices } = book.Sheets;
      const shown = NUMBER_FORMATS.map((_, c) => prices[SheetJS.utils.encode_cell({ r: 1, c })].w);
      assert.deepEqual(
        shown,
        NUMBER_FORMATS.map((code) => SheetJS.SSF.format(code, 45750.5)),
      );
      const [wide, narrow, hidden] = prices['!cols'];
      assert.deepEqual([Math.round((2 * wide.width) / narrow.width), hidden.hidden], [5, true]);
    });
  }

  for (const format of OLD) {
    it(`finds the same values in ${format}`, async () => {
      const { Sheets, SheetNames } = await opened(format);
      assert.deepEqual(rowsIn(Sheets[SheetNames[0]]), SIMPLE);
    });
  }
});

describe('SheetJS, as it comes from npm,', () => {
  for (const format of ['xlsx', 'xlsm', 'xlsb', 'xls']) {
    it(`finds the same workbook in ${format}`, async () =>
      checkSample(plainSheetJS((await written(sample(), { format })).bytes)));
  }

  // It misreads wk3's negative numbers, and takes the columns of prn to be ten characters wide.
  for (const format of 'biff5 biff4 biff3 biff2 xlml numbers ods fods csv txt sylk html dif dbf wk1 rtf eth'.split(
    ' ',
  )) {
    it(`finds the same values in ${format}`, async () => {
      const { Sheets, SheetNames } = plainSheetJS((await written(SIMPLE, { format })).bytes);
      assert.deepEqual(rowsIn(Sheets[SheetNames[0]]), SIMPLE);
    });
  }
});

it('unzip finds no fault in the zipped formats', needs('unzip'), async () => {
  const path = join(scratchFolder(), 'sample.zip');
  for (const options of [
    {},
    { compression: false },
    { bookSST: false },
    { format: 'xlsb' },
    { format: 'ods' },
    { format: 'numbers' },
  ]) {
    await writeFile(path, (await written(options.format ? SIMPLE : sample(), options)).bytes);
    const { status, stdout } = await run('unzip', ['-t', path]);
    assert.equal(status, 0, stdout);
  }
});
