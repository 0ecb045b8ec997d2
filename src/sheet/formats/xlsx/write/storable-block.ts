import { type CellBlock, Kind } from '../../../model/cell-block.js';
import { ValuePacker } from '../../../model/pack-rows.js';
import type { SheetData } from '../../../model/sheet-data.js';
import { Sheet } from '../../../model/sheet.js';
import { EXCEL_WORKBOOK } from '../../format.js';
import { FormatTable } from '../../reading/format-table.js';
import { CellLooks } from '../../writing/cell-look.js';
import type { Losses } from '../../writing/losses.js';
import { isShowableTime, storable } from '../../writing/storable.js';

const { cellLength } = EXCEL_WORKBOOK;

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
export function storableBlock(
  excerpt: SheetData,
  losses: Losses,
  withLooks: boolean,
): { block: CellBlock; codes: string[]; widths: number[] } {
  const block = excerpt.blocks[0]!;
  if (isStorable(block) && excerpt.columnTypes.length === 0) return { block, codes: excerpt.formats, widths: [] };
  const sheet = new Sheet(excerpt);
  const looks = new CellLooks(sheet);
  const table = new FormatTable();
  // Given as one long row, the cells stay in one block, and keep their order.
  const packer = new ValuePacker();
  packer.builder.startRow(0);
  sheet.eachCell((row, column, value, format) => {
    const code = withLooks ? looks.formatOf(value, excerpt.formats[format]!, row, column) : 'General';
    const kept = storable(value, row, column, losses, cellLength);
    if (kept === '') packer.addCell(column, Kind.Text, 0, 0, '');
    else packer.add(column, kept, table.indexOf(code));
  });
  const { kinds, numbers, formats, text, textStarts } = packer.builder.finish()[0]!;
  return { block: { ...block, kinds, numbers, formats, text, textStarts }, codes: table.codes, widths: looks.widths };
}
