import { lowerBound } from '../../../common/lower-bound.js';
import { type CellBlock, Kind, sharedString, type StringPage, textAt } from '../../model/cell-block.js';
import type { SheetData } from '../../model/sheet-data.js';

/** A copy that holds its own text in place of indexes into the workbook's strings. */
function withOwnText(block: CellBlock, strings: readonly StringPage[]): CellBlock {
  if (!block.kinds.includes(Kind.SharedText)) return block;
  const kinds = block.kinds.slice();
  const textStarts = new Uint32Array(kinds.length + 1);
  let text = '';
  for (let cell = 0; cell < kinds.length; cell++) {
    const isShared = kinds[cell] === Kind.SharedText;
    if (isShared) kinds[cell] = Kind.Text;
    text += isShared ? sharedString(strings, block.numbers[cell]!) : textAt(block, cell);
    textStarts[cell + 1] = text.length;
  }
  return { ...block, kinds, text, textStarts };
}

/** Just enough of a sheet for a worker to write one block of it, or none, among the rows from `fromRow` up to `toRow`. */
export function excerpt(sheet: SheetData, block: CellBlock | undefined, fromRow: number, toRow: number): SheetData {
  const hiddenRows = sheet.hiddenRows?.slice(
    lowerBound(sheet.hiddenRows, fromRow),
    lowerBound(sheet.hiddenRows, toRow),
  );
  return {
    ...sheet,
    merges: [],
    links: undefined,
    strings: [],
    hiddenRows,
    blocks: block ? [withOwnText(block, sheet.strings)] : [],
  };
}
