import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { MergeIndex } from '../../../src/sheet/model/merge-index.ts';
import { RowFinder } from '../../../src/sheet/view/row-finder.ts';
import { Workbook } from '../../../src/sheet/model/workbook.ts';

const sheetOf = (rows) => new Workbook().appendSheet('Sheet', rows);
const find = (sheet, query, withHidden) => [
  ...new RowFinder(sheet, withHidden).find({ firstRow: 0, search: '', ...query }),
];

/** The values in the order that a sort gives. */
function sorted(values, { descending = false, lang = 'en' } = {}) {
  const sheet = sheetOf(values.map((value) => [value, 'filled']));
  return find(sheet, { sort: { column: 0, descending }, lang }).map((row) => values[row]);
}

test('kinds sort as in a spreadsheet program, with blanks last both ways', () => {
  const error = { error: '#N/A' };
  const values = [null, 'b', true, 10, error, 'A', -2, false];
  assert.deepEqual(sorted(values), [-2, 10, 'A', 'b', false, true, error, null]);
  assert.deepEqual(sorted(values, { descending: true }), [error, true, false, 'b', 'A', 10, -2, null]);
});

test('dates, numbers kept as text, and numbers inside text sort by size', () => {
  const dates = ['2024-12-31', '2025-01-02', '2025-10-01'].map((day) => new Date(day));
  assert.deepEqual(sorted([dates[2], dates[0], dates[1]]), dates);
  assert.deepEqual(sorted(['10', 'n/a', '-3', '9.5', '9.25']), ['-3', '9.25', '9.5', '10', 'n/a']);
  assert.deepEqual(sorted(['Row 10', 'Row 9']), ['Row 9', 'Row 10']);
});

test('text sorts by the language, also where that is no language', () => {
  assert.deepEqual(sorted(['Zoe', 'Åsa', 'Bo'], { lang: 'sv' }), ['Bo', 'Zoe', 'Åsa']);
  assert.deepEqual(sorted(['Zoe', 'Åsa', 'Bo'], { lang: 'de' }), ['Åsa', 'Bo', 'Zoe']);
  assert.deepEqual(sorted(['b', 'a'], { lang: 'not a tag' }), ['a', 'b']);
});

test('a sort loses no row, and keeps equal ones in order', () => {
  const property = fc.property(fc.array(fc.integer({ min: -5, max: 5 })), fc.boolean(), (values, descending) => {
    const expected = [...values.keys()].sort((a, b) => (descending ? -1 : 1) * (values[a] - values[b]));
    assert.deepEqual(find(sheetOf(values.map((value) => [value])), { sort: { column: 0, descending } }), expected);
  });
  fc.assert(property, { seed: 1 });
});

test('a search wants every word, anywhere in the row, below the header', () => {
  const sheet = sheetOf([['Red', 'Tee'], ['red', 'cap'], [], ['blue', 'tee'], ['Tee', 'dark red']]);
  assert.deepEqual(find(sheet, { search: ' tee  RED ', firstRow: 1 }), [4]);
  assert.deepEqual(find(sheet, { search: 'redcap' }), []);
  assert.deepEqual(find(sheet, { search: '.*' }), []);
});

test('a search ignores case, accents and width, but not marks that make another letter', () => {
  const pairs = { zoe: 'Zoë', strasse: 'Straße', lodz: 'Łódź', abc: 'ＡＢＣ', "o'neil": 'O’Neil', οδος: 'ΟΔΌΣ' };
  for (const [search, text] of Object.entries(pairs)) assert.deepEqual(find(sheetOf([[text]]), { search }), [0], text);
  assert.deepEqual(find(sheetOf([['が']]), { search: 'か' }), []);
});

test('a hidden column is searched only when it is shown', () => {
  const sheet = sheetOf([['tee', 'secret']]);
  sheet.columnWidths[1] = 0;
  assert.deepEqual([find(sheet, { search: 'secret' }), find(sheet, { search: 'secret' }, true)], [[], [0]]);
});

test('each row of a merged area stands for its value', () => {
  const sheet = sheetOf([
    ['navy', 1],
    [null, 2],
    ['red', 3],
    ['blue', 4],
  ]);
  sheet.merges.push({ row: 0, column: 0, rowSpan: 2, columnSpan: 1 });
  assert.deepEqual(find(sheet, { search: 'navy' }), [0, 1]);
  assert.deepEqual(find(sheet, { sort: { column: 0, descending: false } }), [3, 0, 1, 2]);
});

test('the merge index finds what a look through all merges finds', () => {
  const area = fc.record({ row: fc.nat(60), rowSpan: fc.constantFrom(1, 2, 17, 9000), columnSpan: fc.constant(2) });
  const property = fc.property(fc.array(area, { maxLength: 6 }), fc.nat(80), fc.nat(12), (areas, row, column) => {
    const merges = areas.map((each, index) => ({ ...each, column: 2 * index }));
    const merge = merges[column >> 1];
    const covers = merge && row >= merge.row && row < merge.row + merge.rowSpan;
    assert.equal(new MergeIndex(merges).at(row, column), covers ? merge : undefined);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
