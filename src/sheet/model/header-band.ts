import type { Merge } from './addresses.js';
import type { Sheet } from './sheet.js';

/** A header with more rows than this is a form, and not a table's. */
const MAX_HEADER_ROWS = 4;
const ROWS_COMPARED = 10;
/** Wider tables are machine-made, and have one row of names. */
const MAX_COLUMNS = 1000;

/** One row of a header. Each list has an entry for each of the table's columns. */
interface TitleRow {
  row: number;
  /** What each cell itself holds. */
  own: string[];
  /** The same, with a merged area's title over all its columns. */
  titles: string[];
  hasGroups: boolean;
}

const hasRepeats = (texts: string[]): boolean => new Set(texts.filter(Boolean)).size < texts.filter(Boolean).length;

/** Finds the rows that make up a header, such as `Shirt` above `Size` and `Qty`. */
export class HeaderBand {
  readonly rows: TitleRow[];
  readonly #sheet: Sheet;
  readonly #columns: number[];
  readonly #merges: Merge[];

  /** Where the caller chose `row`, the next joins it only if merged cells show that it must. */
  constructor(sheet: Sheet, columns: number[], row: number, isChosen: boolean) {
    this.#sheet = sheet;
    this.#columns = columns;
    this.#merges = sheet.merges.filter((merge) => Math.abs(merge.row - row) < MAX_HEADER_ROWS);
    const rows = (this.rows = [this.#read(row)]);
    while (row >= 0 && columns.length <= MAX_COLUMNS && rows.length < MAX_HEADER_ROWS) {
      const [first, last] = [rows[0]!, rows.at(-1)!];
      const [above, below] = [this.#read(first.row - 1), this.#read(last.row + 1)];
      if (this.#continues(last, below, isChosen)) rows.push(below);
      else if (this.#namesGroups(above, first)) rows.unshift(above);
      else break;
    }
  }

  /** For each column, its titles from the top down. */
  get titles(): string[][] {
    const levels = this.rows.map((row, level) => spread(row, this.rows[level + 1]));
    return this.#columns.map((_, at) => [...new Set(levels.map((titles) => titles[at]!).filter(Boolean))]);
  }

  #read(row: number): TitleRow {
    const text = (row: number, column: number): string => this.#sheet.text(row, column).trim();
    const merges = this.#merges.filter((merge) => merge.row <= row && row < merge.row + merge.rowSpan);
    const over = this.#columns.map((column) =>
      merges.find((merge) => merge.column <= column && column < merge.column + merge.columnSpan),
    );
    const titles = over.map((merge, at) => text(merge?.row ?? row, merge?.column ?? this.#columns[at]!));
    const own = over.map((merge, at) => (!merge || (merge.row === row && merge !== over[at - 1]) ? titles[at]! : ''));
    return { row, own, titles, hasGroups: over.some((merge, at) => merge && merge === over[at - 1] && titles[at]) };
  }

  /** Whether a title is merged down through both rows. */
  #areTied(upper: TitleRow, lower: TitleRow): boolean {
    return this.#merges.some(
      ({ row, column, rowSpan }) => row <= upper.row && row + rowSpan > lower.row && this.#sheet.text(row, column),
    );
  }

  #isText(row: number, at: number): boolean {
    return typeof (this.#sheet.value(row, this.#columns[at]!) ?? '') === 'string';
  }

  /** Whether the row below the header is more of it, and not the first record. */
  #continues(upper: TitleRow, lower: TitleRow, isChosen: boolean): boolean {
    const filled = [...lower.own.keys()].filter((at) => lower.own[at]);
    const isInGroup = (at: number): boolean =>
      !upper.own[at] || !upper.own[at + 1] || hasRepeats(upper.own.slice(Math.max(0, at - 1), at + 2));
    const namesMore = filled.some((at) => !upper.own[at] || upper.own[at] === upper.own[at - 1]);
    const areWords = filled.every((at) => this.#isText(lower.row, at));
    if (filled.length === 0) return false;
    if (this.#areTied(upper, lower)) return namesMore || areWords;
    if (!namesMore || filled.length < 2) return false;
    const next = Array.from({ length: ROWS_COMPARED }, (_, step) => lower.row + 1 + step);
    const namesNumbers =
      areWords &&
      filled.some(
        (at) =>
          next.filter((row) => !this.#isText(row, at)).length >= Math.min(2, this.#sheet.rowCount - next[0]!) &&
          next[0]! < this.#sheet.rowCount,
      );
    // A record has a value in the first column, where a second row of titles leaves a gap under `Name`.
    const leavesFirst = !!upper.own[0] && !lower.own[0] && this.#sheet.value(lower.row + 1, this.#columns[0]!) !== null;
    if (upper.hasGroups) return filled.every(isInGroup) && (namesNumbers || (leavesFirst && !isChosen));
    return !isChosen && namesNumbers && (leavesFirst || filled.every(isInGroup));
  }

  /** Whether the row above the header names groups of its columns, and is not a title or a note. */
  #namesGroups(upper: TitleRow, lower: TitleRow): boolean {
    const names = new Set(upper.titles.filter(Boolean));
    if (names.size === 0) return false;
    if (this.#areTied(upper, lower)) return names.size > 1;
    // One text from the first column on is a title, and `Coach:` starts a note.
    if ((names.size === 1 && upper.titles[0]) || [...names].some((name) => /[:：]$/.test(name))) return false;
    if (upper.hasGroups)
      return upper.titles.some(
        (title, at) => title && title === upper.titles[at + 1] && lower.own[at] && lower.own[at + 1],
      );
    const joined = spread(upper, lower).map((title, at) => lower.titles[at]! && `${title} ${lower.titles[at]}`);
    const fillsGap =
      upper.own.some((title, at) => title && !lower.titles[at]) &&
      lower.own.some((title, at) => title && !upper.own[at]);
    return (
      names.size > 1 &&
      ((hasRepeats(lower.own) && !hasRepeats(joined)) || (fillsGap && !lower.titles[0] && !!upper.own[0]))
    );
  }
}

/** A row's title for each column. A text file has no merges, so there a group runs on to the next title. */
function spread({ own, titles, hasGroups }: TitleRow, lower?: TitleRow): string[] {
  if (!lower) return hasGroups ? titles.map((title, at) => (title === titles[at - 1] ? own[at]! : title)) : titles;
  if (hasGroups) return titles;
  const isRepeated = (at: number): boolean => lower.own.filter((title) => title === lower.own[at]).length > 1;
  let start = -1;
  return titles.map((title, at) => {
    if (title) start = lower.own[at] ? at : -1;
    // After `Size, Qty, Size, Qty`, a column called `Notes` is in no group.
    else if (start >= 0 && (!lower.own[at] || (isRepeated(start) && !isRepeated(at)))) start = -1;
    return title || (titles[start] ?? '');
  });
}
