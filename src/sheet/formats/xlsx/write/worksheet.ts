import { cellName, type Merge } from '../../../model/addresses.js';
import { EXCEL_WORKBOOK } from '../../format.js';
import type { EntryRule } from '../../writing/options.js';
import { escapeText, MAIN, XML_DECLARATION } from './xml.js';

const MAX_WIDTH = 255;
const DEFAULT_WIDTH = 9;
/** More would fill a small window, which then cannot scroll. */
const MAX_FROZEN_ROWS = 8;
/** Excel refuses a file with a longer one. */
const LONGEST_HINT = 255;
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
  /** The row that is frozen and has the filter's buttons. */
  titleRow?: number;
  entryRules?: readonly EntryRule[];
}

function range({ row, column, rowSpan, columnSpan }: Merge): string {
  const last = cellName(Math.min(row + rowSpan, MAX_ROWS) - 1, Math.min(column + columnSpan, MAX_COLUMNS) - 1);
  return `${cellName(row, column)}:${last}`;
}

function usedRange({ rowCount, columnCount }: SheetFrame): string {
  return rowCount > 0 ? range({ row: 0, column: 0, rowSpan: rowCount, columnSpan: columnCount }) : 'A1';
}

function columnsXml({ columnWidths: widths, entryRules = [] }: SheetFrame, textStyle: number): string {
  let xml = '';
  for (let first = 0, end = 1; first < Math.min(widths.length, MAX_COLUMNS); first = end++) {
    const width = widths[first];
    if (width === undefined || !(width >= 0)) continue;
    while (end < MAX_COLUMNS && widths[end] === width && entryRules.length === 0) end++;
    const style = entryRules[first]?.isText ? ` style="${textStyle}"` : '';
    const size = `width="${Math.min(width || DEFAULT_WIDTH, MAX_WIDTH)}"${style} customWidth="1"`;
    xml += `<col min="${first + 1}" max="${end}" ${size}${width === 0 ? ' hidden="1"' : ''}/>`;
  }
  return xml && `<cols>${xml}</cols>`;
}

function paneXml({ titleRow = -1 }: SheetFrame): string {
  if (titleRow < 0 || titleRow >= MAX_FROZEN_ROWS) return '';
  return `<pane ySplit="${titleRow + 1}" topLeftCell="A${titleRow + 2}" activePane="bottomLeft" state="frozen"/>`;
}

/** The table below the title row, where there is one. */
export function filterRange({ titleRow: row = -1, rowCount, columnCount }: SheetFrame): string | undefined {
  return row < 0 || row >= rowCount
    ? undefined
    : range({ row, column: 0, rowSpan: rowCount - row, columnSpan: columnCount });
}

function validationsXml({ entryRules = [], titleRow = 0 }: SheetFrame): string {
  const rules = entryRules.flatMap(({ list, hint }, column) => {
    if (!list && !hint) return [];
    const cells = range({ row: titleRow + 1, column, rowSpan: MAX_ROWS, columnSpan: 1 });
    const prompt = hint ? ` showInputMessage="1" prompt="${escapeText(hint.slice(0, LONGEST_HINT))}"` : '';
    const formula = list ? `<formula1>${escapeText(list)}</formula1>` : '';
    return `<dataValidation${list ? ' type="list" showErrorMessage="1"' : ''} allowBlank="1"${prompt} sqref="${cells}">${formula}</dataValidation>`;
  });
  return rules.length > 0 ? `<dataValidations count="${rules.length}">${rules.join('')}</dataValidations>` : '';
}

/** What comes before the rows. Macros know a sheet by its `codeName`. */
export function worksheetHead(sheet: SheetFrame, isActive: boolean, textStyle: number): string {
  const codeName = sheet.codeName && escapeText(sheet.codeName);
  return (
    `${XML_DECLARATION}<worksheet xmlns="${MAIN}">${codeName ? `<sheetPr codeName="${codeName}"/>` : ''}` +
    `<dimension ref="${usedRange(sheet)}"/>` +
    `<sheetViews><sheetView${isActive ? ' tabSelected="1"' : ''} workbookViewId="0">${paneXml(sheet)}</sheetView></sheetViews>` +
    `${columnsXml(sheet, textStyle)}<sheetData>`
  );
}

export function worksheetTail(sheet: SheetFrame, ignoreEC = true): string {
  const merges = sheet.merges.map((merge) => `<mergeCell ref="${range(merge)}"/>`);
  const ignored = `<ignoredErrors><ignoredError sqref="${usedRange(sheet)}" numberStoredAsText="1"/></ignoredErrors>`;
  const filter = filterRange(sheet);
  return (
    `</sheetData>${filter ? `<autoFilter ref="${filter}"/>` : ''}` +
    `${merges.length > 0 ? `<mergeCells count="${merges.length}">${merges.join('')}</mergeCells>` : ''}` +
    `${validationsXml(sheet)}${ignoreEC ? ignored : ''}</worksheet>`
  );
}
