import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  AWKWARD_TEXTS,
  checkXml,
  dressedWorkbook,
  FORMATS,
  NUMBER_FORMATS,
  roundTrip,
  rowsOf,
  workbookOf,
} from './support.js';

const TABLE = [
  ['Name', 'Count', 'Price', 'Zip'],
  ['Ann Lee', 7, -1.25, '00501'],
  ['Bo', 0, 0.1, null],
  [null, -3, 1234567.891, '02134'],
];
const TYPED = [
  ['Name', 'Day', 'Paid'],
  ['Zoë', new Date('2025-04-03'), true],
  ['€', new Date('1999-12-31'), false],
];
const FULL = ['xlsx', 'xlsm', 'xlsb', 'biff8', 'xlml', 'ods', 'fods'];

describe('each format', () => {
  for (const format of FORMATS) {
    it(`${format} is read back as it was written`, async () => {
      const { workbook, sheet, warnings } = await roundTrip(TABLE, { format });
      assert.deepEqual([workbook.format, rowsOf(sheet), warnings], [format, TABLE, []]);
      if (format.startsWith('wk')) return;
      const typed = await roundTrip(TYPED, { format });
      assert.deepEqual([rowsOf(typed.sheet), typed.warnings], [TYPED, []]);
    });
  }

  it('writes an empty sheet, or says why it cannot', async () => {
    for (const format of [...FULL, 'biff5', 'biff2', 'numbers', 'html', 'sylk', 'dif']) {
      assert.equal((await roundTrip([], { format })).sheet.rowCount, 0, format);
    }
    await assert.rejects(roundTrip([], { format: 'dbf' }), { code: 'empty' });
  });
});

describe('a format that has them', () => {
  for (const format of [...FULL, 'biff5']) {
    it(`${format} keeps number formats, merges, widths and hidden sheets`, async () => {
      const { workbook, sheet, codes } = await roundTrip(dressedWorkbook(), { format });
      assert.deepEqual(
        workbook.sheets.map(({ name, hidden }) => [name, hidden]),
        [
          ['Größe', false],
          ['Costs', true],
        ],
      );
      assert.deepEqual(
        NUMBER_FORMATS.map((_, column) => sheet.numberFormat(1, column)),
        NUMBER_FORMATS,
      );
      assert.deepEqual(sheet.columnWidths.slice(0, 3), [30, 12, 0]);
      if (format === 'biff5') assert.deepEqual(codes, ['merges-lost']);
      else assert.deepEqual([sheet.merges, codes], [[{ row: 0, column: 0, rowSpan: 1, columnSpan: 3 }], []]);
    });
  }

  for (const format of [...FULL, 'numbers', 'html', 'eth']) {
    it(`${format} keeps awkward text, also in a sheet's name`, async () => {
      const rows = AWKWARD_TEXTS.map((text) => [text]);
      const { sheet, bytes, warnings } = await roundTrip(workbookOf({ 'R&D <"你好">': rows }), { format });
      assert.deepEqual([rowsOf(sheet), warnings], [rows, []]);
      if (format !== 'html' && format !== 'eth') assert.equal(sheet.name, 'R&D <"你好">');
      if (FULL.includes(format) && format !== 'biff8') checkXml(bytes);
    });
  }

  it('the binary formats keep every bit of a number', async () => {
    const rows = [[-4.484898383804749e-306, 5e-324, Number.MAX_VALUE, 0.1 + 0.2, 2 ** 53 - 1, -(2 ** 29) - 1]];
    for (const format of ['xlsb', 'xls', 'biff2', 'wk1'])
      assert.deepEqual(rowsOf((await roundTrip(rows, { format })).sheet), rows);
  });

  it('xls holds strings longer than a record, and more merges than one', async () => {
    const rows = [['é'.repeat(20_000), '你'.repeat(32_767)]];
    const workbook = workbookOf({ Long: rows });
    for (let row = 1; row <= 1100; row++) workbook.sheets[0].merges.push({ row, column: 0, rowSpan: 1, columnSpan: 2 });
    const { sheet, warnings } = await roundTrip(workbook, { format: 'xls' });
    assert.deepEqual([rowsOf(sheet), sheet.merges.length, warnings], [rows, 1100, []]);
  });
});
