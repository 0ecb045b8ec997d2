import { defaultDateFormat } from '../../model/serial-dates.js';
import type { Sheet } from '../../model/sheet.js';
import { writtenFormat } from '../../model/written-format.js';
import type { Filled } from './storable.js';

const DEFAULT_WIDTH = 9;
const MAX_FITTED_WIDTH = 50;
const PADDING = 2;

/** Gives a text file's cells the formats that show them as they were written, and notes how wide columns must be. */
export class CellLooks {
  /** By column, where the default is too narrow. A spreadsheet program shows `###` for a number or date that does not fit. */
  readonly widths: number[] = [];
  readonly #sheet: Sheet;

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
  }

  formatOf(value: Filled, own: string, row: number, column: number): string {
    const isField = this.#sheet.data.columnTypes.length > 0 && own === 'General';
    const written = isField ? this.#sheet.text(row, column) : '';
    const code = (isField && writtenFormat(written, value)) || own;
    const isDate = value instanceof Date;
    const length =
      isDate && code === 'General'
        ? defaultDateFormat(value.getTime()).length
        : isDate
          ? Math.max(written.length, code.length)
          : written.length;
    if (length + 1 > (this.widths[column] ?? DEFAULT_WIDTH))
      this.widths[column] = Math.min(length + PADDING, MAX_FITTED_WIDTH);
    return code;
  }
}

/** A column keeps a width that it has. Otherwise it gets the greatest that was asked for. */
export function fittedWidths(
  given: (number | undefined)[],
  asked: ArrayLike<number | undefined>[],
): (number | undefined)[] {
  const widths = [...given];
  for (const each of asked) {
    Array.from(each).forEach((width, column) => {
      if (width) widths[column] = given[column] ?? Math.max(widths[column] ?? 0, width);
    });
  }
  return widths;
}
