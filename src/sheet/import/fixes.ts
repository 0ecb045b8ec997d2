import type { Ambiguity } from './values/typing.js';

/** A field, by its index in the schema, and the sheet's column that feeds it. */
export interface Pairing {
  field: number;
  column: number | null;
}

/**
 * One thing that a visitor did. The sheet is never changed: its fixes are replayed, so undoing one is dropping it.
 * Rows and columns are the sheet's, from 0.
 */
export type Fix =
  | ({ type: 'edit'; rows: number[]; text: string } & Pairing)
  | ({ type: 'reading'; reading: Ambiguity } & Pairing)
  | ({ type: 'match' } & Pairing)
  | { type: 'delete'; rows: number[] };

export function deletedRows(fixes: readonly Fix[]): Set<number> {
  return new Set(fixes.flatMap((fix) => (fix.type === 'delete' ? fix.rows : [])));
}

/** The matches made by hand. Choosing a column takes it from the field that had it. */
export function chosenColumns(fixes: readonly Fix[]): Map<number, number | null> {
  const chosen = new Map<number, number | null>();
  for (const fix of fixes) {
    if (fix.type !== 'match') continue;
    for (const [field, column] of chosen) if (column !== null && column === fix.column) chosen.delete(field);
    chosen.set(fix.field, fix.column);
  }
  return chosen;
}

/** What was done to a field while it had this column, so that nothing carries over to another. */
export function fixesOf(
  fixes: readonly Fix[],
  { field, column }: Pairing,
): { edits: Map<number, string>; reading: Ambiguity } {
  const edits = new Map<number, string>();
  const reading: Ambiguity = {};
  for (const fix of fixes) {
    if (fix.type === 'delete' || fix.field !== field || fix.column !== column) continue;
    if (fix.type === 'edit') fix.rows.forEach((row) => edits.set(row, fix.text));
    if (fix.type === 'reading') Object.assign(reading, fix.reading);
  }
  return { edits, reading };
}
