import type { Merge } from '../../model/addresses.js';
import { MAX_COLUMNS, MAX_ROWS } from '../../model/cell-block.js';
import { type Format, FORMATS } from '../formats.js';

const ROWS_PER_BAND = 64;

const overlap = (one: Merge, other: Merge): boolean =>
  one.row < other.row + other.rowSpan &&
  other.row < one.row + one.rowSpan &&
  one.column < other.column + other.columnSpan &&
  other.column < one.column + one.columnSpan;

/** Excel offers to repair a file whose merged areas overlap, or lie outside the sheet. Of two that overlap, the first stays. */
export function soundMerges(merges: readonly Merge[], format: Format): { kept: Merge[]; refused: Merge[] } {
  const { rows = MAX_ROWS, columns = MAX_COLUMNS } = FORMATS[format];
  const [kept, refused]: [Merge[], Merge[]] = [[], []];
  const bands: Merge[][] = [];
  for (const merge of merges) {
    const { row, column, rowSpan, columnSpan } = merge;
    const isWhole = [row, column, rowSpan - 1, columnSpan - 1].every((number) => number === number >>> 0);
    if (!isWhole || rowSpan * columnSpan === 1 || row >= rows || column >= columns) continue;
    const [first, last] = [row, Math.min(rows, row + rowSpan) - 1].map((each) => Math.floor(each / ROWS_PER_BAND));
    const crossed = Array.from({ length: last! - first! + 1 }, (_, band) => (bands[first! + band] ??= []));
    if (crossed.some((band) => band.some((other) => overlap(merge, other)))) refused.push(merge);
    else for (const list of [kept, ...crossed]) list.push(merge);
  }
  return { kept, refused };
}
