import type { Header } from '../../model/header.js';
import { recordRows } from '../../model/records.js';
import type { Sheet } from '../../model/sheet.js';
import { type StrayRow, StrayRowFinder } from './stray-rows.js';

const ROWS_PER_STEP = 4096;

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
