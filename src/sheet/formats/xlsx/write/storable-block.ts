import { type CellBlock, Kind } from '../../../model/cell-block.js';
import { ValuePacker } from '../../../model/pack-rows.js';
import { Sheet } from '../../../model/sheet.js';
import type { SheetData } from '../../../model/sheet-data.js';
import { FORMATS } from '../../formats.js';
import type { Losses } from '../../writing/losses.js';
import { isShowableTime, storable } from '../../writing/storable.js';

const { cellLength = 0 } = FORMATS.xlsx;

function isStorable({ kinds, numbers, textStarts }: CellBlock): boolean {
  for (let cell = 0; cell < kinds.length; cell++) {
    const kind = kinds[cell]!;
    if (kind === Kind.Text) {
      if (textStarts[cell + 1]! - textStarts[cell]! > cellLength) return false;
    } else if (kind === Kind.Date) {
      if (!isShowableTime(numbers[cell]!)) return false;
    } else if (kind > Kind.Date || !Number.isFinite(numbers[cell])) return false;
  }
  return true;
}

/** The excerpt's block with only what xlsx can hold, and a text file's fields typed. Most blocks already are so. */
export function storableBlock(excerpt: SheetData, losses: Losses): CellBlock {
  const block = excerpt.blocks[0]!;
  if (isStorable(block)) return block;
  // Given as one long row, the cells stay in one block, and keep their order.
  const packer = new ValuePacker();
  packer.builder.startRow(0);
  new Sheet(excerpt).eachCell((row, column, value) => {
    const kept = storable(value, row, column, losses, cellLength);
    if (kept === '') packer.addCell(column, Kind.Text, 0, 0, '');
    else packer.add(column, kept);
  });
  const { kinds, numbers, text, textStarts } = packer.builder.finish()[0]!;
  return { ...block, kinds, numbers, text, textStarts };
}
