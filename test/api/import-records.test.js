import assert from 'node:assert/strict';
import { test } from 'node:test';
import { importRecords, readWorkbook, Workbook } from '../../dist/node.js';

const ROSTER = 'demo/kit/roster.schema.json';
const sheetOf = (rows) => new Workbook().appendSheet('Sheet1', rows);
const read = async (source, options) => (await readWorkbook(source, options)).sheets[0];
const csv = (text, options) => read(new Blob([text]), options);
const brief = (problems) => problems.map(({ row, field, code }) => `${row} ${field} ${code}`);

test('a schema of the first release still opens, and means the same', async () => {
  const folder = 'test/frozen/schema-v1';
  const { records, problems } = await importRecords(await read(`${folder}/members.csv`), `${folder}/schema.json`);
  assert.deepEqual(records.slice(0, 2).map(Object.values), [
    ['00501', 'Sample', 'sample@example.com', 'Red', 7, 1234.5, true, new Date('2001-04-03'), new Date('2024-09-01')],
    ['00502', 'Example', null, 'Blue', null, null, false, null, null],
  ]);
  assert.deepEqual(brief(problems), [
    ...['4 id pattern', '4 name min-length', '4 email unique', '4 team unique'],
    ...['4 fee minimum', '4 paid type', '4 born minimum', '4 joined maximum'],
  ]);
});

test('the demo’s clean roster passes, and its messy one has the problems that the demo shows', async () => {
  const clean = await importRecords(await read('demo/kit/roster.csv'), ROSTER);
  assert.deepEqual(
    [clean.records[0], clean.problems, clean.warnings],
    [{ Name: 'Sample', Number: 1, Size: 'L' }, [], []],
  );

  const messy = await importRecords(await read('demo/kit/roster-messy.csv'), ROSTER);
  assert.deepEqual(messy.records.slice(0, 3), clean.records.slice(0, 3));
  assert.deepEqual(messy.rows.slice(4, 6), [8, 10]);
  assert.deepEqual(messy.problems[0], {
    row: 7,
    field: 'Size',
    code: 'enum',
    message: 'Size “Medium” is not one of S, M, L.',
  });
  assert.deepEqual(brief(messy.problems).slice(1), [
    ...['10 Size enum', '11 Number type', '12 Size enum', '13 Size required', '16 Number unique'],
  ]);
  assert.deepEqual(
    messy.warnings.map(({ code }) => code),
    ['unused-columns'],
  );
});

test('a text file’s fields are typed by the schema, not by what the reader made of them', async () => {
  const sheet = await csv('code,price,day\n1.50,1.250,03/04/2025\n2,0.5,25/04/2025\n');
  const fields = [
    { name: 'code' },
    { name: 'price', type: 'number', decimalChar: ',' },
    { name: 'day', type: 'date', format: '%m/%d/%Y' },
  ];
  const { records, problems } = await importRecords(sheet, { fields });
  assert.deepEqual(records[0], { code: '1.50', price: 1250, day: new Date('2025-03-04') });
  assert.deepEqual(brief(problems), ['3 price type', '3 day type']);
});

test('a locale counts whether it was given for reading or for importing', async () => {
  const text = 'day,name\n03/04/2025,a\n';
  const schema = { fields: [{ name: 'day', type: 'date' }] };
  const days = async (sheet, options) => (await importRecords(sheet, schema, options)).records[0].day;
  assert.equal(await days(await csv(text)), '03/04/2025');
  assert.deepEqual(await days(await csv(text, { locale: 'en-GB' })), new Date('2025-04-03'));
  assert.deepEqual(await days(await csv(text), { locale: 'en-US' }), new Date('2025-03-04'));
});

test('fields named like the properties of every object are ordinary fields', async () => {
  const names = ['__proto__', 'constructor', 'toString'];
  const schema = { fields: names.map((name) => ({ name, type: 'date', constraints: { required: true } })) };
  const { records, problems } = await importRecords(sheetOf([names, ['2025-04-03', '2025-04-03']]), schema);
  assert.deepEqual(Object.keys(records[0]), names);
  assert.equal(Object.getPrototypeOf(records[0]), Object.prototype);
  assert.deepEqual(brief(problems), ['2 toString required']);
});

test('matches can be made by hand', async () => {
  const sheet = sheetOf([
    ['Name', 'Name', 'Digits', 'Size'],
    ['a', 'b', 7, 'M'],
  ]);
  assert.deepEqual(brief((await importRecords(sheet, ROSTER)).problems), [
    '1 Name ambiguous-column',
    '1 Number missing-column',
  ]);
  const { records, problems } = await importRecords(sheet, ROSTER, { columns: { Name: 1, Number: 'Digits' } });
  assert.deepEqual([records, problems], [[{ Name: 'b', Number: 7, Size: 'M' }], []]);
});

test('own checks see the records that pass the schema, and their problems come in row order', async () => {
  const sheet = sheetOf([
    ['Name', 'Number', 'Size'],
    ['a', 13, 'M'],
    ['b', 'x', 'M'],
    ['c', 1, 'S'],
  ]);
  const seen = [];
  const checks = [
    ({ Number }) => Number === 13 && { field: 'Number', code: 'retired', message: '{value} is retired.' },
    async ({ Size }, { row, records }) => seen.push([row, records.length]) && Size === 'S' && 'Sold out.',
  ];
  const { problems } = await importRecords(sheet, ROSTER, { checks });
  assert.deepEqual(brief(problems), ['2 Number retired', '3 Number type', '4  custom']);
  assert.equal(problems[0].message, '{value} is retired.');
  assert.deepEqual(seen, [
    [2, 3],
    [4, 3],
  ]);
});

test('a wrong call is refused by name', async () => {
  const sheet = sheetOf([
    ['Name', 'Number', 'Size'],
    ['a', 1, 'M'],
  ]);
  const refuses = (options, message, code = 'invalid-config') =>
    assert.rejects(importRecords(sheet, ROSTER, options), { code, message });
  await assert.rejects(importRecords(new Workbook(), ROSTER), { code: 'invalid-config', message: /one sheet/ });
  await refuses({ locale: 'not a tag' }, /not a tag/);
  await refuses({ columns: { Colour: 0 } }, /“Colour”/);
  await refuses({ columns: { Name: 'Player' } }, /“Player”/);
  await refuses({ checks: ['x'] }, /“checks”/);
  await refuses({ checks: () => true }, /“checks”/);
  await refuses({ checks: () => ({ field: 'Colour', message: 'x' }) }, /“Colour”/);
  await refuses({ checks: () => assert.fail('Broken') }, /row 2: Broken/, 'job-failed');
});

test('many rows arrive whole and in order, with progress, and can be cancelled', async () => {
  const count = 20_000;
  const sheet = sheetOf([['n'], ...Array.from({ length: count }, (_, index) => [index % (count - 1)])]);
  const schema = { fields: [{ name: 'n', type: 'integer' }], primaryKey: 'n' };
  let last;
  const { records, problems } = await importRecords(sheet, schema, { onProgress: (progress) => (last = progress) });
  assert.ok(records.every(({ n }, index) => n === index % (count - 1)));
  assert.deepEqual([records.length, brief(problems), last], [count, ['20001 n unique'], { done: count, total: count }]);

  const stop = new AbortController();
  await assert.rejects(importRecords(sheet, schema, { signal: stop.signal, onProgress: () => stop.abort() }), {
    code: 'aborted',
  });
});
