import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { readWorkbook } from '../../../dist/node.js';
import { dressedWorkbook, roundTrip, rowsOf, workbookOf } from '../formats/writing/support.js';

const sheetOf = (rows) => workbookOf({ Sheet1: rows }).sheets[0];

describe('a workbook', () => {
  it('refuses a name that is taken in any letter case', () => {
    const workbook = workbookOf({ Prices: [[1]] });
    assert.throws(() => workbook.appendSheet('PRICES', []), { code: 'invalid-config', message: /“PRICES”/ });
    assert.deepEqual(workbook.sheetNames, ['Prices']);
  });

  it('with rename, counts on from a trailing number', () => {
    const workbook = workbookOf({ Sheet1: [], sheet3: [], Data: [], Q09: [] });
    const names = ['Sheet1', 'Sheet1', 'Data', 'Q09', 'Free'].map(
      (name) => workbook.appendSheet(name, [], { rename: true }).name,
    );
    assert.deepEqual(names, ['Sheet2', 'Sheet4', 'Data2', 'Q10', 'Free']);
  });

  it('replaces a sheet in its place, and removes one', async () => {
    const workbook = workbookOf({ A: [[1]], B: [[2], [2]], C: [[3]] });
    workbook.replaceSheet('b', [{ size: 'M' }]);
    workbook.removeSheet('A');
    const back = (await roundTrip(workbook)).workbook;
    assert.deepEqual(
      [back.sheetNames, back.sheets.map(rowsOf)],
      [
        ['B', 'C'],
        [[['size'], ['M']], [[3]]],
      ],
    );
    assert.throws(() => workbook.removeSheet('A'), { code: 'invalid-config' });
    assert.throws(() => workbook.replaceSheet('A', []), { code: 'invalid-config' });
  });
});

describe('addRows', () => {
  it('writes at an address, a row, or after the last row', () => {
    const sheet = sheetOf([['a']])
      .addRows([['b']], { origin: 'C2' })
      .addRows([['c']], { origin: 2 })
      .addRows([['d']], { origin: -1 });
    assert.deepEqual(rowsOf(sheet), [
      ['a', null, null],
      [null, null, 'b'],
      ['c', null, null],
      ['d', null, null],
    ]);
    for (const origin of ['2B', -2, 1.5])
      assert.throws(() => sheet.addRows([[1]], { origin }), { code: 'invalid-config' });
  });

  it('leaves a cell under a hole as it is, and empties one under null', () => {
    const row = Object.assign([], { 1: undefined, 2: null, 3: 'new' });
    assert.deepEqual(rowsOf(sheetOf([[1, 2, 3, 4]]).addRows([row])), [[1, 2, null, 'new']]);
  });

  it('keeps the formats and shared strings of a file’s other cells', async () => {
    const { sheet } = await roundTrip(dressedWorkbook());
    const back = (await roundTrip(sheet.addRows([['new']], { origin: 'B2' }))).sheet;
    assert.deepEqual([back.text(0, 0), back.text(1, 0), back.text(1, 1)], ['Prices', '45750.50', 'new']);
  });

  it('keeps the typed fields of a text file', async () => {
    const [sheet] = (await readWorkbook(new Blob(['Zip;Price\n00501;1,50\n']))).sheets;
    sheet.addRows([['02134', 2]], { origin: -1 });
    assert.deepEqual(rowsOf((await roundTrip(sheet)).sheet).slice(1), [
      ['00501', 1.5],
      ['02134', 2],
    ]);
  });

  it('agrees with a plain map, over random edits', () => {
    const rows = fc.array(fc.array(fc.constantFrom(undefined, null, 1, 'a', true), { maxLength: 4 }), { maxLength: 4 });
    const edits = fc.array(fc.tuple(rows, fc.oneof(fc.nat(6), fc.nat(300)), fc.nat(3)), { maxLength: 8 });
    const property = fc.property(edits, (steps) => {
      const sheet = sheetOf([]);
      const expected = new Map();
      for (const [added, row, column] of steps) {
        sheet.addRows(added, { origin: { row, column } });
        for (const [down, values] of added.entries()) {
          for (const [across, value] of values.entries()) {
            const key = `${row + down},${column + across}`;
            if (value === null) expected.delete(key);
            else if (value !== undefined) expected.set(key, value);
          }
        }
      }
      const found = new Map();
      sheet.eachCell((row, column, value) => found.set(`${row},${column}`, value));
      assert.deepEqual(found, expected);
    });
    fc.assert(property, { seed: 2025 });
  });
});
