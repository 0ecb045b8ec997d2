import type { Value } from './cell-block.js';
import type { Header } from './header.js';
import { MergeIndex } from './merge-index.js';
import { KEY_ORDER, noteShown } from './record-keys.js';
import type { Sheet } from './sheet.js';

/** Only records that can become print files remember how their numbers were shown, since finding that out takes time. */
const LONGEST_ROSTER = 20_000;

export type SheetRecord = Record<string, Value>;

export interface RecordOptions {
  /** The row, from 0, that holds the column names; -1 where there is none. By default it is found. */
  headerRow?: number;
}

/** The rows that give a record: those below the header that show something. */
export function* recordRows(sheet: Sheet, { row: headerRow, columns }: Header): Generator<number> {
  for (const row of sheet.filledRows(headerRow + 1)) {
    if (columns.some(({ column }) => !isBlank(sheet.value(row, column)))) yield row;
  }
}

export function isBlank(value: Value): boolean {
  return value === null || (typeof value === 'string' && value.trim() === '');
}

/** Gives a function that makes a record with these keys, and no values yet. */
export function blankRecordMaker(keys: readonly string[]): () => SheetRecord {
  // Copying gives each record its own keys, so that assigning to one named `__proto__` sets a value like any other.
  const empty: SheetRecord = Object.fromEntries(keys.map((key) => [key, null]));
  const isReordered = Object.keys(empty).some((key, index) => key !== keys[index]);
  return () =>
    isReordered ? Object.defineProperty({ ...empty }, KEY_ORDER, { value: keys, configurable: true }) : { ...empty };
}

/** Gives the row that holds a record's value in a column: a cell that is merged downwards is each of its rows' value. */
export function valueRowFinder(sheet: Sheet, header: Header): (row: number, column: number) => number {
  const tall = sheet.merges.filter(({ row, rowSpan }) => rowSpan > 1 && row > header.row);
  const merges = new MergeIndex(tall);
  return tall.length > 0 ? (row, column) => merges.valueRow(row, column) : (row) => row;
}

export function* sheetRecords(
  sheet: Sheet,
  header: Header,
  rows: Iterable<number> = recordRows(sheet, header),
): Generator<SheetRecord> {
  const { columns } = header;
  const blankRecord = blankRecordMaker(columns.map(({ key }) => key));
  const valueRow = valueRowFinder(sheet, header);
  const names = columns.map(({ key, subtitle }) => subtitle ?? key);
  const aliased = columns.filter(({ subtitle }) => subtitle && names.indexOf(subtitle) === names.lastIndexOf(subtitle));
  const notesShown = sheet.rowCount <= LONGEST_ROSTER;
  for (const row of rows) {
    const record = blankRecord();
    for (const { key, column } of columns) record[key] = sheet.value(valueRow(row, column), column);
    for (const { column, key, subtitle = key } of notesShown ? columns : []) {
      const value = record[key];
      if (typeof value !== 'number' && (typeof value !== 'string' || sheet.formats.length === 1)) continue;
      const text = sheet.text(valueRow(row, column), column).trim();
      // `General` shortens a long number, which is not how anyone meant it.
      if (text !== String(value).trim() && !/\dE[+-]\d/.test(text)) noteShown(record, key, text, subtitle);
    }
    // `record.Size` and `{{Size}}` find a column called `Kit Size`, where it is the only `Size`.
    for (const { key, subtitle } of aliased)
      Object.defineProperty(record, subtitle!, { value: record[key], writable: true, configurable: true });
    yield record;
  }
}
