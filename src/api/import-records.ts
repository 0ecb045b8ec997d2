import { BobbinError, warning, type Warning } from '../common/errors.js';
import type { CallOptions } from '../common/progress.js';
import { layoutWarnings } from '../sheet/import/columns/layout.js';
import { headerFor } from '../sheet/import/columns/locate.js';
import type { Fix } from '../sheet/import/fixes.js';
import { say } from '../sheet/import/phrases.js';
import type { Problem } from '../sheet/import/problems/issue.js';
import { type Check, checkList } from '../sheet/import/problems/own-checks.js';
import type { RowOptions } from '../sheet/import/rows/choose-rows.js';
import { rowWarnings } from '../sheet/import/rows/row-warnings.js';
import type { Schema, TableSchema } from '../sheet/import/schema/schema.js';
import type { SheetRecord } from '../sheet/model/records.js';
import type { Sheet } from '../sheet/model/sheet.js';
import { wakeImporter } from './import/importer-worker.js';
import { loadSchema } from './import/load-schema.js';
import { runImport } from './import/run-import.js';
import type { JsonSource } from './load-json.js';

export interface ImportOptions extends CallOptions, RowOptions {
  /** A language tag, such as `en-GB`, that decides `03/04/2025` and `1,234` where the rest of the column does not. */
  locale?: string;
  /** The row, from 0, that holds the column names; -1 where there is none. By default it is found. */
  headerRow?: number;
  /** Matches made by hand: for a field's name, its column's key in `sheet.records()`, its index from 0, or `null`. A list of columns is joined with spaces. */
  columns?: Readonly<Record<string, string | number | null | readonly (string | number)[]>>;
  /** Rules of your own. */
  checks?: Check | readonly Check[];
}

export interface ImportResult {
  /** One for each row, keyed by field name. A value that could not be given its field's type stays text. */
  records: SheetRecord[];
  problems: Problem[];
  /** For each record, the number that a spreadsheet program shows beside its row. */
  rows: number[];
  warnings: Warning[];
}

/** Matches a sheet's columns to a Table Schema, and gives the typed records and all that is wrong with them. */
export async function importRecords(
  sheet: Sheet,
  schemaSource: JsonSource<TableSchema>,
  options: ImportOptions = {},
): Promise<ImportResult> {
  const { locale, headerRow, skipHidden, keepRows, skipRows = [], signal, onProgress } = options;
  if (!Array.isArray(sheet?.data?.blocks)) throw new BobbinError('invalid-config', say('notSheet'));
  const checks = checkList(options.checks);
  wakeImporter();
  const schema = await loadSchema(schemaSource, signal);
  const plan = {
    schema,
    locale,
    headerRow,
    skipHidden,
    keepRows: typeof keepRows === 'object' ? [...keepRows] : keepRows,
    skipRows: [...skipRows],
    fixes: matchesByHand(sheet, schema, options),
  };
  const { outline, records, problems, rows } = await runImport(sheet, plan, { checks, signal, onProgress });
  const warnings = [...layoutWarnings(schema, outline), ...rowWarnings(outline.leftOut, options)];
  if (records.length === 0) warnings.push(warning('no-rows', say('noRows')));
  return { records, problems, rows: rows.map((row) => row + 1), warnings };
}

function matchesByHand(sheet: Sheet, { fields }: Schema, { columns, headerRow }: ImportOptions): Fix[] {
  if (!columns) return [];
  const header = headerFor(sheet, fields, headerRow);
  return Object.entries(columns).map(([name, wanted]) => {
    const field = fields.findIndex((each) => each.name === name);
    if (field < 0) throw new BobbinError('invalid-config', say('noSuchField', { option: 'columns', field: name }));
    const [column = null, ...joined] = [wanted ?? []].flat().map((each) => {
      const found =
        header.columns.find(({ key, column }) => each === key || each === column) ??
        header.columns.find(({ subtitle }) => each === subtitle);
      if (found) return found.column;
      throw new BobbinError('invalid-config', say('noSuchColumn', { column: String(each) }));
    });
    return { type: 'match', field, column, joined };
  });
}
