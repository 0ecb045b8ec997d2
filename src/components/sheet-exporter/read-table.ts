import { timeSlices } from '../../common/time-slices.js';
import { FormatTable } from '../../sheet/formats/reading/format-table.js';
import { legalSheetNames } from '../../sheet/formats/writing/sheet-names.js';
import { ColumnType, FieldKind, fieldValue } from '../../sheet/model/fields.js';
import { ValuePacker } from '../../sheet/model/pack-rows.js';
import { localeHabits } from '../../sheet/model/parse-field.js';
import { sheetData } from '../../sheet/model/sheet-data.js';
import { Workbook } from '../../sheet/model/workbook.js';
import { writtenFormat } from '../../sheet/model/written-format.js';
import { cellText } from './cell-text.js';
import { type TableCell, tableRows } from './table-cells.js';

const DEFAULT_WIDTH = 9;
const MAX_WIDTH = 60;
const PADDING = 2;

function usesDecimalComma(table: Element, lang: string): boolean {
  try {
    return localeHabits(table.closest('[lang]')?.getAttribute('lang') || lang).decimalComma ?? false;
  } catch {
    return false;
  }
}

/** A page's table has totals, subheadings and notes among its figures, so each cell is typed by itself. */
function typed({ text, declared, parsed }: TableCell, decimalComma: boolean): NonNullable<TableCell['declared']> {
  if (declared) return declared;
  if (!parsed || parsed.field === FieldKind.Doubtful) return { value: text };
  if (parsed.field === FieldKind.Boolean && text === text.toUpperCase()) return { value: parsed.number === 1 };
  if (parsed.field === FieldKind.Date && /^\d{4}-/.test(text)) return { value: new Date(parsed.number) };
  const value = fieldValue(
    parsed.field,
    parsed.number,
    decimalComma ? ColumnType.CommaDecimal : ColumnType.PointDecimal,
  );
  return typeof value === 'number' ? { value, format: writtenFormat(text, value) } : { value: text };
}

function sheetName({ caption }: HTMLTableElement): string {
  const title = caption ? cellText(caption) : '';
  return legalSheetNames([title])[0] === title ? title : 'Sheet1';
}

/** A table of the page as a workbook. Only the page can read its own elements, so this pauses as it goes. */
export async function readTable(table: HTMLTableElement, lang: string, signal: AbortSignal): Promise<Workbook> {
  const pause = timeSlices(signal);
  const rows: TableCell[][] = [];
  let commasAhead = 0;
  for (const cells of tableRows(table)) {
    rows.push(cells);
    for (const { parsed } of cells) {
      commasAhead += Number(parsed?.field === FieldKind.CommaNumber) - Number(parsed?.field === FieldKind.PointNumber);
    }
    await pause();
  }
  // `1,234` goes by the numbers that leave no doubt, and else by the language. `1,2` on an English page is a list.
  const decimalComma = commasAhead >= 0 && usesDecimalComma(table, lang);

  const packer = new ValuePacker();
  const formats = new FormatTable();
  // With column types, as in a text file, CSV keeps a number's written form, such as `1.10`.
  const sheet = sheetData(sheetName(table), { formats: formats.codes, columnTypes: [ColumnType.Text] });
  for (const [index, cells] of rows.entries()) {
    packer.builder.startRow(index);
    for (const cell of cells) {
      const { row, column, rowSpan, columnSpan, text } = cell;
      const { value, format = '' } = typed(cell, decimalComma);
      packer.add(column, value, formats.indexOf(format), text);
      if (rowSpan * columnSpan > 1) sheet.merges.push({ row, column, rowSpan, columnSpan });
      const width = Math.min(text.length + PADDING, MAX_WIDTH);
      if (columnSpan === 1 && width > (sheet.columnWidths[column] ?? DEFAULT_WIDTH)) sheet.columnWidths[column] = width;
    }
    await pause();
  }
  return new Workbook({ format: 'html', sheets: [{ ...sheet, blocks: packer.builder.finish() }] });
}
