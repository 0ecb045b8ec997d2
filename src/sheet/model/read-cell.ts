import {
  blockIndexFrom,
  type CellBlock,
  cellIndex,
  endRow,
  Kind,
  sharedString,
  textAt,
  type Value,
} from './cell-block.js';
import { fieldText, fieldValue } from './fields.js';
import { formatValue } from './number-format/format-value.js';
import type { SheetData } from './sheet-data.js';

/** Cells are mostly visited in order, so the block at this index is tried first. It is only a hint, for any sheet. */
let recent = 0;

/** What `read` gives for the cell at a row and column, or `undefined` where that cell is empty. */
export function readCell<Result>(
  data: SheetData,
  row: number,
  column: number,
  read: (block: CellBlock, cell: number, data: SheetData) => Result,
): Result | undefined {
  let block = data.blocks[recent];
  if (!block || row < block.firstRow || row >= endRow(block))
    block = data.blocks[(recent = blockIndexFrom(data.blocks, row))];
  const cell = block && row >= block.firstRow ? cellIndex(block, row, column) : -1;
  return cell < 0 ? undefined : read(block!, cell, data);
}

export function valueAt(block: CellBlock, cell: number, data: SheetData): NonNullable<Value> {
  const kind = block.kinds[cell]!;
  const number = block.numbers[cell]!;
  if (kind === Kind.Number) return number;
  if (kind === Kind.SharedText) return sharedString(data.strings, number);
  if (kind === Kind.Text) return textAt(block, cell);
  if (kind === Kind.Date) return new Date(number);
  if (kind === Kind.Boolean) return number === 1;
  if (kind === Kind.Error) return { error: textAt(block, cell) };
  return fieldValue(kind, number, data.columnTypes[block.columns[cell]!]) ?? fieldText(kind, textAt(block, cell));
}

export function formatAt(block: CellBlock, cell: number, data: SheetData): string {
  return data.formats[block.formats[cell] ?? 0] ?? 'General';
}

export function shownAt(block: CellBlock, cell: number, data: SheetData, locale?: string): string {
  const kind = block.kinds[cell]!;
  const stored = kind === Kind.Text ? '' : textAt(block, cell);
  if (stored && !(locale && (kind === Kind.Number || kind === Kind.Date))) return stored;
  const [value, code] = [valueAt(block, cell, data), formatAt(block, cell, data)];
  // Some files store what their program showed. That gives way to a locale only where the format accounts for it.
  return stored && stored !== formatValue(value, code) ? stored : formatValue(value, code, locale);
}
