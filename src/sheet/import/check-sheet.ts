import { BobbinError } from '../../common/errors.js';
import { type LocaleConventions, localeHabits } from '../model/parse-field.js';
import { isBlank, valueRowFinder } from '../model/records.js';
import type { Sheet } from '../model/sheet.js';
import { columnIssues, type ColumnMapping } from './columns/layout.js';
import { headerFor } from './columns/locate.js';
import { type ChosenColumns, fieldFinder, matchColumns } from './columns/match.js';
import { chosenColumns, deletedRows, type Fix, fixesOf } from './fixes.js';
import { say } from './phrases.js';
import type { Issue } from './problems/issue.js';
import { repeatFinder, repeatViolation } from './problems/repeats.js';
import { chooseRows, type ChosenRows, type RowOptions } from './rows/choose-rows.js';
import type { Schema, Typed } from './schema/schema.js';
import { FieldReader } from './values/field-reader.js';
import type { Ambiguity } from './values/typing.js';
import { valueText } from './values/value-text.js';

/** A page takes in a batch of this size in a few milliseconds, even with a problem in every cell. */
const CELLS_PER_BATCH = 2048;

export interface CheckPlan extends RowOptions {
  schema: Schema;
  /** From 0; -1 where there is none. By default it is the row that names the fields. */
  headerRow?: number;
  locale?: string;
  fixes: readonly Fix[];
}

/** Some checked records, in order: the message in which a worker hands them to the page. */
export interface Batch {
  type: 'batch';
  /** Each record's row in the sheet, from 0. */
  rows: number[];
  /** The records' values, end to end. */
  values: (Typed | null)[];
  /** By its place in `values`, the text of a number that has zeros before it. */
  padded: Map<number, string>;
  issues: Issue[];
}

/** What is known of an import before its rows are checked. */
export interface ImportSummary extends ColumnMapping {
  recordCount: number;
  deletedCount: number;
  leftOut: Omit<ChosenRows, 'rows'>;
  /** For each field, how its column is taken to be written. */
  readings: Ambiguity[];
  /** The problems of whole columns. */
  issues: Issue[];
}

function conventionsOf(locale?: string): LocaleConventions {
  try {
    return localeHabits(locale);
  } catch (cause) {
    throw new BobbinError('invalid-config', say('badLocale', { locale: String(locale) }), { cause });
  }
}

function mapColumns(sheet: Sheet, { schema, headerRow }: CheckPlan, chosen: ChosenColumns): ColumnMapping {
  const header = headerFor(sheet, schema.fields, headerRow);
  const filled = new Set<number>();
  sheet.eachCell((_, column, value) => isBlank(value) || filled.add(column), header.row + 1);
  const matches = matchColumns(schema.fields, header.columns, (column) => filled.has(column), chosen);
  const used = new Set(matches.map(({ column }) => column));
  const unused = header.columns.filter(({ column }) => filled.has(column) && !used.has(column));
  const find = fieldFinder(schema.fields);
  return {
    header,
    matches,
    unused,
    isHeaderKnown: header.columns.some(({ title, subtitle = title }) => find(title).length + find(subtitle).length > 0),
  };
}

/** Matches a sheet's columns to a schema; its batches type and check the rows as they are asked for. */
export function checkSheet(sheet: Sheet, plan: CheckPlan): { outline: ImportSummary; batches: Generator<Batch> } {
  const { schema, fixes } = plan;
  const locale = conventionsOf(plan.locale);
  const chosen = chosenColumns(fixes);
  const mapping = mapColumns(sheet, plan, chosen);
  const issues = columnIssues(schema, mapping, chosen);
  const { rows, ...leftOut } = chooseRows(sheet, mapping.header, plan);
  const valueRow = valueRowFinder(sheet, mapping.header);
  const readers = schema.fields.map((field, index) => {
    const isReported = issues.some((issue) => issue.field === index);
    const { column } = mapping.matches[index]!;
    const source = { sheet, column, rows, valueRow, locale, ...fixesOf(fixes, { field: index, column }) };
    return new FieldReader({ ...field, required: field.required && !isReported }, source);
  });
  const deleted = deletedRows(fixes);
  const kept = rows.filter((row) => !deleted.has(row));
  const readings = readers.map(({ reading }) => reading);
  const outline = {
    ...mapping,
    issues,
    readings,
    recordCount: kept.length,
    deletedCount: rows.length - kept.length,
    leftOut,
  };
  return { outline, batches: checkRows(kept, readers, schema) };
}

/** A cell has one issue at most: the first thing to mend. */
function* checkRows(rows: number[], readers: FieldReader[], schema: Schema): Generator<Batch> {
  const keys = schema.keys.map((key) => ({ key, findRepeat: repeatFinder(key), fault: repeatViolation(key, schema) }));
  const rowsPerBatch = Math.ceil(CELLS_PER_BATCH / readers.length);
  for (let start = 0; start < rows.length; start += rowsPerBatch) {
    const batch: Batch = {
      type: 'batch',
      rows: rows.slice(start, start + rowsPerBatch),
      values: [],
      padded: new Map(),
      issues: [],
    };
    batch.rows.forEach((row, offset) => {
      const values = readers.map((reader) => reader.read(row));
      const identities = values.map((value, field) => {
        const text = typeof value === 'number' ? readers[field]!.paddedText(row) : undefined;
        if (text) batch.padded.set(batch.values.length + field, text);
        // A team can have both a 0 and a 00.
        return value === 0 ? (text ?? value) : value;
      });
      const earlierRows: (number | undefined)[] = [];
      for (const { key, findRepeat, fault } of keys) {
        const earlier = findRepeat(row, identities);
        if (earlier === undefined || key.some((field) => readers[field]!.fault)) continue;
        readers[key[0]!]!.fault = fault;
        earlierRows[key[0]!] = earlier;
      }
      readers.forEach((reader, field) => {
        const { fault } = reader;
        if (!fault) return;
        const text = valueText(values[field]!, schema.fields[field]!, reader.reading);
        batch.issues.push({ record: start + offset, field, fault, text, otherRow: earlierRows[field] });
      });
      batch.values.push(...values);
    });
    yield batch;
  }
}
