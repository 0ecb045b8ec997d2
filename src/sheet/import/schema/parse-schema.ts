import { parseSchemaField, parseMissingValues } from './parse-schema-field.js';
import type { Schema } from './schema.js';
import { SchemaPart } from './schema-part.js';

const RULES = ['fields', 'missingValues', 'primaryKey', 'uniqueKeys', 'fieldsMatch'];
/** These describe a schema, and have no bearing on a row. */
const NOTES = [
  ...['name', 'title', 'description', 'homepage', 'version', 'created'],
  ...['keywords', 'contributors', 'examples', 'licenses', 'sources'],
];

/** Checks a Table Schema. Whatever is wrong or not supported is an `invalid-config` that names it. */
export function parseSchema(json: unknown): Schema {
  const root = new SchemaPart(json);
  if (typeof json !== 'object' || !json || !('fields' in json)) root.fail('notSchema');
  root.allowOnly(RULES, NOTES);
  // Columns are matched by name, and either side may have more than the other.
  root.get('fieldsMatch').optional((part) => part.oneOf(['partial']));

  const missingValues = parseMissingValues(root) ?? [];
  const names: string[] = [];
  const keys: number[][] = [];
  const fields = root.get('fields').filledList((part) => {
    const { unique, ...field } = parseSchemaField(part, missingValues);
    if (names.includes(field.name)) part.get('name').fail('repeated', { value: field.name });
    if (unique) keys.push([names.length]);
    names.push(field.name);
    return field;
  });

  const fieldIndex = (part: SchemaPart): number =>
    names.includes(part.string()) ? names.indexOf(part.string()) : part.fail('noSuchField', { value: part.string() });
  const key = (part: SchemaPart): number[] =>
    typeof part.value === 'string' ? [fieldIndex(part)] : part.list(fieldIndex);
  const primaryKey = root.get('primaryKey').optional(key) ?? [];
  for (const index of primaryKey) fields[index]!.required = true;
  keys.push(primaryKey, ...(root.get('uniqueKeys').optional((part) => part.list(key)) ?? []));

  const distinctKeys = new Map(keys.filter((each) => each.length > 0).map((each) => [each.join(), each]));
  return { title: root.text('title'), fields, keys: [...distinctKeys.values()] };
}
