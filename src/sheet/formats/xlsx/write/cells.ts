import { columnName } from '../../../model/addresses.js';
import { type CellBlock, Kind, textAt } from '../../../model/cell-block.js';
import { defaultDateFormat, serialToTime, timeToSerial } from '../../../model/serial-dates.js';
import { ByteWriter, snippet, type Snippet } from './byte-writer.js';
import { DATE_FORMATS } from './styles.js';
import { textElement } from './xml.js';

const TYPES = ['', 's', 'b', 'e', 'd', 'inlineStr'];
const Type = { Number: 0, Shared: 1, Boolean: 2, Error: 3, Date: 4, Inline: 5 };
const ROW_START = snippet('<row r="');
const ROW_START_END = snippet('">');
const HIDDEN_ROW_START_END = snippet('" hidden="1">');
const ROW_END = snippet('</row>');
const VALUE_END = snippet('</v></c>');
const INLINE_END = snippet('</is></c>');
/** More than a cell and its row's tags can take, apart from any text. */
const CELL_BYTES = 192;

export interface CellSettings {
  /** Of the block's distinct strings in the workbook's table. Empty where they stay in their cells. */
  indexes: number[];
  /** By cell, which of those it holds. */
  places: Int32Array;
  /** The cell style for each of the sheet's number formats. */
  styles: number[];
  cellDates?: boolean;
  /** Those in the block, and in the gap above it. */
  hiddenRows: number[];
}

/** Where each cell's parts lie in the XML. */
export interface CellMarks {
  /** The last digit of its address. */
  digits: Int32Array;
  valueStarts: Int32Array;
  valueEnds: Int32Array;
}

/** Kept from block to block, since fresh memory costs more than filling it. */
const out = new ByteWriter();

/** Writes one block's `<row>` elements. Each row and cell has its address, which is optional, but some readers need it. */
export class RowsXml implements CellMarks {
  readonly digits: Int32Array;
  readonly valueStarts: Int32Array;
  readonly valueEnds: Int32Array;
  /** By column, the width that its dates need: Excel shows `####` for one that does not fit. */
  readonly dateWidths: Uint8Array;
  readonly #block: CellBlock;
  readonly #settings: CellSettings;
  /** What follows an address, by style and type. */
  readonly #attributes: Snippet[] = [];
  /** A cell's start up to its row's number, by column. */
  readonly #addresses: Snippet[];
  readonly #rowNumber = { words: new Int32Array(2), length: 0 };

  constructor(block: CellBlock, settings: CellSettings) {
    this.#block = block;
    this.#settings = settings;
    this.#addresses = Array.from({ length: block.columnCount }, (_, column) => snippet(`<c r="${columnName(column)}`));
    this.dateWidths = new Uint8Array(block.columnCount);
    this.digits = new Int32Array(block.kinds.length);
    this.valueStarts = new Int32Array(block.kinds.length);
    this.valueEnds = new Int32Array(block.kinds.length);
  }

  /** The bytes are good until the next block is written. */
  write(): Uint8Array<ArrayBuffer> {
    out.length = 0;
    this.#writeRows();
    return out.written;
  }

  #writeRows(): void {
    const { firstRow, rowStarts } = this.#block;
    const { hiddenRows } = this.#settings;
    let nextHidden = 0;
    for (let offset = 0; offset < rowStarts.length - 1; offset++) {
      if (rowStarts[offset] === rowStarts[offset + 1]) continue;
      const row = firstRow + offset;
      while (nextHidden < hiddenRows.length && hiddenRows[nextHidden]! < row)
        this.#writeRow(hiddenRows[nextHidden++]!, 0, 0, true);
      const isHidden = nextHidden < hiddenRows.length && hiddenRows[nextHidden] === row;
      if (isHidden) nextHidden++;
      this.#writeRow(row, rowStarts[offset]!, rowStarts[offset + 1]!, isHidden);
    }
  }

  #writeRow(row: number, firstCell: number, endCell: number, isHidden: boolean): void {
    const { columns, formats } = this.#block;
    out.reserve(CELL_BYTES);
    out.snippet(ROW_START);
    out.numberToRepeat(row + 1, this.#rowNumber);
    out.snippet(isHidden ? HIDDEN_ROW_START_END : ROW_START_END);
    for (let cell = firstCell; cell < endCell; cell++) {
      out.reserve(CELL_BYTES);
      out.snippet(this.#addresses[columns[cell]!]!);
      out.snippet(this.#rowNumber);
      this.digits[cell] = out.length - 1;
      this.#writeValue(cell, formats.length > 0 ? this.#settings.styles[formats[cell]!]! : 0);
    }
    out.snippet(ROW_END);
  }

  #writeValue(cell: number, style: number): void {
    const block = this.#block;
    const settings = this.#settings;
    const kind = block.kinds[cell];
    let number = block.numbers[cell]!;
    let text = '';
    let type = Type.Number;
    if (kind === Kind.Text && settings.indexes.length > 0) {
      type = Type.Shared;
      number = settings.indexes[settings.places[cell]!]!;
    } else if (kind === Kind.Text) [type, text] = [Type.Inline, textElement(textAt(block, cell))];
    else if (kind === Kind.Error) [type, text] = [Type.Error, textAt(block, cell)];
    else if (kind === Kind.Boolean) type = Type.Boolean;
    else if (kind === Kind.Date) {
      const time = number;
      style ||= this.#defaultDateStyle(time, block.columns[cell]!);
      number = timeToSerial(time);
      // No day count stands for 30 December 1899, the day before Excel's day 0.
      if (settings.cellDates || serialToTime(number) !== time) [type, text] = [Type.Date, new Date(time).toISOString()];
    }

    out.snippet((this.#attributes[style * TYPES.length + type] ??= attributesOf(style, type)));
    this.valueStarts[cell] = out.length;
    if (text) out.text(text, CELL_BYTES);
    else out.number(number);
    this.valueEnds[cell] = out.length;
    out.snippet(type === Type.Inline ? INLINE_END : VALUE_END);
  }

  #defaultDateStyle(time: number, column: number): number {
    const code = defaultDateFormat(time);
    this.dateWidths[column] = Math.max(this.dateWidths[column]!, code.length + 1);
    return DATE_FORMATS.indexOf(code) + 1;
  }
}

function attributesOf(style: number, type: number): Snippet {
  const attributes = (style ? ` s="${style}"` : '') + (type ? ` t="${TYPES[type]}"` : '');
  return snippet(`"${attributes}>${type === Type.Inline ? '<is>' : '<v>'}`);
}
