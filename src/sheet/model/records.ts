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

/** Gives a function that makes a record with these keys, from the value for each key's index. */
export function recordMaker(keys: readonly string[]): (valueAt: (index: number) => Value) => SheetRecord {
  // Copying gives each record its own keys, so that assigning to one named `__proto__` sets a value like any other.
  const empty: SheetRecord = Object.fromEntries(keys.map((key) => [key, null]));
  return (valueAt) => {
    const record = { ...empty };
    for (let index = 0; index < keys.length; index++) record[keys[index]!] = valueAt(index);
    return record;
  };
}

export function* sheetRecords(sheet: Sheet, header: Header): Generator<SheetRecord> {
  const makeRecord = recordMaker(header.columns.map(({ key }) => key));
  for (const row of recordRows(sheet, header)) yield makeRecord((at) => sheet.value(row, header.columns[at]!.column));
}
