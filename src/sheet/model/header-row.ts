import { endRow, Kind, sharedString, textAt } from './cell-block.js';
import { FieldKind } from './fields.js';
import type { SheetData } from './sheet-data.js';

/** How many filled rows are looked at. */
export const HEADER_SAMPLE_ROWS = 200;
/** How far below a row its columns are examined. */
const ROWS_COMPARED = 10;

type CellClass = 'text' | 'number' | 'date' | 'other';

interface SampledRow {
  row: number;
  cells: Map<number, { look: CellClass; number: number }>;
  /** Whether the row is a label and its value, such as `Coach:` beside a name. */
  isLabelled: boolean;
}

export interface HeaderGuess {
  /** -1 in an empty sheet. */
  row: number;
  /** False where the row looks like data, or where what lies above it looks like a table. */
  certain: boolean;
}

type Cells = Pick<SheetData, 'blocks' | 'strings'>;

/**
 * Finds the row of column names below any titles and notes; -1 in an empty sheet. It goes by the cells alone, not by
 * the columns' types.
 */
export function findHeaderRow(sheet: Cells): number {
  const rows = sampleRows(sheet);
  return rows[headerIndex(rows, firstWideIndex(rows))]?.row ?? -1;
}

/** Like `findHeaderRow`, and says whether it is certain. Only workers need that, so pages load the other. */
export function guessHeaderRow(sheet: Cells): HeaderGuess {
  const rows = sampleRows(sheet);
  if (rows.length === 0) return { row: -1, certain: true };
  const first = firstWideIndex(rows);
  const index = headerIndex(rows, first);
  const skipped = rows
    .slice(0, index)
    .filter(({ cells, isLabelled }) => !isLabelled && cells.size >= rows[first]!.cells.size);
  const doubtful = looksLikeData(rows, index) || mayBeNotes(rows, index) || mayStartHigher(rows, index);
  return { row: rows[index]!.row, certain: !doubtful && skipped.length < 3 };
}

function firstWideIndex(rows: SampledRow[]): number {
  const width = tableWidth(rows);
  let index = rows.findIndex(({ cells }) => cells.size > width / 2);
  // A header may be blank above most of the columns.
  while (index > 0 && looksLikeData(rows, index) && !followsGap(rows, index)) index--;
  return index;
}

function headerIndex(rows: SampledRow[], first: number): number {
  const width = tableWidth(rows);
  let index = first;
  for (let later = first + 1; later < rows.length; later++) if (outranks(rows, later, index, width)) index = later;
  return index;
}

/** Whether, with only text to go by, the note above the header could as well be a short row of the table. */
function mayStartHigher(rows: SampledRow[], index: number): boolean {
  const above = rows[index - 1];
  if (!above || above.isLabelled || above.cells.size < 2 || namedColumns(rows, index).length > 0) return false;
  return !followsGap(rows, index) || above.cells.size >= rows[index]!.cells.size;
}

/** Whether a few rows of text, then the only blank row, then more text, could as well be notes above the table. */
function mayBeNotes(rows: SampledRow[], index: number): boolean {
  const gaps = rows.flatMap((_, at) => (at > index && followsGap(rows, at) ? at : []));
  const [later = Infinity] = gaps;
  if (gaps.length !== 1 || later - index > 3 || rows.length - later <= later - index + 1) return false;
  const [above, below] = [rows[index]!.cells, rows[later]!.cells];
  return (above.size <= 2 || below.size > above.size) && [...below.values()].every(({ look }) => look === 'text');
}

function lookOf(kind: number): CellClass {
  if (kind === Kind.Number || kind === FieldKind.Digits || (kind >= FieldKind.Integer && kind < FieldKind.Doubtful))
    return 'number';
  if (kind === Kind.Date || (kind >= FieldKind.Date && kind <= FieldKind.EitherFirst)) return 'date';
  return kind === Kind.Boolean || kind === FieldKind.Boolean || kind === Kind.Error ? 'other' : 'text';
}

function sampleRows({ blocks, strings }: Cells): SampledRow[] {
  const rows: SampledRow[] = [];
  for (const block of blocks) {
    const { firstRow, rowStarts, kinds, numbers, columns } = block;
    for (let row = firstRow; row < endRow(block); row++) {
      const cells: SampledRow['cells'] = new Map();
      let isLabelled = false;
      for (let cell = rowStarts[row - firstRow]!; cell < rowStarts[row - firstRow + 1]!; cell++) {
        const [look, number] = [lookOf(kinds[cell]!), numbers[cell]!];
        const text = kinds[cell] === Kind.SharedText ? sharedString(strings, number) : textAt(block, cell);
        if (cells.size === 0) isLabelled = /[:：]\s*$/.test(text.slice(-9));
        else if (cells.size === 1 && /[:：]\s*$/.test(text.slice(-9))) isLabelled = false;
        if (look !== 'text' || text.trim()) cells.set(columns[cell]!, { look, number });
      }
      if (cells.size > 0 && rows.push({ row, cells, isLabelled }) === HEADER_SAMPLE_ROWS) return rows;
    }
  }
  return rows;
}

