import { BobbinError } from '../../common/errors.js';
import { localeHabits } from '../model/parse-field.js';
import { isBlank, recordRows } from '../model/records.js';
import type { Sheet } from '../model/sheet.js';
import { FieldReader } from './field-reader.js';
import { chosenColumns, deletedRows, type Fix, fixesOf } from './fixes.js';
import type { Issue } from './problems/issue.js';
import { columnIssues, type Layout } from './columns/layout.js';
import { findHeaderRow } from './columns/locate.js';
import { type ChosenColumns, fieldFinder, matchColumns } from './columns/match.js';
import { say } from './phrases.js';
import { RepeatFinder } from './problems/repeats.js';
import type { Schema, Typed } from './schema/schema.js';
import type { Habits, Ambiguity } from './values/typing.js';
import { valueText } from './values/value-text.js';

/** A page takes in a batch of this size in a few milliseconds, even with a problem in every cell. */
const CELLS_PER_BATCH = 2048;

export interface CheckPlan {
  schema: Schema;
  /** From 0; -1 where there is none. By default it is the row that names the fields. */
  headerRow?: number;
  locale?: string;
  fixes: readonly Fix[];
}

/** Some records, in order. */
export interface Batch {
  type: 'batch';
  /** Each record's row in the sheet, from 0. */
  rows: number[];
  /** The records' values, end to end. */
  values: (Typed | null)[];
  issues: Issue[];
}

/** What is known before the first record is. */
export interface Outline extends Layout {
  recordCount: number;
  deletedCount: number;
  /** For each field, how its texts are read. */
  readings: Ambiguity[];
  /** Those of whole columns. */
  issues: Issue[];
}

function habitsOf(locale?: string): Habits {
  try {
    return localeHabits(locale);
  } catch (cause) {
    throw new BobbinError('invalid-config', say('badLocale', { locale: String(locale) }), { cause });
  }
}

function layoutOf(sheet: Sheet, { schema, headerRow }: CheckPlan, chosen: ChosenColumns): Layout {
  const header = sheet.header({ headerRow: headerRow ?? findHeaderRow(sheet, schema.fields) });
  const filled = new Set<number>();
  sheet.eachCell((_, column, value) => isBlank(value) || filled.add(column), header.row + 1);
  const matches = matchColumns(schema.fields, header.columns, (column) => filled.has(column), chosen);
  const used = new Set(matches.map(({ column }) => column));
  const unused = header.columns.filter(({ column }) => filled.has(column) && !used.has(column));
  const find = fieldFinder(schema.fields);
  return { header, matches, unused, isHeaderKnown: header.columns.some(({ title }) => find(title).length > 0) };
}

/** Matches a sheet's columns to a schema; its batches type and check the rows as they are asked for. */
export function checkSheet(sheet: Sheet, plan: CheckPlan): { outline: Outline; batches: Generator<Batch> } {
  const { schema, fixes } = plan;
  const habits = habitsOf(plan.locale);
  const chosen = chosenColumns(fixes);
  const layout = layoutOf(sheet, plan, chosen);
  const issues = columnIssues(schema, layout, chosen);
  const rows = [...recordRows(sheet, layout.header)];
  const readers = schema.fields.map((field, index) => {
    const isReported = issues.some((issue) => issue.field === index);
    const { column } = layout.matches[index]!;
    const source = { sheet, column, rows, habits, ...fixesOf(fixes, { field: index, column }) };
    return new FieldReader({ ...field, required: field.required && !isReported }, source);
  });
  const deleted = deletedRows(fixes);
  const kept = rows.filter((row) => !deleted.has(row));
  return {
    outline: {
      ...layout,
      issues,
      recordCount: kept.length,
      deletedCount: deleted.size,
      readings: readers.map(({ reading }) => reading),
    },
    batches: checkRows(kept, readers, schema),
  };
}

/** A cell has one issue at most: the first thing to mend. */
function* checkRows(rows: number[], readers: FieldReader[], schema: Schema): Generator<Batch> {
  const finders = schema.keys.map((key) => new RepeatFinder(key, schema));
  const rowsPerBatch = Math.ceil(CELLS_PER_BATCH / readers.length);
  for (let start = 0; start < rows.length; start += rowsPerBatch) {
    const batch: Batch = { type: 'batch', rows: rows.slice(start, start + rowsPerBatch), values: [], issues: [] };
    batch.rows.forEach((row, offset) => {
      const values = readers.map((reader) => reader.read(row));
      const earlierRows: (number | undefined)[] = [];
      for (const finder of finders) {
        const earlier = finder.earlierRow(row, values);
        const field = earlier === undefined ? undefined : finder.key[0]!;
        if (field === undefined || finder.key.some((part) => readers[part]!.fault)) continue;
        readers[field]!.fault = finder.fault;
        earlierRows[field] = earlier;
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
