import type { Merge } from '../../model/addresses.js';
import { blockIndexFrom, type CellBlock, endRow } from '../../model/cell-block.js';
import type { Sheet } from '../../model/sheet.js';

/** Empty cells take room in text too, so this bounds a span where a sheet is mostly empty. */
const CELLS_PER_SPAN = 131_072;

/** The rows from `fromRow` up to `toRow`, whose cells all lie in one block. */
export interface Span {
  fromRow: number;
  toRow: number;
  block?: CellBlock;
  isLast: boolean;
}

/** Cuts a sheet into runs of rows. Even an empty sheet has one, for what comes before and after its rows. */
export function spansOf({ data: { blocks }, rowCount, columnCount }: Sheet): Span[] {
  const maxRows = Math.ceil(CELLS_PER_SPAN / Math.max(1, columnCount));
  const spans: Span[] = [];
  let toRow = 0;
  do {
    const fromRow = toRow;
    const block = blocks[blockIndexFrom(blocks, fromRow)];
    toRow = block ? Math.min(fromRow + maxRows, endRow(block)) : 0;
    spans.push({
      fromRow,
      toRow,
      block: block && block.firstRow < toRow ? block : undefined,
      isLast: toRow === rowCount,
    });
  } while (toRow < rowCount);
  return spans;
}

export function mergesIn({ fromRow, toRow }: Span, merges: readonly Merge[]): Merge[] {
  return merges.filter(({ row, rowSpan }) => row < toRow && row + rowSpan > fromRow);
}
