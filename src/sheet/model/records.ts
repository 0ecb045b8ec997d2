import type { Value } from './cell-block.js';
import type { Header } from './header.js';
import type { Sheet } from './sheet.js';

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

export function* sheetRecords(sheet: Sheet, header: Header): Generator<SheetRecord> {
  // Copying gives each record its own keys, so that assigning to one named `__proto__` sets a value like any other.
  const empty: SheetRecord = Object.fromEntries(header.columns.map(({ key }) => [key, null]));
  for (const row of recordRows(sheet, header)) {
    const record = { ...empty };
    for (const { key, column } of header.columns) record[key] = sheet.value(row, column);
    yield record;
  }
}
