import { plainSpelling } from './fields.js';

export interface CellError {
  error: string;
}

export type Value = string | number | boolean | Date | CellError | null;

/** What a cell holds. Kinds from `FIRST_FIELD_KIND` on are fields of a text file: see `fields.ts`. */
export const Kind = {
  Text: 0,
  /** Its number is an index into the sheet's shared strings. */
  SharedText: 1,
  Number: 2,
  Boolean: 3,
  /** Its number is milliseconds since 1970. */
  Date: 4,
  Error: 5,
} as const;

export const FIRST_FIELD_KIND = 6;

/** As many columns as a block can address. Spreadsheet programs stop at a quarter of that. */
export const MAX_COLUMNS = 65_536;
/** Far past any program's last row. A file that names a later one is damaged. */
export const MAX_ROWS = 2 ** 25;

/**
 * The filled cells of a run of rows, in reading order, with one entry a cell in each array. Cloning an object a cell
 * would freeze the page; this crosses between threads as one string and a few buffers. A block is never changed.
 */
export interface CellBlock {
  firstRow: number;
  /** Row `firstRow + n` has the cells from `rowStarts[n]` up to `rowStarts[n + 1]`. The last row is never empty. */
  rowStarts: Uint32Array;
  columnCount: number;
  columns: Uint16Array;
  kinds: Uint8Array;
  numbers: Float64Array;
  /** Indexes into the sheet's number formats. Empty where all are 0. */
  formats: Uint16Array;
  /** The cells' own texts, end to end: a string, an error's code, or a value as its source wrote it. See `textAt`. */
  text: string;
  /** Cell `n` has the text from `textStarts[n]` up to `textStarts[n + 1]`. Empty where `text` is. */
  textStarts: Uint32Array;
}

/** `STRINGS_PER_PAGE` shared strings, end to end. */
export interface StringPage {
  text: string;
  textStarts: Uint32Array;
}

export const STRINGS_PER_PAGE = 8192;

function sliceAt({ text, textStarts }: StringPage, index: number): string {
  return text && text.slice(textStarts[index], textStarts[index + 1]);
}

/** A cell's own text. A field has none stored where it is the plain spelling of its number. */
export function textAt(block: CellBlock, cell: number): string {
  return sliceAt(block, cell) || plainSpelling(block.kinds[cell]!, block.numbers[cell]!);
}

export function sharedString(pages: readonly StringPage[], index: number): string {
  const page = pages[(index / STRINGS_PER_PAGE) | 0];
  return page ? sliceAt(page, (index | 0) % STRINGS_PER_PAGE) : '';
}

/** The row after the block's last. */
export function endRow(block: CellBlock): number {
  return block.firstRow + block.rowStarts.length - 1;
}

/** The index of the first block that reaches `row` or lies after it. */
export function blockIndexFrom(blocks: readonly CellBlock[], row: number): number {
  let low = 0;
  let high = blocks.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (endRow(blocks[middle]!) <= row) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index of a cell in the block that spans its row, or -1 where it is empty. */
export function cellIndex({ firstRow, rowStarts, columns }: CellBlock, row: number, column: number): number {
  let low = rowStarts[row - firstRow]!;
  // Columns ascend, so a cell lies no further along than its column, and in a row without gaps exactly there.
  let high = Math.min(rowStarts[row - firstRow + 1]! - 1, low + column);
  if (high >= low && columns[high] === column) return high;
  while (low <= high) {
    const middle = (low + high) >>> 1;
    const found = columns[middle]!;
    if (found === column) return middle;
    if (found < column) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}

/** What to transfer with blocks or string pages that the sender no longer needs. */
export function buffersOf(pieces: readonly (CellBlock | StringPage)[]): ArrayBuffer[] {
  const arrays = pieces.flatMap((piece): unknown[] => Object.values(piece)).filter((part) => ArrayBuffer.isView(part));
  return arrays.map((array) => array.buffer as ArrayBuffer);
}
