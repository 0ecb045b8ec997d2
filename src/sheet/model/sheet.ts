import { BobbinError } from '../../common/errors.js';
import { type Address, cellName, type Merge, parseAddress } from './addresses.js';
import { blockIndexFrom, endRow, type Value } from './cell-block.js';
import { findHeader, type Header } from './header.js';
import { overlayRows } from './overlay-rows.js';
import { asRows, type RowInput } from './pack-rows.js';
import { say } from './phrases.js';
import { formatAt, readCell, shownAt, valueAt } from './read-cell.js';
import { type RecordOptions, type SheetRecord, sheetRecords } from './records.js';
import type { SheetData } from './sheet-data.js';

export interface AddRowsOptions {
  /** An address such as `B3`, a row from 0, or -1 for the row after the last. The default is A1. */
  origin?: string | number | Address | { r: number; c: number };
}

/** `format` is an index into the sheet's `formats`. */
export type CellVisitor = (row: number, column: number, value: NonNullable<Value>, format: number) => void;

/** Past this width, `rows()` gives one frozen array for all blank rows, so that they cost nothing. */
const WIDE_SHEET = 256;

const MEASURED = Symbol();

/**
 * A grid of values. Rows and columns count from 0, and (0, 0) is A1.
 * It has no `#` members, because those throw when it is used through a Proxy, as in the reactive state of Vue.
 */
export class Sheet {
  [MEASURED] = { blocks: 0, columnCount: 0, cellCount: 0 };

  /** `data` is the sheet as plain data: `new Sheet(data)` in another worker gives the same sheet. */
  constructor(readonly data: SheetData) {}

  get name(): string {
    return this.data.name;
  }

  get hidden(): boolean {
    return this.data.hidden;
  }

  set hidden(hidden: boolean) {
    this.data.hidden = hidden;
  }

  /** The rows that are hidden by hand, by a filter or in a closed group, in ascending order. */
  get hiddenRows(): number[] {
    return (this.data.hiddenRows ??= []);
  }

  get merges(): Merge[] {
    return this.data.merges;
  }

  get columnWidths(): (number | undefined)[] {
    return this.data.columnWidths;
  }

  get formats(): readonly string[] {
    return this.data.formats;
  }

  /** Up to the last row that holds a value. */
  get rowCount(): number {
    const last = this.data.blocks.at(-1);
    return last ? endRow(last) : 0;
  }

  /** Up to the last column that holds a value. */
  get columnCount(): number {
    return measure(this).columnCount;
  }

  /** How many cells hold a value. */
  get cellCount(): number {
    return measure(this).cellCount;
  }

  value(row: number, column: number): Value {
    return readCell(this.data, row, column, valueAt) ?? null;
  }

  /**
   * The cell as its number format shows it; in a text file, the field exactly as written. With a `locale`, numbers have
   * its separators, and dates its short form and month names.
   */
  text(row: number, column: number, locale?: string): string {
    const read: typeof shownAt = locale ? (block, cell, data) => shownAt(block, cell, data, locale) : shownAt;
    return readCell(this.data, row, column, read) ?? '';
  }

  /** The address that the cell links to. One inside the workbook starts with `#`. */
  link(row: number, column: number): string | null {
    return this.data.links?.get(cellName(row, column)) ?? null;
  }

  /** The cell's format code, such as `0.00`, or `General`. */
  numberFormat(row: number, column: number): string {
    return readCell(this.data, row, column, formatAt) ?? 'General';
  }

  /** Visits the cells that hold a value, in reading order, in the rows from `fromRow` up to `toRow`. */
  eachCell(visit: CellVisitor, fromRow = 0, toRow = Infinity): void {
    const { blocks } = this.data;
    for (let index = blockIndexFrom(blocks, fromRow); index < blocks.length; index++) {
      const block = blocks[index]!;
      const { firstRow, rowStarts, columns, formats } = block;
      if (firstRow >= toRow) return;
      const hasFormats = formats.length > 0;
      for (let row = Math.max(fromRow, firstRow), last = Math.min(toRow, endRow(block)); row < last; row++) {
        for (let cell = rowStarts[row - firstRow]!, end = rowStarts[row - firstRow + 1]!; cell < end; cell++) {
          visit(row, columns[cell]!, valueAt(block, cell, this.data), hasFormats ? formats[cell]! : 0);
        }
      }
    }
  }

  /** The rows that hold a value, from `fromRow` on. */
  *filledRows(fromRow = 0): Generator<number> {
    const { blocks } = this.data;
    for (const block of blocks.slice(blockIndexFrom(blocks, fromRow))) {
      const { firstRow, rowStarts } = block;
      for (let row = Math.max(fromRow, firstRow); row < endRow(block); row++) {
        if (rowStarts[row - firstRow]! < rowStarts[row - firstRow + 1]!) yield row;
      }
    }
  }

  /** Every row from the first, each `columnCount` long, with `null` for an empty cell. */
  *rows(): Generator<Value[]> {
    const blank = Array.from<unknown, Value>({ length: this.columnCount }, () => null);
    const sharedBlank = blank.length > WIDE_SHEET && (Object.freeze(blank.slice()) as Value[]);
    let row = 0;
    for (const block of this.data.blocks.slice()) {
      const { firstRow, rowStarts, columns } = block;
      for (const last = endRow(block); row < last; row++) {
        const start = row < firstRow ? 0 : rowStarts[row - firstRow]!;
        const end = row < firstRow ? 0 : rowStarts[row - firstRow + 1]!;
        const values = (start === end && sharedBlank) || blank.slice();
        for (let cell = start; cell < end; cell++) values[columns[cell]!] = valueAt(block, cell, this.data);
        yield values;
      }
    }
  }

  /** The header row, found below any title rows unless it is given, and each column's key. */
  header({ headerRow = this.data.headerRow }: RecordOptions = {}): Header {
    return findHeader(this, headerRow);
  }

  /** An object for each row below the header that is not blank. */
  records(options?: RecordOptions): SheetRecord[] {
    return [...sheetRecords(this, this.header(options))];
  }

  /** Writes rows over the cells from `origin` on. A hole or `undefined` leaves a cell as it is; `null` empties it. */
  addRows(rows: Iterable<RowInput>, { origin = 0 }: AddRowsOptions = {}): this {
    const { row, column } = originAddress(origin, this.rowCount);
    overlayRows(this.data.blocks, [...asRows(rows)], row, column);
    this[MEASURED] = { blocks: 0, columnCount: 0, cellCount: 0 };
    return this;
  }
}

function originAddress(origin: NonNullable<AddRowsOptions['origin']>, rowCount: number): Address {
  let address: Address | undefined;
  if (typeof origin === 'string') address = parseAddress(origin);
  else if (typeof origin === 'number') address = { row: origin, column: 0 };
  else address = 'r' in origin ? { row: origin.r, column: origin.c } : origin;
  if (address?.row === -1) address = { ...address, row: rowCount };
  if (address && [address.row, address.column].every((index) => index === index >>> 0)) return address;
  throw new BobbinError('invalid-config', say('badOrigin', { origin: JSON.stringify(origin) }));
}

/** Blocks are appended while a file is read, so only the new ones are counted. */
function measure({ data: { blocks }, [MEASURED]: measured }: Sheet): { columnCount: number; cellCount: number } {
  for (; measured.blocks < blocks.length; measured.blocks++) {
    measured.columnCount = Math.max(measured.columnCount, blocks[measured.blocks]!.columnCount);
    measured.cellCount += blocks[measured.blocks]!.kinds.length;
  }
  return measured;
}
