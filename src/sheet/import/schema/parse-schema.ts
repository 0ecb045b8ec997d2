import { warning, type Warning } from '../../../common/errors.js';
import { sayOfSchema } from '../phrases.js';
import { parseMissingValues, parseSchemaField } from './parse-schema-field.js';
import { SchemaPart } from './schema-part.js';
import { FIELDS_MATCHES, type Schema } from './schema.js';

const RULES = ['fields', 'missingValues', 'primaryKey', 'uniqueKeys', 'foreignKeys', 'fieldsMatch'];

/** The schema, or its address, that a Data Package with one table or a Data Resource holds. Anything else is itself. */
export function schemaIn(json: unknown): { schema: unknown; table?: string } {
  type Resource = { schema?: unknown; name?: string };
  const { fields, resources } = (json ?? {}) as { fields?: unknown; resources?: Resource[] };
  const tables = fields
    ? []
    : (Array.isArray(resources) ? resources : [json as Resource]).filter((each) => each?.schema);
  if (tables.length > 1)
    new SchemaPart(json).fail('severalTables', { names: tables.map(({ name }) => name).join(', ') });
  return tables[0] ? { schema: tables[0].schema, table: tables[0].name } : { schema: json };
}

/** Checks a Table Schema. Whatever is wrong is an `invalid-config` that names it. `table` is its name in a Data Package. */
export function parseSchema(json: unknown, table?: string): Schema {
  const root = new SchemaPart(json);
  if (typeof json !== 'object' || !json || !('fields' in json)) root.fail('notSchema');
  root.refuseNearMisses([...RULES, 'primaryKeys']);
  const fieldsMatch = root.get('fieldsMatch').optional((part) => part.oneOf(FIELDS_MATCHES)) ?? 'partial';
  // Many published packages have this key, which is not the standard's and which no validator checks.
  const warnings: Warning[] = root.get('primaryKeys').optional((part) => [part.unchecked()]) ?? [];
  const missingValues = parseMissingValues(root) ?? [];
  const names: string[] = [];
  const keys: number[][] = [];
  const fields = root.get('fields').filledList((part) => {
    const { unique, ...field } = parseSchemaField(part, missingValues, warnings);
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
  const reference = (part: SchemaPart): Schema['references'] => {
    const target = part.get('reference');
    const resource = target.text('resource');
    if (
      (resource && resource !== table && resource !== 'self') ||
      target.note('package') ||
      target.note('datapackage')
    ) {
      warnings.push(warning('unchecked-rule', sayOfSchema('foreignTable', { part: part.path, table: resource ?? '' })));
      return [];
    }
    return [{ from: key(part.get('fields')), to: key(target.get('fields')) }];
  };
  const references = root.get('foreignKeys').optional((part) => part.list(reference).flat()) ?? [];
  return { title: root.note('title'), fields, keys: [...distinctKeys.values()], references, fieldsMatch, warnings };
}
