import { resolveAddress } from '../../common/addresses.js';
import { parseSchema, schemaIn } from '../../sheet/import/schema/parse-schema.js';
import type { Schema } from '../../sheet/import/schema/schema.js';
import { type JsonSource, loadJson } from '../load-json.js';

/** A Table Schema, or a Data Package with one table, whose schema may be in a file of its own. */
export async function loadSchema(source: JsonSource, signal?: AbortSignal): Promise<Schema> {
  const { value, base } = await loadJson(source, 'schema', signal);
  const { schema, table } = schemaIn(value);
  const isElsewhere = typeof schema === 'string' && schema !== value;
  return parseSchema(
    isElsewhere ? (await loadJson(resolveAddress(schema, base), 'schema', signal)).value : schema,
    table,
  );
}
