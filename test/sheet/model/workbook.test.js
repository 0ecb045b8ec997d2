import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Workbook } from '../../../src/sheet/model/workbook.ts';

const sheetOf = (rows) => new Workbook().appendSheet('Data', rows);

test('appendSheet refuses a name that is taken in any case, unless it may count on', () => {
  const workbook = new Workbook();
  workbook.appendSheet('Sheet1', [[1]]);
  assert.throws(() => workbook.appendSheet('SHEET1', []), { code: 'invalid-config', message: /SHEET1/ });
  for (const name of ['Sheet1', 'Sheet1', 'Kit', 'Kit']) workbook.appendSheet(name, [], { rename: true });
  assert.deepEqual(workbook.sheetNames, ['Sheet1', 'Sheet2', 'Sheet3', 'Kit', 'Kit2']);
});

test('replaceSheet keeps the place, removeSheet closes it, and both name a sheet that is not there', () => {
  const workbook = new Workbook();
  for (const name of ['A', 'B', 'C']) workbook.appendSheet(name, [[name, name]]);
  workbook.replaceSheet('b', [[2]]);
  workbook.removeSheet('A');
  assert.deepEqual(
    workbook.sheets.map((sheet) => [sheet.name, ...sheet.rows()]),
    [
      ['B', [2]],
      ['C', ['C', 'C']],
    ],
  );
  assert.throws(() => workbook.removeSheet('A'), { code: 'invalid-config', message: /B, C/ });
  assert.throws(() => workbook.replaceSheet('A', []), { code: 'invalid-config' });
});

test('addRows takes an address, a row or -1, and holes leave cells as they are', () => {
  const sheet = sheetOf([
    [1, 2, 3],
    [4, 5, 6],
  ]);
  sheet.addRows([Object.assign([], { 1: 'c' })], { origin: 'B1' });
  sheet.addRows([[null, undefined, true]], { origin: 1 });
  sheet.addRows([['end']], { origin: -1 });
  assert.deepEqual(
    [...sheet.rows()],
    [
      [1, 2, 'c'],
      [null, 5, true],
      ['end', null, null],
    ],
  );
  assert.throws(() => sheet.addRows([[1]], { origin: 'nowhere' }), { code: 'invalid-config' });
});

test('any series of addRows gives what writing into a plain map gives', () => {
  const cell = fc.constantFrom(undefined, null, 1.5, 'a', 'é', false, new Date(0), { error: '#N/A' });
  const edit = fc.record({ rows: fc.array(fc.array(cell)), row: fc.nat(200), column: fc.nat(5) });
  const property = fc.property(fc.array(edit), (edits) => {
    const [sheet, expected, found] = [sheetOf([]), new Map(), new Map()];
    for (const { rows, row, column } of edits) {
      sheet.addRows(rows, { origin: { row, column } });
      rows.forEach((values, down) =>
        values.forEach((value, across) => {
          const key = `${row + down},${column + across}`;
          if (value === null) expected.delete(key);
          else if (value !== undefined) expected.set(key, value);
        }),
      );
    }
    sheet.eachCell((row, column, value) => found.set(`${row},${column}`, value));
    assert.deepEqual(found, expected);
  });
  fc.assert(property, { seed: 3 });
});

test('a workbook and its sheets work through a deep Proxy, as in the reactive state of Vue', () => {
  const isProxied = (value) => /\[object (Object|Array)\]/.test(Object.prototype.toString.call(value));
  const reactive = (target) =>
    isProxied(target) ? new Proxy(target, { get: (...access) => reactive(Reflect.get(...access)) }) : target;
  const workbook = reactive(new Workbook());
  workbook.appendSheet('Team', [
    ['Name', 'No'],
    ['Ada', 4],
  ]);
  workbook.appendSheet('Team', [], { rename: true });
  workbook.removeSheet('Team2');
  const sheet = workbook.sheet('Team').addRows([['Bo', 7]], { origin: -1 });
  assert.deepEqual([sheet.text(2, 1), sheet.columnCount, sheet.records().length], ['7', 2, 2]);
});
