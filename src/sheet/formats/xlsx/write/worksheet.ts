import { cellName, type Merge } from '../../../model/addresses.js';
import { EXCEL_WORKBOOK } from '../../format.js';
import { escapeText, MAIN, XML_DECLARATION } from './xml.js';

const MAX_WIDTH = 255;
const DEFAULT_WIDTH = 9;
const { rows: MAX_ROWS, columns: MAX_COLUMNS } = EXCEL_WORKBOOK;

/** A sheet without its cells. */
export interface SheetFrame {
  name: string;
  hidden: boolean;
  veryHidden?: boolean;
  codeName?: string;
  rowCount: number;
  columnCount: number;
  merges: Merge[];
  columnWidths: (number | undefined)[];
}

function range({ row, column, rowSpan, columnSpan }: Merge): string {
  const last = cellName(Math.min(row + rowSpan, MAX_ROWS) - 1, Math.min(column + columnSpan, MAX_COLUMNS) - 1);
  return `${cellName(row, column)}:${last}`;
}

function usedRange({ rowCount, columnCount }: SheetFrame): string {
  return rowCount > 0 ? range({ row: 0, column: 0, rowSpan: rowCount, columnSpan: columnCount }) : 'A1';
}

function columnsXml(widths: SheetFrame['columnWidths']): string {
  let xml = '';
  for (let first = 0, end = 1; first < Math.min(widths.length, MAX_COLUMNS); first = end++) {
    const width = widths[first];
    if (width === undefined || !(width >= 0)) continue;
    while (end < MAX_COLUMNS && widths[end] === width) end++;
    const size = `width="${Math.min(width || DEFAULT_WIDTH, MAX_WIDTH)}" customWidth="1"`;
    xml += `<col min="${first + 1}" max="${end}" ${size}${width === 0 ? ' hidden="1"' : ''}/>`;
  }
  return xml && `<cols>${xml}</cols>`;
}

/** What comes before the rows. Macros know a sheet by its `codeName`. */
export function worksheetHead(sheet: SheetFrame, isActive: boolean): string {
  const codeName = sheet.codeName && escapeText(sheet.codeName);
  return (
    `${XML_DECLARATION}<worksheet xmlns="${MAIN}">${codeName ? `<sheetPr codeName="${codeName}"/>` : ''}` +
    `<dimension ref="${usedRange(sheet)}"/>` +
    `<sheetViews><sheetView${isActive ? ' tabSelected="1"' : ''} workbookViewId="0"/></sheetViews>` +
    `${columnsXml(sheet.columnWidths)}<sheetData>`
  );
}

export function worksheetTail(sheet: SheetFrame, ignoreEC = true): string {
  const merges = sheet.merges.map((merge) => `<mergeCell ref="${range(merge)}"/>`);
  const ignored = `<ignoredErrors><ignoredError sqref="${usedRange(sheet)}" numberStoredAsText="1"/></ignoredErrors>`;
  return (
    `</sheetData>${merges.length > 0 ? `<mergeCells count="${merges.length}">${merges.join('')}</mergeCells>` : ''}` +
    `${ignoreEC ? ignored : ''}</worksheet>`
  );
}
