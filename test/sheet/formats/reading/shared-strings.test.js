import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readWorkbook } from '../../../../dist/node.js';
import { xlsxOf } from './support.js';

const COUNT = 60_000;
const BLANK = 50_000;
const textAt = (index) => (index === BLANK ? '' : `String number ${index}`);
const STRINGS = Array.from({ length: COUNT }, (_, index) => `<si><t>${textAt(index)}</t></si>`).join('');
const rowOf = (index, row) => `<row r="${row + 1}"><c r="A${row + 1}" t="s"><v>${index}</v></c></row>`;
const fileOf = (indexes, strings = STRINGS) => xlsxOf({ rows: indexes.map(rowOf).join(''), strings });
const inOrder = Array.from({ length: COUNT }, (_, index) => index);

describe('shared strings that are read after the first rows', () => {
  const cases = {
    'in order of use': inOrder,
    'in the opposite order': inOrder.toReversed(),
    'around the end of the first page': [8190, 8191, 8192, BLANK, 1],
    'for a sheet that uses few of them': [0, 1],
  };
  for (const [name, indexes] of Object.entries(cases)) {
    it(`give every cell its text, from its first showing on, ${name}`, async () => {
      const expected = indexes.map((index) => textAt(index) || null);
      const check = ({ sheets: [sheet] }) =>
        assert.deepEqual([...sheet.rows()].flat(), expected.slice(0, sheet.rowCount));
      const workbook = await readWorkbook(fileOf(indexes), { onRows: check });
      check(workbook);
      assert.equal(workbook.sheets[0].rowCount, indexes.length);
    });
  }

  it('do not hold the first rows back', async () => {
    let pages;
    await readWorkbook(fileOf(inOrder), { onRows: ({ sheets }) => (pages ??= sheets[0].data.strings.length) });
    assert.ok(pages <= 2, `${pages} pages came first`);
  });

  it('are checked to their end, and a cell may name none beyond it', async () => {
    await assert.rejects(readWorkbook(fileOf([0, 1], `${STRINGS}<si><t>`)), { code: 'corrupt', message: /strings/ });
    await assert.rejects(readWorkbook(fileOf([0, COUNT])), { code: 'corrupt', message: /sheet/ });
  });
});
