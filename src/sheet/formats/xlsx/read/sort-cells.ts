import { type CellBlock, MAX_COLUMNS, textAt } from '../../../model/cell-block.js';
import { ValuePacker } from '../../../model/pack-rows.js';
import type { ScannedRows } from './scan-rows.js';

/** Packs cells that came in any order. Of two at one address, the later one counts. */
export function sortCells(batches: ScannedRows[]): CellBlock[] {
  const cells = batches.flatMap(({ blocks, trueRows }) =>
    blocks.flatMap((block) =>
      Array.from(block.columns, (column, cell) => ({
        block,
        cell,
        place: trueRows[block.firstRow + cell]! * MAX_COLUMNS + column,
      })),
    ),
  );
  cells.sort((one, other) => one.place - other.place);
  const packer = new ValuePacker();
  let row = -1;
  cells.forEach(({ block, cell, place }, index) => {
    if (cells[index + 1]?.place === place) return;
    if (Math.floor(place / MAX_COLUMNS) > row) packer.builder.startRow((row = Math.floor(place / MAX_COLUMNS)));
    packer.addCell(
      block.columns[cell]!,
      block.kinds[cell]!,
      block.numbers[cell]!,
      block.formats[cell] ?? 0,
      textAt(block, cell),
    );
  });
  return packer.builder.finish();
}
