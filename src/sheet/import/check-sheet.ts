import { BobbinError } from '../../common/errors.js';
import { blockIndexFrom, type CellBlock } from '../model/cell-block.js';
import type { Header } from '../model/header.js';
import { ValuePacker } from '../model/pack-rows.js';
import { type LocaleConventions, localeHabits } from '../model/parse-field.js';
import { shownAt, valueAt } from '../model/read-cell.js';
import { isBlank, valueRowFinder } from '../model/records.js';
import type { Sheet } from '../model/sheet.js';
import { columnIssues, type ColumnMapping } from './columns/layout.js';
import { headerFor } from './columns/locate.js';
import { type ChosenColumns, fieldFinder, matchColumns, resemblesHeader } from './columns/match.js';
import { addedRows, chosenColumns, deletedRows, type Fix, fixesOf } from './fixes.js';
import { say } from './phrases.js';
import type { Issue } from './problems/issue.js';
import type { Violation } from './problems/violation.js';
import { chooseRows, type ChosenRows, type RowOptions } from './rows/choose-rows.js';
import type { Schema, Typed } from './schema/schema.js';
import { FieldReader } from './values/field-reader.js';
import type { Ambiguity } from './values/typing.js';
import { ValueChecker } from './values/value-checker.js';
import { valueText } from './values/value-text.js';

/** A page takes in a batch of this size in a few milliseconds, even with a problem in every cell. */
const CELLS_PER_BATCH = 8192;
const SAMPLED_VALUES = 30;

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
  /** A row a record and a column a field. The page takes these in several times as fast as a list of values. */
  blocks: CellBlock[];
  /** By record and field: a value that a block cannot hold, or the text of a number that has zeros before it. */
  extras: [record: number, field: number, extra: object | string][];
  issues: Issue[];
}

/** Is told of each value just before a field's pattern is tried on it. */
export type PatternTrace = (field: number, value: string) => void;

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

/** The first texts of each column that has any below the header. */
function sampleColumns({ data }: Sheet, { row, columns }: Header): Map<number, string[]> {
  const samples = new Map<number, string[]>();
  const counts = new Uint8Array((columns.at(-1)?.column ?? 0) + 1);
  for (const block of data.blocks.slice(blockIndexFrom(data.blocks, row + 1))) {
    for (let cell = block.rowStarts[Math.max(0, row + 1 - block.firstRow)]!; cell < block.columns.length; cell++) {
      const column = block.columns[cell]!;
      if (counts[column]! >= SAMPLED_VALUES || isBlank(valueAt(block, cell, data))) continue;
      if (counts[column]!++ === 0) samples.set(column, []);
      samples.get(column)!.push(shownAt(block, cell, data).trim().slice(0, 200));
    }
  }
  return samples;
}

function mapColumns(sheet: Sheet, { schema, headerRow }: CheckPlan, chosen: ChosenColumns): ColumnMapping {
  const header = headerFor(sheet, schema.fields, headerRow);
  const samples = sampleColumns(sheet, header);
  const matches = matchColumns(schema.fields, header.columns, (column) => samples.get(column) ?? [], chosen);
  const used = new Set(matches.flatMap(({ column, joined = [] }) => [column, ...joined]));
  const unused = header.columns.filter(({ column }) => samples.has(column) && !used.has(column));
  const find = fieldFinder(schema.fields);
  return {
    header,
    matches,
    unused,
    samples,
    isHeaderKnown:
      header.columns.some(({ title, subtitle = title }) => find(title).length + find(subtitle).length > 0) ||
      resemblesHeader(schema.fields, header.columns),
  };
}

/** Matches a sheet's columns to a schema; its batches type and check the rows as they are asked for. */
export function checkSheet(
  sheet: Sheet,
  plan: CheckPlan,
  trace?: PatternTrace,
): { outline: ImportSummary; batches: Generator<Batch> } {
  const { schema, fixes } = plan;
  const locale = conventionsOf(plan.locale);
  const chosen = chosenColumns(fixes);
  const mapping = mapColumns(sheet, plan, chosen);
  const issues = columnIssues(schema, mapping, chosen);
  const { rows, ...leftOut } = chooseRows(sheet, mapping.header, plan);
  const valueRow = valueRowFinder(sheet, mapping.header);
  const readers = schema.fields.map((field, index) => {
    const isReported = issues.some((issue) => issue.field === index);
    const match = mapping.matches[index]!;
    const source = {
      ...match,
      sheet,
      rows,
      valueRow,
      locale,
      ...fixesOf(fixes, { field: index, column: match.column }, sheet.rowCount),
    };
    return new FieldReader(
      { ...field, required: field.required && !isReported },
      source,
      trace && ((value) => trace(index, value)),
    );
  });
  const deleted = deletedRows(fixes);
  const all = rows.concat(addedRows(fixes, sheet.rowCount));
  const kept = deleted.size > 0 ? all.filter((row) => !deleted.has(row)) : all;
  const readings = readers.map(({ checker }) => checker.reading);
  const outline = {
    ...mapping,
    issues,
    readings,
    recordCount: kept.length,
    deletedCount: all.length - kept.length,
    leftOut,
  };
  return { outline, batches: checkRows(kept, readers, schema) };
}

/** A value as it was checked by itself. */
export interface CheckedValue {
  value: Typed | null;
  padded?: string;
  /** A cell has one fault at most: the first thing to mend. */
  fault?: Violation;
}

/** Checks texts that were typed into fields, for which no sheet is needed. */
export function checkTexts(
  schema: Schema,
  readings: Ambiguity[],
  texts: { field: number; text: string }[],
  trace?: PatternTrace,
): CheckedValue[] {
  const checkers: ValueChecker[] = [];
  return texts.map(({ field, text }) => {
    const checker = (checkers[field] ??= new ValueChecker(
      schema.fields[field]!,
      trace && ((value) => trace(field, value)),
    ));
    checker.reading = readings[field]!;
    const value = checker.checkText(text);
    return { value, padded: checker.padded, fault: checker.fault };
  });
}

function* checkRows(rows: number[], readers: FieldReader[], { fields }: Schema): Generator<Batch> {
  const rowsPerBatch = Math.ceil(CELLS_PER_BATCH / readers.length);
  for (let start = 0; start < rows.length; start += rowsPerBatch) {
    const batch: Batch = {
      type: 'batch',
      rows: rows.slice(start, start + rowsPerBatch),
      blocks: [],
      extras: [],
      issues: [],
    };
    const packer = new ValuePacker();
    batch.rows.forEach((row, record) => {
      packer.builder.startRow(record);
      for (let field = 0; field < readers.length; field++) {
        const value = readers[field]!.read(row);
        const { fault, padded, reading } = readers[field]!.checker;
        const isStructure = value !== null && typeof value === 'object' && !(value instanceof Date);
        if (!isStructure) packer.add(field, value);
        if (isStructure || padded) batch.extras.push([record, field, padded ?? (value as object)]);
        if (fault) batch.issues.push({ row, field, fault, text: padded ?? valueText(value, fields[field]!, reading) });
      }
    });
    yield { ...batch, blocks: packer.builder.finish() };
  }
}
