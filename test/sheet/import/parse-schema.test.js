import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseSchema } from '../../../src/sheet/import/schema/parse-schema.ts';

const withField = (field, rest) => ({ fields: [{ name: 'Size', ...field }], ...rest });

const REFUSED = [
  [[], /list of “fields”/],
  [null, /list of “fields”/],
  [{ fields: [] }, /“fields” must not be empty/],
  [{ fields: ['Size'] }, /“fields\[0\]” must be an object/],
  [{ fields: [{ title: 'Size' }] }, /lacks “fields\[0\]\.name”/],
  [{ fields: [{ name: 'a' }, { name: 'a' }] }, /“fields\[1\]\.name” repeats “a”/],
  [withField({}, { foreignKeys: [{ fields: 'Size' }] }), /foreignKeys\[0\]\.reference/],
  [withField({}, { fieldsMatch: 'same' }), /“fieldsMatch” is “same”/],
  [withField({}, { primarykey: 'Size' }), /“primarykey”.*“primaryKey”/],
  [withField({ constraint: { required: true } }), /“Size\.constraint”.*“constraints”/],
  [withField({ constraints: { requried: true } }), /requried”.*“required”/],
  [withField({}, { primaryKey: ['Id'] }), /“primaryKey\[0\]” names “Id”/],
  [withField({}, { missingValues: 'n/a' }), /“missingValues” must be a list/],
  [withField({ type: 'money' }), /“Size\.type” is “money”/],
  [withField({ format: 'phone' }), /“Size\.format” is “phone”/],
  [withField({ type: 'number', format: 'email' }), /“Size\.format” is “email”/],

  [withField({ type: 'date', format: 'DD/MM/YYYY' }), /“DD\/MM\/YYYY”/],
  [withField({ required: true }), /“Size\.required”/],
  [withField({ aliases: 'Taille' }), /“Size\.aliases” must be a list/],
  [withField({ type: 'number', decimalChar: ',', groupChar: ',' }), /“Size\.groupChar” repeats/],
  [withField({ type: 'boolean', trueValues: ['x'], falseValues: ['x'] }), /“Size\.falseValues” repeats “x”/],
  [withField({ constraints: { required: 'yes' } }), /required” must be true or false/],
  [withField({ constraints: { maxLength: -1 } }), /maxLength” must be a whole number/],
  [withField({ constraints: { minLength: 3, maxLength: 2 } }), /minLength” is greater than “maxLength”/],
  [withField({ constraints: { enum: [] } }), /enum” must not be empty/],
  [withField({ constraints: { pattern: 'a)(b' } }), /pattern” is not a supported regular expression/],
  [withField({ type: 'integer', constraints: { enum: [1, 'two'] } }), /enum\[1\]” is "two"/],
  [withField({ type: 'integer', constraints: { minimum: 9, maximum: 1 } }), /minimum” is greater/],
  [withField({ type: 'date', constraints: { minimum: '03/04/2025' } }), /minimum” is "03\/04\/2025"/],
];

test('whatever is wrong or not supported is an invalid-config that names it', () => {
  for (const [schema, message] of REFUSED) {
    assert.throws(() => parseSchema(schema), { code: 'invalid-config', message }, JSON.stringify(schema));
  }
});

test('a rule that cannot be checked is a warning that names it', () => {
  const foreignKeys = [{ fields: 'Size', reference: { resource: 'sizes', fields: 'id' } }];
  for (const [schema, message] of [
    [withField({}, { foreignKeys }), /foreignKeys\[0\].*sizes/],
    [withField({ constraints: { jsonSchema: {} } }), /Size\.constraints\.jsonSchema/],
    [withField({ constraints: { minimum: 1 } }), /Size\.constraints\.minimum/],
    [withField({ type: 'integer', constraints: { pattern: '\\d' } }), /Size\.constraints\.pattern/],
    ...['\\i\\c*', '[a-z-[aeiou]]', '\\p{IsGreek}'].map((pattern) => [
      withField({ constraints: { pattern } }),
      /Size\.constraints\.pattern/,
    ]),
  ]) {
    const { warnings } = parseSchema(schema);
    assert.deepEqual(
      warnings.map(({ code }) => code),
      ['unchecked-rule'],
    );
    assert.match(warnings[0].message, message);
  }
});

test('notes, and settings that say nothing, are accepted', () => {
  const field = {
    unit: 'cm',
    'x-type': 't',
    examples: [],
    description: 'd',
    rdfType: 'r',
    'x-width': 3,
    'dc:source': 's',
    title: null,
    constraints: null,
  };
  const { fields } = parseSchema(withField(field, { $schema: 's', version: '1', foreignKeys: [] }));
  assert.deepEqual([fields[0].label, fields[0].type], ['Size', 'string']);
});

test('a primary key is required and unique, and is not checked twice', () => {
  const schema = parseSchema(withField({ constraints: { unique: true } }, { primaryKey: 'Size' }));
  assert.equal(schema.fields[0].required, true);
  assert.deepEqual(schema.keys, [[0]]);
});

test('any JSON in any place gives a schema or an invalid-config', () => {
  const types = fc.constantFrom('string', 'integer', 'number', 'boolean', 'date');
  const keys = fc.constantFrom(
    ...['name', 'title', 'aliases', 'format', 'constraints', 'missingValues', 'example', 'decimalChar', 'groupChar'],
    ...['trueValues', 'enum', 'pattern', 'minimum', 'maxLength', 'fields', 'primaryKey', 'uniqueKeys'],
  );
  const property = fc.property(types, keys, fc.jsonValue({ maxDepth: 2 }), (type, key, value) => {
    const part = { [key]: value };
    for (const schema of [withField({}, part), withField({ type, ...part }), withField({ type, constraints: part })]) {
      try {
        assert.ok(parseSchema(schema).fields.length > 0);
      } catch (error) {
        assert.equal(error.code, 'invalid-config', error.stack);
      }
    }
  });
  fc.assert(property, { seed: 4, numRuns: 1500 });
});