/** The width of the row that holds the middle cell, when rows are ranked by width: short notes weigh little. */
function tableWidth(rows: SampledRow[]): number {
  const widths = rows.map(({ cells }) => cells.size).sort((one, other) => other - one);
  let cellsToMiddle = widths.reduce((sum, width) => sum + width, 0) / 2;
  // One long row does not make a short table wide.
  const middle = Math.min(widths.find((width) => (cellsToMiddle -= width) <= 0) ?? 0, Math.max(2, widths[1] ?? 0));
  // Many lines of notes can outweigh a short table, which then is the last thing on the sheet.
  const [beforeLast = 0, last = 0] = rows.slice(-2).map(({ cells }) => cells.size);
  return rows.length < HEADER_SAMPLE_ROWS ? Math.max(middle, Math.min(beforeLast, last)) : middle;
}

function followsGap(rows: SampledRow[], index: number): boolean {
  return rows[index]!.row > rows[index - 1]!.row + 1;
}

/** What most of a column's cells look like, just below a row. */
function lookBelow(rows: SampledRow[], index: number, column: number): CellClass | undefined {
  const looks = rows.slice(index + 1, index + 1 + ROWS_COMPARED).flatMap(({ cells }) => cells.get(column)?.look ?? []);
  return looks.find((look) => looks.filter((other) => other === look).length > looks.length / 2);
}

/** The columns in which a row has a name, and numbers or dates lie below it. */
function namedColumns(rows: SampledRow[], index: number): number[] {
  const named = [...rows[index]!.cells].filter(
    ([column, { look }]) => look === 'text' && (lookBelow(rows, index, column) ?? 'text') !== 'text',
  );
  return named.map(([column]) => column);
}

function looksLikeData(rows: SampledRow[], index: number): boolean {
  const typed = [...rows[index]!.cells].filter(([, { look }]) => look !== 'text');
  if (typed.length === 0 || namedColumns(rows, index).length > 0) return false;
  if (typed.every(([column, { look }]) => look !== (lookBelow(rows, index, column) ?? look))) return false;
  // Years, sizes and week numbers name columns too.
  const numbers = typed.map(([, { number }]) => number);
  const steps = new Set(numbers.slice(1).map((number, at) => number - numbers[at]!));
  const areYears = numbers.every((number) => Number.isInteger(number) && number >= 1900 && number <= 2100);
  const isSeries = numbers.length > 2 && steps.size === 1 && !steps.has(0);
  return !((areYears || isSeries) && typed.length < rows[index]!.cells.size);
}

/** Whether a later row is the header, and the earlier one only a wide title, a note or a row of group names. */
function outranks(rows: SampledRow[], later: number, earlier: number, width: number): boolean {
  const [above, below] = [rows[earlier]!.cells, rows[later]!.cells];
  const afterGap = followsGap(rows, later);
  const between = rows.slice(earlier, later);
  const isWider = between.every(({ cells }) => cells.size < below.size);
  const typed = [...below.values()].filter(({ look }) => look !== 'text').length;
  // Only a run of years or dates can be names that are not text.
  if (typed > 0 && (typed < 2 || !afterGap || !isWider || looksLikeData(rows, later))) return false;
  if (below.size < above.size) return false;
  if (between.every(({ isLabelled, cells }) => isLabelled || cells.size < above.size))
    return afterGap || (isWider && below.size >= width);
  if (below.size < width) return false;
  // A note such as `Season, 2025` ends with a number, where the table below the blank row has a column of text.
  const endsNotes = [...rows[later - 1]!.cells].some(
    ([column, { look }]) => look !== 'text' && lookBelow(rows, later, column) === 'text',
  );
  if (afterGap && endsNotes && later - earlier <= 2 && rows.length - later > 2) return true;
  const named = namedColumns(rows, later);
  if (!isWider) {
    // A table whose header is followed by a blank row, or a second table further down, must keep its rows.
    const isNotes = later - earlier <= 2 && (width <= 2 || looksLikeData(rows, earlier));
    return afterGap && isNotes && named.length > 0 && (later - earlier === 1 || width > 1);
  }
  // The later row wins if it alone names a column of numbers, or else if it follows a few notes and a blank row.
  if (named.some((column) => between.every(({ cells }) => !cells.has(column)))) return afterGap || later - earlier <= 3;
  return afterGap && later - earlier <= ROWS_COMPARED && (named.length + typed > 0 || below.size > above.size + 1);
}
