import type { Ambiguity } from './values/typing.js';

/** A field, by its index in the schema, and the sheet's column that feeds it. */
export interface Pairing {
  field: number;
  column: number | null;
}

/** Where a field's values come from. Columns count from 0. */
export interface FieldOrigin {
  /** `null` where there is none. */
  column: number | null;
  /** Further columns, whose texts are joined on with a space. */
  joined?: number[];
  /** Takes only what stands before or after a comma or slash, or else the last space. */
  part?: 'start' | 'end';
  /** In place of a column: one text for all rows. */
  constant?: string;
}

/** An edit in a row below the sheet's last adds that row. `from` is the choice that it corrects, which can be remembered. */
export type Edit = { type: 'edit'; rows: number[]; text: string; from?: string } & Pairing;

/** The sheet is never changed: its fixes are replayed. Rows and columns are the sheet's, from 0. */
export type Fix =
  | Edit
  | ({ type: 'replace'; from: string; text: string } & Pairing)
  | ({ type: 'reading'; reading: Ambiguity } & Pairing)
  | ({ type: 'match'; field: number } & FieldOrigin)
  | { type: 'delete'; rows: number[] };

/** One thing that a visitor did, and that one Undo takes back. */
export type Step = readonly Fix[];

export function deletedRows(fixes: readonly Fix[]): Set<number> {
  return new Set(fixes.flatMap((fix) => (fix.type === 'delete' ? fix.rows : [])));
}

/** The rows that were typed in below the sheet's own, in order. */
export function addedRows(fixes: readonly Fix[], rowCount: number): number[] {
  const rows = fixes.flatMap((fix) =>
    fix.type === 'edit' && fix.rows.at(-1)! >= rowCount ? fix.rows.filter((row) => row >= rowCount) : [],
  );
  return [...new Set(rows)].sort((one, other) => one - other);
}

/** The matches made by hand. Choosing a whole column takes it from the field that had it. */
export function chosenColumns(fixes: readonly Fix[]): Map<number, FieldOrigin> {
  const chosen = new Map<number, FieldOrigin>();
  for (const fix of fixes) {
    if (fix.type !== 'match') continue;
    const { column, joined, part, constant } = fix;
    for (const [field, other] of chosen) {
      if (column !== null && column === other.column && !(part && other.part)) chosen.delete(field);
    }
    chosen.set(fix.field, {
      column,
      ...(joined?.length && { joined }),
      ...(part && { part }),
      ...(constant !== undefined && { constant }),
    });
  }
  return chosen;
}

export interface FieldFixes {
  edits: Map<number, string>;
  replacements: Map<string, string>;
  /** How the visitor said that the column is written. */
  reading: Ambiguity;
}

/** What was done to a field while it had this column, so that nothing carries over to another. Added rows have no column. */
export function fixesOf(fixes: readonly Fix[], { field, column }: Pairing, rowCount = Infinity): FieldFixes {
  const found: FieldFixes = { edits: new Map(), replacements: new Map(), reading: {} };
  for (const fix of fixes) {
    if (fix.type === 'delete' || fix.field !== field) continue;
    const isSame = fix.column === column;
    if (fix.type === 'edit') for (const row of fix.rows) if (isSame || row >= rowCount) found.edits.set(row, fix.text);
    if (fix.type === 'replace' && isSame) found.replacements.set(fix.from, fix.text);
    if (fix.type === 'reading' && isSame) Object.assign(found.reading, fix.reading);
  }
  return found;
}
