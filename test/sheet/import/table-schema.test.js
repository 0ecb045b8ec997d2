// The parts of Table Schema beyond strings, numbers, dates and booleans.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { importRecords, readWorkbook } from '../../../dist/node.js';
import { corpusFiles, needsCorpus } from '../../support/corpus.js';
import { check, column, day, formatted } from './support.js';

const sheetOf = async (text, name = 'list.csv') => (await readWorkbook(new File([text], name))).sheets[0];
const UUID = '123e4567-e89b-12d3-a456-426614174000';

for (const [field, cases] of [
  [
    { type: 'datetime' },
    [
      ['2025-03-14T09:30:00Z', day('2025-03-14T09:30Z')],
      ['2025-03-14T09:30:00+02:00', day('2025-03-14T07:30Z')],
      ['2025-03-14 09:30', day('2025-03-14T09:30Z')],
      ['soon', '!type'],
    ],
  ],
  [
    { type: 'datetime', format: '%d/%m/%Y %H:%M' },
    [
      ['03/04/2025 18:05', day('2025-04-03T18:05Z')],
      ['31/02/2025 10:00', '!type'],
    ],
  ],
  [
    { type: 'time', constraints: { maximum: '20:00:00' } },
    [
      ['9:30', '09:30:00'],
      ['2:15 pm', '14:15:00'],
      ['25:00', '!type'],
      ['21:00', '!maximum'],
    ],
  ],
  [
    { type: 'year' },
    [
      ['2025', 2025],
      [1999, 1999],
      ['25', '!type'],
    ],
  ],
  [
    { type: 'yearmonth' },
    [
      ['2025-03', '2025-03'],
      ['Mar 2025', '2025-03'],
      [formatted(day('2025-03-01'), 'mmm-yy'), '2025-03'],
      ['2025-13', '!type'],
    ],
  ],
  [
    { type: 'duration', constraints: { minimum: 'PT1H' } },
    [
      ['P1DT2H', 'P1DT2H'],
      ['1:30', 'PT1H30M0S'],
      ['PT5M', '!minimum'],
      ['P', '!type'],
    ],
  ],
  [
    { type: 'list', itemType: 'integer', delimiter: ';' },
    [
      ['1; 2;3', [1, 2, 3]],
      [4, [4]],
      ['1;x', '!type'],
    ],
  ],
  [
    { type: 'array', constraints: { maxLength: 2 } },
    [
      ['[1,"a"]', [1, 'a']],
      ['[1,2,3]', '!max-length'],
      ['{}', '!type'],
    ],
  ],
  [
    { type: 'object' },
    [
      ['{"a":1}', { a: 1 }],
      ['[]', '!type'],
    ],
  ],
  [
    { type: 'geopoint' },
    [
      ['2.35, 48.85', [2.35, 48.85]],
      ['{"lon":1,"lat":2}', [1, 2]],
      ['2, 91', '!type'],
    ],
  ],
  [
    { type: 'geojson' },
    [
      ['{"type":"Point","coordinates":[1,2]}', { type: 'Point', coordinates: [1, 2] }],
      ['{"type":"Blob"}', '!type'],
    ],
  ],
  [
    { type: 'any' },
    [
      ['text', 'text'],
      [7.5, 7.5],
      [true, true],
    ],
  ],
  [
    { format: 'uri' },
    [
      ['https://example.com/a', 'https://example.com/a'],
      ['example', '!format'],
    ],
  ],
  [
    { format: 'uuid' },
    [
      [UUID, UUID],
      ['123', '!format'],
    ],
  ],
  [
    { format: 'binary' },
    [
      ['Qm9iYmlu', 'Qm9iYmlu'],
      ['not base64!', '!format'],
    ],
  ],
  [
    {
      type: 'integer',
      categories: [
        { value: 0, label: 'Home' },
        { value: 1, label: 'Away' },
      ],
    },
    [
      ['away', 1],
      [0, 0],
      ['Third', '!enum'],
      [2, '!enum'],
    ],
  ],
  [
    { constraints: { pattern: '\\w+ \\d' } },
    [
      ['Zoë ٣', 'Zoë ٣'],
      ['Zoë! 3', '!pattern'],
    ],
  ],
  [
    { constraints: { pattern: '[^\\w]+' } },
    [
      ['é', 'é'],
      ['e', '!pattern'],
    ],
  ],
]) {
  test(`a field of ${JSON.stringify(field)}`, () => {
    assert.deepEqual(
      column(
        field,
        cases.map(([cell]) => cell),
      ),
      cases.map(([, value]) => value),
    );
  });
}

test('a foreign key within the table must name a row of it', () => {
  const schema = {
    fields: [{ name: 'id' }, { name: 'parent' }],
    foreignKeys: [{ fields: 'parent', reference: { resource: '', fields: 'id' } }],
  };
  assert.deepEqual(
    check(
      [
        ['id', 'parent'],
        ['a', 'b'],
        ['b', null],
        ['c', 'z'],
      ],
      schema,
    ).problems,
    ['4 parent foreign-key'],
  );
});

test('each fieldsMatch asks for its own columns', () => {
  const files = [['a', 'b'], ['b', 'a'], ['a'], ['a', 'b', 'c']];
  const passes = (fieldsMatch) =>
    files.map(
      (header) =>
        check([header, header.map(() => 1)], { fields: [{ name: 'a' }, { name: 'b' }], fieldsMatch }).issues.length ===
        0,
    );
  assert.deepEqual(['exact', 'equal', 'subset', 'superset', 'partial'].map(passes), [
    [true, false, false, false],
    [true, true, false, false],
    [true, true, false, true],
    [true, true, true, false],
    [true, true, true, true],
  ]);
});

test('a pattern that runs away is stopped, and named with its value', async () => {
  const sheet = await sheetOf(`Code\nab\n${'a'.repeat(50)}`);
  const schema = { fields: [{ name: 'Code', constraints: { pattern: '(a+)+b' } }] };
  await assert.rejects(importRecords(sheet, schema), { code: 'timeout', message: /Code.*aaaa|aaaa.*Code/ });
  assert.deepEqual((await importRecords(await sheetOf('Code\nab'), schema)).records, [{ Code: 'ab' }]);
});

test('a field can take the address of a link', async () => {
  const sheet = await sheetOf(
    '<table><tr><th>Mail<th>Site<tr><td><a href="mailto:team@example.com?subject=Kit">Write to me</a><td><a href="https://example.com/">Club</a></table>',
    'list.html',
  );
  const fields = [{ name: 'Mail', format: 'email', useLink: true }, { name: 'Site' }];
  assert.deepEqual((await importRecords(sheet, { fields })).records, [{ Mail: 'team@example.com', Site: 'Club' }]);
});

test('columns can be joined, and a Data Package with one table is a schema', async () => {
  const resources = [{ name: 'readme' }, { name: 'team', schema: { fields: [{ name: 'Name' }] } }];
  const { records } = await importRecords(
    await sheetOf('First,Last\nSample,Example'),
    { resources },
    { columns: { Name: ['First', 'Last'] } },
  );
  assert.deepEqual(records, [{ Name: 'Sample Example' }]);
});

test('every table of the real Data Packages loads', needsCorpus, async () => {
  const sheet = await sheetOf('a\n1');
  const tables = corpusFiles('schemas').flatMap((path) =>
    JSON.parse(readFileSync(path, 'utf8')).resources.filter(({ schema }) => typeof schema === 'object'),
  );
  assert.ok(tables.length >= 12);
  for (const table of tables)
    assert.equal((await importRecords(sheet, { resources: [table] })).records.length, 1, table.name);
});
