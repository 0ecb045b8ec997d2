import { BlockBuilder } from '../../../model/block-builder.js';
import { Kind, MAX_COLUMNS, MAX_ROWS } from '../../../model/cell-block.js';
import { isDateSerial, serialToTime } from '../../../model/serial-dates.js';
import { TextCollector } from '../../../../codecs/encodings/utf8.js';
import { BadXml } from '../../../../codecs/xml/cursor.js';
import { isBlankString } from './shared-strings.js';

export interface KnownStrings {
  stringCount: number;
  blankStrings: Uint8Array;
}

/** What a workbook's other parts say about its cells. */
export interface CellContext extends KnownStrings {
  styleFormats: Uint16Array;
  /** 1 for each format that shows a date. */
  dateFormats: Uint8Array;
  /** Days to add to a date's serial number. */
  dateOffset: number;
  /** The cells may come in any order, and are sorted afterwards. */
  unordered: boolean;
}

/** A cell came before one that was already read. */
export class OutOfOrder extends Error {}

/** Takes a batch's cells as the XML gives them, and packs them. */
export class SheetCells {
  readonly text = new TextCollector();
  readonly builder = new BlockBuilder(this.text);
  /** The address of the last cell met, with or without a value. */
  row = -1;
  column = -1;
  /** Where cells are unordered, each is packed as a row of its own, and this holds their true rows. */
  trueRows: number[] = [];
  hiddenRows: number[] = [];
  /** Where in the batch the last row's tag goes on after its number. The length is 0 where it cannot be copied. */
  rowTailStart = 0;
  rowTailLength = 0;
  isRowHidden = false;
  #context!: CellContext;
  #packedRow = -1;
  #packedColumn = -1;

  start(context: CellContext, previousRow: number): void {
    // A copy has the same hidden class every time. With a task's own, the engine threw the compiled scanner away thrice.
    const { styleFormats, dateFormats, dateOffset, stringCount, blankStrings, unordered } = context;
    this.#context = { styleFormats, dateFormats, dateOffset, stringCount, blankStrings, unordered };
    this.row = previousRow;
    this.column = this.#packedRow = this.#packedColumn = -1;
    this.trueRows = [];
    this.hiddenRows = [];
    this.rowTailLength = 0;
    this.builder.clear();
    this.text.clear();
  }

  enterRow(row: number): void {
    this.row = row;
    this.column = -1;
    if (this.isRowHidden) this.hiddenRows.push(row);
  }

  /** Call it before collecting a cell's text. */
  moveTo(row: number, column: number): void {
    if (row < 0 || row >= MAX_ROWS || column >= MAX_COLUMNS) throw new BadXml();
    this.row = row;
    this.column = column;
    if (this.#context.unordered) this.builder.startRow(this.trueRows.length);
    else if (row > this.#packedRow) {
      this.builder.startRow(row);
      this.#packedRow = row;
      this.#packedColumn = -1;
    }
  }

  addNumber(number: number, style: number): void {
    const { dateFormats, dateOffset } = this.#context;
    const format = this.formatOf(style);
    if (dateFormats[format] === 0 || !isDateSerial(number)) this.add(Kind.Number, number, format);
    else this.add(Kind.Date, serialToTime(number, dateOffset), format);
  }

  addShared(index: number, style: number): void {
    const { stringCount, blankStrings } = this.#context;
    if (index !== index >>> 0 || index >= stringCount) throw new BadXml();
    if (!isBlankString(blankStrings, index)) this.add(Kind.SharedText, index, this.formatOf(style));
  }

  formatOf(style: number): number {
    const { styleFormats } = this.#context;
    return style < styleFormats.length ? styleFormats[style]! : 0;
  }

  add(kind: number, number: number, format: number): void {
    if (this.#context.unordered) this.trueRows.push(this.row);
    else if (this.row !== this.#packedRow || this.column <= this.#packedColumn) throw new OutOfOrder();
    this.#packedColumn = this.column;
    this.builder.add(this.column, kind, number, format, this.text.length);
  }
}
