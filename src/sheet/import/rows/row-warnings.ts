import { warning, type Warning } from '../../../common/errors.js';
import type { ChosenRows, RowOptions } from './choose-rows.js';
import { say } from './phrases.js';
import type { StrayRow } from './stray-rows.js';

const LISTED_ROWS = 12;
const QUOTED_LENGTH = 30;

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
