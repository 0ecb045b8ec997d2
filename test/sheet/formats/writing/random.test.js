import assert from 'node:assert/strict';
import { it } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { Workbook } from '../../../../dist/node.js';
import { AWKWARD_TEXTS, checkXml, FORMATS, roundTrip, rowsOf } from './support.js';

const SEED = Number(process.env.SEED ?? 2025);
const RUNS = Number(process.env.RUNS ?? 6);
const EXACT = ['xlsx', 'xlsm', 'xlsb', 'biff8'];
const XML = ['xlsx', 'xlsm', 'xlsb', 'xlml', 'ods', 'fods'];
/** Their fields have no types, so they are compared as text. */
const DELIMITED = ['csv', 'txt'];

const piece = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 3 }),
  fc.string({ unit: 'binary-ascii', maxLength: 4 }),
  fc.constantFrom(...AWKWARD_TEXTS),
);
const text = fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join(''));
const value = fc.oneof(
  { weight: 3, arbitrary: text },
  fc.integer(),
  fc.integer().map((cents) => cents / 100),
  // Adding 0 makes 0 of -0, which no spreadsheet tells apart.
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
  fc.boolean(),
  fc.date({ min: new Date('1900-01-01'), max: new Date('9999-12-31'), noInvalidDate: true }),
  fc.constantFrom(null, { error: '#N/A' }, { error: '#DIV/0!' }),
);
const rows = fc
  .array(fc.array(value, { maxLength: 5 }), { maxLength: 5 })
  .map((body) => [['a', 'b', 'c', 'd', 'e'], ...body]);
const workbooks = fc.array(fc.tuple(text.filter(Boolean), rows), { minLength: 1, maxLength: 3 });

function build(sheets) {
  const workbook = new Workbook();
  for (const [name, cells] of sheets) workbook.appendSheet(name, cells, { rename: true });
  return workbook;
}

function withoutControls(sheets) {
  const clean = (cell) => (typeof cell === 'string' ? cell.replace(/(?![\t\n\r])\p{Cc}/gu, '') : cell);
  return sheets.map(([name, cells]) => [name, cells.map((row) => row.map(clean))]);
}

for (const format of FORMATS) {
  it(`${format}: a random workbook comes back the same, or with a warning that names the first change`, async () => {
    const property = fc.asyncProperty(workbooks, async (sheets) => {
      // The reader takes a short text file with several control characters for a binary one.
      const given = build(DELIMITED.includes(format) ? withoutControls(sheets) : sheets);
      const { workbook, bytes, warnings, codes } = await roundTrip(given, { format });
      if (XML.includes(format)) checkXml(bytes);
      assert.ok(!codes.includes('unchecked'));
      assert.equal(codes.includes('sheets-dropped'), workbook.sheets.length < given.sheets.length);
      for (const [index, back] of workbook.sheets.entries()) {
        const sheet = given.sheets[index];
        if (workbook.sheets.length > 1 && back.name !== sheet.name) assert.ok(codes.includes('sheet-renamed'));
        if (EXACT.includes(format)) assert.deepEqual(rowsOf(back), rowsOf(sheet));
        const changed = [];
        sheet.eachCell((row, column, cell) => {
          const isSame = DELIMITED.includes(format)
            ? typeof cell === 'object' ||
              back.text(row, column) === (typeof cell === 'boolean' ? String(cell).toUpperCase() : String(cell))
            : isDeepStrictEqual(back.value(row, column), cell);
          if (!isSame) changed.push(`cell ${'ABCDE'[column]}${row + 1} `);
        });
        if (changed[0])
          assert.ok(
            warnings.some(({ message }) => message.includes(changed[0])),
            changed[0],
          );
      }
    });
    await fc.assert(property, { seed: SEED, endOnFailure: true, numRuns: format === 'xlsx' ? RUNS * 4 : RUNS });
  });
}

it('xlsx: a column of codes, with other text among them, comes back the same', async () => {
  const codes = fc.sample(fc.stringMatching(/^[A-C\d-]{0,15}\d$/), { seed: SEED, numRuns: 5000 });
  const texts = [
    ...codes.slice(0, 2500),
    ...AWKWARD_TEXTS,
    '</t></si>',
    'Aa',
    'BB',
    ...codes.slice(2500),
    ...codes.slice(0, 9),
  ];
  assert.deepEqual(rowsOf((await roundTrip(texts.map((each) => [each]))).sheet).flat(), texts);
});

it('xlsx: sheets of many blocks come back the same', async () => {
  const values = fc.sample(value, { seed: SEED, numRuns: 3000 });
  const picks = fc.sample(fc.nat(values.length - 1), { seed: SEED, numRuns: 997 });
  const cells = Array.from({ length: 12_000 }, (_, row) =>
    Array.from(
      { length: 1 + (row % 13) },
      (_, column) => values[(picks[row % 997] * (column + 1) + (row >> 6)) % values.length],
    ),
  );
  const given = build([
    ['One', cells],
    ['Two', cells.slice(5000)],
  ]);
  const { workbook, bytes } = await roundTrip(given);
  checkXml(bytes);
  for (const [index, sheet] of given.sheets.entries()) {
    const back = rowsOf(workbook.sheets[index]);
    assert.equal(back.length, sheet.rowCount);
    // Row by row, since describing how two such tables differ takes minutes.
    rowsOf(sheet).forEach((row, at) => assert.deepEqual(back[at], row));
  }
});
