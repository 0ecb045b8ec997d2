import { blockIndexFrom, type CellBlock, endRow, Kind, textAt } from './cell-block.js';
import { ValuePacker } from './pack-rows.js';

/** A block this small is packed again with the rows that follow it, so that adding row by row leaves few blocks. */
const SMALL_BLOCK_CELLS = 256;

/** Writes rows over the blocks' cells. `undefined` leaves a cell as it is; `null` empties it. */
export function overlayRows(blocks: CellBlock[], rows: (readonly unknown[])[], top: number, left: number): void {
  const bottom = top + rows.length;
  let first = blockIndexFrom(blocks, top);
  let end = first;
  while (end < blocks.length && blocks[end]!.firstRow < bottom) end++;
  if (first > 0 && blocks[first - 1]!.kinds.length < SMALL_BLOCK_CELLS) first--;

  const packer = new ValuePacker();
  let nextNewRow = top;
  const packNewRowsBefore = (row: number): void => {
    for (; nextNewRow < Math.min(row, bottom); nextNewRow++) packRow(packer, nextNewRow, rows[nextNewRow - top]!, left);
  };
  for (const block of blocks.slice(first, end)) {
    packNewRowsBefore(block.firstRow);
    for (let row = block.firstRow; row < endRow(block); row++) packRow(packer, row, rows[row - top] ?? [], left, block);
    nextNewRow = Math.max(nextNewRow, endRow(block));
  }
  packNewRowsBefore(bottom);
  blocks.splice(first, end - first, ...packer.builder.finish());
}

function packRow(packer: ValuePacker, row: number, values: readonly unknown[], left: number, old?: CellBlock): void {
  let cell = old?.rowStarts[row - old.firstRow] ?? 0;
  const end = old?.rowStarts[row - old.firstRow + 1] ?? 0;
  const keepCellsBefore = (column: number): void => {
    for (; old && cell < end && old.columns[cell]! < column; cell++) {
      const format = old.formats[cell] ?? 0;
      packer.addCell(old.columns[cell]!, old.kinds[cell]!, old.numbers[cell]!, format, textAt(old, cell));
    }
  };
  packer.builder.startRow(row);
  values.forEach((value, offset) => {
    if (value === undefined) return;
    keepCellsBefore(left + offset);
    const replaces = old && cell < end && old.columns[cell] === left + offset;
    // A format suits the kind of value that it was chosen for: 45 under a date's format would show a day in 1900.
    const keepsFormat = replaces && old.kinds[cell] === (value instanceof Date ? Kind.Date : Kind.Number);
    packer.add(left + offset, value, keepsFormat ? old.formats[cell] : 0);
    if (replaces) cell++;
  });
  keepCellsBefore(Infinity);
}
