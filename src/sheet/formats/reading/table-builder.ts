import { cutOff, tooLarge } from '../../../codecs/errors.js';
import type { Warning } from '../../../common/errors.js';
import type { Merge } from '../../model/addresses.js';
import { type CellBlock, Kind, MAX_COLUMNS, MAX_ROWS, type Value } from '../../model/cell-block.js';
import { ValuePacker } from '../../model/pack-rows.js';
import { parseField } from '../../model/parse-field.js';
import { type SheetData, sheetData, type WorkbookData } from '../../model/sheet-data.js';
import { TypedRows } from '../csv/read/typed-rows.js';
import { FormatTable } from './format-table.js';
import type { Settings } from './options.js';

/** Builds a sheet from cells in reading order, within the limits. */
export class TableBuilder {
  readonly merges: Merge[] = [];
  readonly columnWidths: number[] = [];
  readonly hiddenRows: number[] = [];
  readonly links = new Map<string, string>();
  cellCount = 0;
  readonly #packer = new ValuePacker();
  readonly #formats = new FormatTable();
  readonly #settings: Settings;
  #row = -1;
  #hasFields = false;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  addValue(row: number, column: number, value: Value, format = '', shown = ''): void {
    if (value === null || value === '') return;
    this.#moveTo(row, column, typeof value === 'string' ? value : shown);
    this.#packer.add(column, value, this.#formats.indexOf(format), shown);
  }

  /** For text that is typed by its column, like a field of a CSV file. */
  addField(row: number, column: number, text: string): void {
    if (text === '') return;
    this.#moveTo(row, column, text);
    const { field = Kind.Text, number = 0 } = parseField(text) ?? {};
    this.#packer.addCell(column, field, number, 0, text);
    this.#hasFields = true;
  }

  finish(name: string, warnings: Warning[]): SheetData {
    const { merges, columnWidths } = this;
    const sheet = sheetData(name, {
      merges,
      columnWidths,
      ...(this.links.size > 0 && { links: this.links }),
      hiddenRows: this.hiddenRows.filter((row) => row <= this.#row),
      formats: this.#formats.codes,
      blocks: this.#packer.builder.finish(),
    });
    if (!this.#hasFields) return sheet;
    const rows = new TypedRows(
      { rows: (_, __: CellBlock[], changes) => Object.assign(sheet, changes) },
      0,
      this.#settings,
    );
    rows.add(sheet.blocks);
    warnings.push(...rows.finish());
    return sheet;
  }

  /** For a format that has one sheet. */
  workbook(format: string): WorkbookData {
    const warnings: Warning[] = [];
    return { format, sheets: [this.finish('Sheet1', warnings)], warnings, dropped: [] };
  }

  #moveTo(row: number, column: number, text: string): void {
    const { limits } = this.#settings;
    if (++this.cellCount > limits.cells) throw tooLarge(limits, 'cells');
    if (text.length > limits.cellLength) throw tooLarge(limits, 'cellLength');
    if (!(row >= this.#row && row < MAX_ROWS && column < MAX_COLUMNS)) throw cutOff();
    if (row > this.#row) this.#packer.builder.startRow((this.#row = row));
  }
}
