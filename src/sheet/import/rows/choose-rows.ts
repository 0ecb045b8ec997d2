import { warning, type Warning } from '../../../common/errors.js';
import type { Header } from '../../model/header.js';
import { recordRows } from '../../model/records.js';
import type { Sheet } from '../../model/sheet.js';
import { say } from './phrases.js';
import { type StrayRow, StrayRowFinder } from './stray-rows.js';

const LISTED_ROWS = 12;
const ROWS_PER_STEP = 4096;
const QUOTED_LENGTH = 30;

export interface RowOptions {
  /** Leaves out the rows that are hidden or filtered out. */
  skipHidden?: boolean;
  /** Rows to take as records although they look like a total or a note, numbered from 1. `true` takes them all. */
  keepRows?: readonly number[] | boolean;
  /** Rows of `doubtful-rows` to leave out, numbered from 1. */
  skipRows?: readonly number[];
}

/** The rows below a header, from 0, by what becomes of them. */
export interface ChosenRows {
  /** Those that give a record. */
  rows: number[];
  hidden: number[];
  /** Those that do not look like records, whether or not they are left out. */
  stray: StrayRow[];
  skipped: StrayRow[];
}

/** It yields now and then, so that a page can pause. `chooseRows` runs it to the end. */
export function* choosingRows(
  sheet: Sheet,
  header: Header,
  { skipHidden, keepRows, skipRows }: RowOptions,
): Generator<void, ChosenRows> {
  const all: number[] = [];
  for (const row of recordRows(sheet, header)) if (all.push(row) % ROWS_PER_STEP === 0) yield;
  const finder = new StrayRowFinder(sheet, header, all);
  yield* finder.search();
  const kept = new Set(typeof keepRows === 'object' ? keepRows : []);
  const stray = finder.found;
  const skipped = stray.filter(({ row, certain }) =>
    certain ? keepRows !== true && !kept.has(row + 1) : skipRows?.includes(row + 1),
  );
  const [rows, hidden]: [number[], number[]] = [[], []];
  let [nextSkipped, nextHidden] = [0, 0];
  for (let index = 0; index < all.length; index++) {
    if (index % (16 * ROWS_PER_STEP) === 0) yield;
    const row = all[index]!;
    while (sheet.hiddenRows[nextHidden]! < row) nextHidden++;
    const isHidden = sheet.hiddenRows[nextHidden] === row;
    if (skipped[nextSkipped]?.row === row) nextSkipped++;
    else if (!(isHidden && hidden.push(row) && skipHidden)) rows.push(row);
  }
  return { rows, hidden, stray, skipped };
}

export function chooseRows(...input: Parameters<typeof choosingRows>): ChosenRows {
  for (const steps = choosingRows(...input); ;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

export function quoted(text: string): string {
  return text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH).replace(/\p{Cs}$/u, '')}…` : text;
}

/** Numbers and the sheet's own texts, which read the same in every language. */
export function listed(rows: readonly (number | StrayRow)[]): { count: number; rows: string } {
  const names = rows
    .slice(0, LISTED_ROWS)
    .map((each) => (typeof each === 'number' ? each + 1 : `${each.row + 1} (${quoted(each.text)})`));
  return { count: rows.length, rows: names.join(', ') + (rows.length > LISTED_ROWS ? ', …' : '') };
}

export function rowWarnings(
  { hidden, stray, skipped }: Omit<ChosenRows, 'rows'>,
  { skipHidden, keepRows, skipRows }: RowOptions,
): Warning[] {
  const isSettled = (row: number): boolean =>
    keepRows === true || (typeof keepRows === 'object' && keepRows.includes(row + 1));
  const doubtful = stray.filter(({ row, certain }) => !certain && !isSettled(row) && !skipRows?.includes(row + 1));
  const notes = [
    ['hidden-rows', skipHidden ? 'hiddenSkipped' : 'hiddenKept', hidden],
    ['rows-skipped', 'skipped', skipped],
    ['doubtful-rows', 'doubtful', doubtful],
  ] as const;
  return notes.flatMap(([code, name, rows]) => (rows.length > 0 ? warning(code, say(name, listed(rows))) : []));
}
