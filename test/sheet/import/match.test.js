import assert from 'node:assert/strict';
import { test } from 'node:test';
import { layoutWarnings } from '../../../src/sheet/import/columns/layout.ts';
import { sheetScore } from '../../../src/sheet/import/columns/locate.ts';
import { parseSchema } from '../../../src/sheet/import/schema/parse-schema.ts';
import { check, sheetOf } from './support.js';

const required = { required: true };
const ROSTER = {
  fields: [
    { name: 'name', title: 'Player name', constraints: required },
    { name: 'number', aliases: ['#', 'Rückennummer'], constraints: required },
    { name: 'size', aliases: ['Größe'] },
  ],
};

function matched(headings, schema = ROSTER) {
  const { outline } = check([headings, headings.map(() => 'x')], schema, { headerRow: 0 });
  return outline.matches.map(({ column }) => column);
}

test('columns match by name, title and alias, whatever the case, accents, spacing or punctuation', () => {
  assert.deepEqual(matched(['GROSSE', ' player_name* ', '#']), [1, 2, 0]);
  assert.deepEqual(matched(['Ｎａｍｅ', 'Rucken-\nnummer', '%']), [0, 1, null]);
});

test('the closest spelling wins, and marks that spell other words count', () => {
  assert.deepEqual(matched(['size %', 'SIZE'], { fields: [{ name: 'Size' }, { name: 'Size %' }] }), [1, 0]);
  assert.deepEqual(matched(['b', 'a'], { fields: [{ name: 'a', aliases: ['b'] }, { name: 'b' }] }), [1, 0]);
  assert.deepEqual(matched(['パス', 'バス'], { fields: [{ name: 'ハス' }, { name: 'バス' }] }), [null, 1]);
});

test('a required column that is missing is one problem, with its near miss offered and not taken', () => {
  const { problems, messages, values } = check(
    [
      ['Name', 'Nubmer'],
      ['a', 1],
      ['b', 2],
    ],
    ROSTER,
  );
  assert.deepEqual(problems, ['- number missing-column']);
  assert.deepEqual(messages, ['No column was found for number. Is it “Nubmer” (column B)?']);
  assert.deepEqual(values, ['a', null, null, 'b', null, null]);
});

test('a near miss of an optional field, and a column that is left out, are warnings', () => {
  const { problems, schema, outline } = check(
    [
      ['Name', '#', 'Shirt size', 'Empty'],
      ['a', 1, 'M', null, 'x'],
    ],
    ROSTER,
  );
  assert.deepEqual(problems, []);
  assert.deepEqual(
    layoutWarnings(schema, outline).map(({ message }) => message),
    ['No column was found for size. Is it “Shirt size” (column C)?', 'Not imported: Shirt size (C), E.'],
  );
});

test('of two columns that match one field, neither is taken unless the other is empty', () => {
  const headings = ['Name', '#', 'Size', 'Größe'];
  const { problems, messages, values } = check([headings, ['a', 1, 'M', 'L']], ROSTER);
  assert.deepEqual([problems, values], [['- size ambiguous-column'], ['a', '1', null]]);
  assert.match(messages[0], /Size \(C\), Größe \(D\)/);
  assert.deepEqual(check([headings, ['a', 1, ' ', 'L']], ROSTER).values, ['a', '1', 'L']);
});

test('a column that matches two fields goes to neither, until one has it', () => {
  const schema = {
    fields: [
      { name: 'a', aliases: ['x'] },
      { name: 'b', aliases: ['x'] },
    ],
  };
  assert.deepEqual(check([['x'], [1]], schema).problems, ['- a ambiguous-column', '- b ambiguous-column']);
  const { problems, values } = check([['x'], [1]], schema, { fixes: [{ type: 'match', field: 1, column: 0 }] });
  assert.deepEqual([problems, values], [[], [null, '1']]);
});

test('a sheet that matches nothing is a problem even where nothing is required', () => {
  const { problems, schema, outline } = check(
    [
      ['x', 'y'],
      [1, 2],
    ],
    { fields: [{ name: 'a' }] },
  );
  assert.deepEqual(problems, ['- a missing-column']);
  assert.equal(layoutWarnings(schema, outline)[0].code, 'ambiguous-header');
});

test('a required field that is left without a column wants a value in each row', () => {
  const fixes = [{ type: 'match', field: 1, column: null }];
  assert.deepEqual(
    check(
      [
        ['Name', '#'],
        ['a', 1],
      ],
      ROSTER,
      { fixes },
    ).problems,
    ['2 number required'],
  );
});

test('the header is the row that names the fields, below a block of labels', () => {
  const rows = [['Name', 'Sample club', 'Season', 'Spring'], [], ['Name', '#'], ['a', 1]];
  assert.equal(check(rows, ROSTER).outline.header.row, 2);
});

test('a sheet with the fields and rows suits better than notes or an unfilled form', () => {
  const { fields } = parseSchema(ROSTER);
  const sheets = [
    [],
    [['Notes'], ['x']],
    [['Name', '#']],
    [
      ['Name', '#'],
      ['a', 1],
    ],
  ];
  const scores = sheets.map((rows) => sheetScore(sheetOf(rows), fields));
  assert.ok(
    scores.every((score, index) => index === 0 || score > scores[index - 1]),
    String(scores),
  );
});
