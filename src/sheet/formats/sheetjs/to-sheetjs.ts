import { cellName } from '../../model/addresses.js';
import { defaultDateFormat, timeToSerial } from '../../model/serial-dates.js';
import type { Sheet } from '../../model/sheet.js';
import type { Workbook } from '../../model/workbook.js';
import { CellLooks, fittedWidths } from '../writing/cell-look.js';
import { ERROR_CODES, type Filled } from '../writing/storable.js';
import type { SheetJSCell, SheetJSSheet, SheetJSWorkbook } from './sheetjs-types.js';

/** Of Calibri at 11 points, in which spreadsheet programs count widths. */
const DIGIT_PIXELS = 7;
const HIDDEN_WIDTH = 9;

export interface ToSheetJSOptions {
  /** Puts cells in `!data`, row by row, and not under their addresses. */
  dense?: boolean;
  /** Gives dates as `d` cells, and not as numbers with a date format. */
  cellDates?: boolean;
}

export type CellMaker = (value: Filled, format: string, row: number, column: number) => SheetJSCell;

export function sheetJSCell(value: Filled, format: string, cellDates = false): SheetJSCell {
  const z = format === 'General' ? undefined : { z: format };
  if (typeof value === 'string') return { t: 's', v: value, ...z };
  if (typeof value === 'number') return { t: 'n', v: value, ...z };
  if (typeof value === 'boolean') return { t: 'b', v: value, ...z };
  if (value instanceof Date) {
    const shown = z ?? { z: defaultDateFormat(value.getTime()) };
    return cellDates ? { t: 'd', v: value, ...shown } : { t: 'n', v: timeToSerial(value.getTime()), ...shown };
  }
  const code = ERROR_CODES.get(value.error);
  return code === undefined ? { t: 's', v: value.error } : { t: 'e', v: code, w: value.error };
}

function worksheetOf(sheet: Sheet, makeCell: CellMaker, dense: boolean, looks?: CellLooks): SheetJSSheet {
  const rows: SheetJSCell[][] = [];
  const worksheet: SheetJSSheet = dense ? { '!data': rows } : {};
  sheet.eachCell((row, column, value, format) => {
    const own = sheet.formats[format]!;
    const cell = makeCell(value, looks?.formatOf(value, own, row, column) ?? own, row, column);
    if (dense) (rows[row] ??= [])[column] = cell;
    else worksheet[cellName(row, column)] = cell;
  });
  if (sheet.rowCount > 0) worksheet['!ref'] = `A1:${cellName(sheet.rowCount - 1, sheet.columnCount - 1)}`;
  worksheet['!merges'] = sheet.merges.map(({ row, column, rowSpan, columnSpan }) => ({
    s: { r: row, c: column },
    e: { r: row + rowSpan - 1, c: column + columnSpan - 1 },
  }));
  const columns: NonNullable<SheetJSSheet['!cols']> = (worksheet['!cols'] = []);
  fittedWidths(sheet.columnWidths, looks ? [looks.widths] : []).forEach((given, column) => {
    if (given === undefined) return;
    const width = given || HIDDEN_WIDTH;
    columns[column] = { width, wch: width, wpx: Math.round(width * DIGIT_PIXELS), MDW: DIGIT_PIXELS, hidden: !given };
  });
  const hidden: NonNullable<SheetJSSheet['!rows']> = (worksheet['!rows'] = []);
  for (const row of sheet.hiddenRows) if (row < sheet.rowCount) hidden[row] = { hidden: true };
  return worksheet;
}

export function sheetJSWorkbook(
  { sheets, vba, codeName }: { sheets: readonly Sheet[]; vba?: Uint8Array; codeName?: string },
  cellMakerFor: (sheet: Sheet) => CellMaker,
  dense: boolean,
  withLooks = false,
): SheetJSWorkbook {
  return {
    SheetNames: sheets.map(({ name }) => name),
    Sheets: Object.fromEntries(
      sheets.map((sheet) => [
        sheet.name,
        worksheetOf(sheet, cellMakerFor(sheet), dense, withLooks ? new CellLooks(sheet) : undefined),
      ]),
    ),
    Workbook: {
      Sheets: sheets.map(({ data: { name, hidden, veryHidden, codeName } }) => ({
        name,
        Hidden: hidden ? (veryHidden ? 2 : 1) : 0,
        ...(codeName && { CodeName: codeName }),
      })),
      ...(codeName && { WBProps: { CodeName: codeName } }),
    },
    ...(vba && { vbaraw: vba }),
  };
}

/** The workbook as SheetJS's own object, for its `utils` and `write`. */
export function toSheetJS(workbook: Workbook, { dense = false, cellDates }: ToSheetJSOptions = {}): SheetJSWorkbook {
  return sheetJSWorkbook(workbook, () => (value, format) => sheetJSCell(value, format, cellDates), dense);
}
