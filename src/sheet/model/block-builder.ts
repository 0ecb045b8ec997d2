import type { CellBlock } from './cell-block.js';

/** Small enough to pack, copy or decode in a millisecond or two. */
export const CELLS_PER_BLOCK = 32_768;
/** A block spends four bytes on an empty row, so a longer gap starts a new one. */
const MAX_ROW_GAP = 64;

type NumberArray = Uint8Array | Uint16Array | Uint32Array | Float64Array;

export function doubled<Numbers extends NumberArray>(array: Numbers): Numbers {
  const larger = new (array.constructor as new (length: number) => Numbers)(array.length * 2);
  larger.set(array);
  return larger;
}

/** Collects the text of a block's cells. */
export interface TextSource {
  /** Hands over all that was collected, and starts anew. */
  take(): string;
}

/** Packs cells, given in reading order, into blocks. */
export class BlockBuilder {
  /** The finished blocks. The caller may take them out at any time. */
  readonly blocks: CellBlock[] = [];
  readonly #text: TextSource;
  #firstRow = 0;
  #row = 0;
  /** Rows from the block's first to the last that has a cell. */
  #rowCount = 0;
  #cellCount = 0;
  #columnCount = 0;
  #hasFormats = false;
  #rowStarts = new Uint32Array(16);
  #columns = new Uint16Array(16);
  #kinds = new Uint8Array(16);
  #numbers = new Float64Array(16);
  #formats = new Uint16Array(16);
  #textStarts = new Uint32Array(16);

  constructor(text: TextSource) {
    this.#text = text;
  }

  /** Call it before collecting any of the row's text, since it may finish a block. */
  startRow(row: number): void {
    if (this.#cellCount >= CELLS_PER_BLOCK || row - this.#firstRow - this.#rowCount > MAX_ROW_GAP) this.#finishBlock();
    if (this.#cellCount === 0) this.#firstRow = row;
    this.#row = row;
  }

  /** `textEnd` is the length of the block's text so far, with this cell's. */
  add(column: number, kind: number, number: number, format: number, textEnd: number): void {
    const cell = this.#cellCount;
    if (this.#firstRow + this.#rowCount <= this.#row) this.#openRow();
    if (cell + 1 === this.#kinds.length) this.#grow();
    this.#columns[cell] = column;
    this.#kinds[cell] = kind;
    this.#numbers[cell] = number;
    this.#formats[cell] = format;
    this.#textStarts[cell + 1] = textEnd;
    this.#cellCount = cell + 1;
    if (format !== 0) this.#hasFormats = true;
    if (column >= this.#columnCount) this.#columnCount = column + 1;
  }

  finish(): CellBlock[] {
    this.#finishBlock();
    return this.blocks;
  }

  /** Drops all that was added, and keeps the buffers. */
  clear(): void {
    this.blocks.length = this.#cellCount = this.#rowCount = this.#columnCount = 0;
    this.#hasFormats = false;
  }

  #openRow(): void {
    const rowCount = this.#row - this.#firstRow + 1;
    while (rowCount >= this.#rowStarts.length) this.#rowStarts = doubled(this.#rowStarts);
    while (this.#rowCount < rowCount) this.#rowStarts[this.#rowCount++] = this.#cellCount;
  }

  #grow(): void {
    this.#columns = doubled(this.#columns);
    this.#kinds = doubled(this.#kinds);
    this.#numbers = doubled(this.#numbers);
    this.#formats = doubled(this.#formats);
    this.#textStarts = doubled(this.#textStarts);
  }

  #finishBlock(): void {
    const [cellCount, rowCount] = [this.#cellCount, this.#rowCount];
    if (cellCount === 0) return;
    const text = this.#text.take();
    this.#rowStarts[rowCount] = cellCount;
    this.blocks.push({
      firstRow: this.#firstRow,
      rowStarts: this.#rowStarts.slice(0, rowCount + 1),
      columnCount: this.#columnCount,
      columns: this.#columns.slice(0, cellCount),
      kinds: this.#kinds.slice(0, cellCount),
      numbers: this.#numbers.slice(0, cellCount),
      formats: this.#formats.slice(0, this.#hasFormats ? cellCount : 0),
      text,
      textStarts: this.#textStarts.slice(0, text ? cellCount + 1 : 0),
    });
    this.#cellCount = this.#rowCount = this.#columnCount = 0;
    this.#hasFormats = false;
  }
}
