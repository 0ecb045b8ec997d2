import assert from 'node:assert/strict';
import { test } from 'node:test';
import { suggestionFor } from '../../../src/sheet/import/problems/suggest.ts';
import { check, column, day } from './support.js';

test('an enum gives its own spelling, unless two entries differ only in that', () => {
  const constraints = { enum: ['M', 'X L', 'Grün', 'A+', 'b', 'B', 10] };
  assert.deepEqual(column({ constraints }, ['m', 'xl', 'GRUN', 'a+', 'A-', 'b', 'B', 10]), [
    ...['M', 'X L', 'Grün', 'A+', '!enum', 'b', 'B', '10'],
  ]);
  assert.deepEqual(column({ constraints: { enum: ['mW', 'MW'] } }, ['mw']), ['!enum']);
  assert.deepEqual(column({ type: 'integer', constraints: { enum: [1, '2'] } }, ['02', 3]), [2, '!enum']);
  const dates = { type: 'date', constraints: { enum: ['2025-04-03'] } };
  assert.deepEqual(column(dates, [day('2025-04-03'), '2025-04-04']), [day('2025-04-03'), '!enum']);
});

test('a pattern has to match the whole value', () => {
  const matching = (pattern, cells) => column({ constraints: { pattern } }, cells);
  assert.deepEqual(matching('a|b', ['a', 'ab', 'a\nb']), ['a', '!pattern', '!pattern']);
  assert.deepEqual(matching('^\\p{Lu}+$', ['ÉA', 'é']), ['ÉA', '!pattern']);
  assert.deepEqual(matching('[\\w-.]+\\@x', ['a.b@x']), ['a.b@x']);
});

test('bounds include their limit unless exclusive, and lengths count characters', () => {
  const bounded = { type: 'number', constraints: { minimum: 0, exclusiveMaximum: '10' } };
  assert.deepEqual(column(bounded, [-1, 0, 9.5, 10]), ['!minimum', 0, 9.5, '!maximum']);
  const dated = { type: 'date', constraints: { maximum: '2025-04-03' } };
  assert.deepEqual(column(dated, ['2025-04-03', '2025-04-04']), [day('2025-04-03'), '!maximum']);
  const sized = { constraints: { minLength: 2, maxLength: 2 } };
  assert.deepEqual(column(sized, ['a', '😀😀', 'abc']), ['!min-length', '😀😀', '!max-length']);
});

test('an email address has one @ and a domain', () => {
  const good = ['a@example.com', "o'sample+kit@mail.example.org", 'zoë@bücher.example'];
  const bad = ['a@example', 'a b@example.com', 'a@@example.com', 'a@example..com', 'a@example.com;b@example.com'];
  assert.deepEqual(column({ format: 'email' }, [...good, ...bad]), [...good, ...bad.map(() => '!format')]);
});

const TEAM = {
  fields: [{ name: 'Team' }, { name: 'No', type: 'integer' }, { name: 'Mail', constraints: { unique: true } }],
  primaryKey: ['Team', 'No'],
};

test('repeats are found by value, name the first row, and leave empty cells alone', () => {
  const rows = [['Title'], [], ['Team', 'No', 'Mail'], ['A', 7, 'x'], ['B', 7], [], ['A', '07'], ['B', null, 'x']];
  const { problems, messages } = check(rows, TEAM);
  assert.deepEqual(problems, ['7 Team unique', '8 No required', '8 Mail unique']);
  assert.equal(messages[0], 'Row 4 already has the same values in Team, No.');
  assert.equal(messages[2], 'Mail “x” is already in row 4.');
});

test('deleting the first of two repeats mends the second, which keeps its row number', () => {
  const rows = [
    ['Team', 'No'],
    ['A', 7],
    ['A', 7],
    ['A', 'x'],
  ];
  assert.deepEqual(check(rows, TEAM, { fixes: [{ type: 'delete', rows: [1] }] }).problems, ['4 No type']);
});

test('deleting or mending the row that settled a column changes no other', () => {
  const cells = ['25/04/2025', '03/04/2025'];
  assert.deepEqual(column({ type: 'date' }, cells, { fixes: [{ type: 'delete', rows: [1] }] }), [day('2025-04-03')]);
  const fixes = [{ type: 'edit', field: 0, column: 0, rows: [1], text: '04/26/2025' }];
  assert.deepEqual(column({ type: 'date' }, cells, { fixes }), [day('2025-04-26'), day('2025-04-03')]);
});

test('an edit stays with the column that it was made in', () => {
  const rows = [
    ['A', 'B'],
    ['a', 'b'],
  ];
  const edit = { type: 'edit', field: 0, column: 0, rows: [1], text: 'new' };
  const match = (to) => ({ type: 'match', field: 0, column: to });
  const after = (...fixes) => check(rows, { fields: [{ name: 'A' }] }, { fixes }).values;
  assert.deepEqual([after(edit), after(edit, match(1)), after(edit, match(1), match(0))], [['new'], ['b'], ['new']]);
});

test('a likely value is suggested, and a doubtful one is not', () => {
  const suggested = (field, cells) => {
    const { issues, schema } = check([['A'], ...cells.map((cell) => [cell])], { fields: [{ name: 'A', ...field }] });
    return issues.map((issue) => suggestionFor(issue, schema.fields[0]) ?? null);
  };
  const sizes = { constraints: { enum: ['S', 'M', 'L', 'Hoodie'] } };
  assert.deepEqual(suggested(sizes, ['Medium', 'Hodie', 'M.', 'XL', 'S/M', 'Extra large']), [
    ...['M', 'Hoodie', 'M', null, null, null],
  ]);
  assert.deepEqual(suggested({ type: 'integer' }, ['#7', 'No. 10', '7.5', '5-6', '5k']), ['7', '10', null, null, null]);
});
