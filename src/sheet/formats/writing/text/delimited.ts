import type { Sheet } from '../../../model/sheet.js';
import type { Losses } from '../losses.js';
import { type Filled, finite, plainText } from '../storable.js';
import type { TextInput } from './write-text.js';

/** Spreadsheet programs skip white space before the sign, and East Asian ones take its full-width form too. */
const FORMULA = /^[\t\r]|^[\s\0]*[=+\-@＝＋－＠]/;
/** A signed figure, a telephone number or a lone dash calls nothing. */
const HARMLESS = /^[+-][\d.,]*$/;
/** A program that splits on another separator would find a formula in the middle of the field. */
const HIDDEN_FORMULA = /[,;\t|]\s*[=+\-@]/;
const ANY_SEPARATOR = /[,;\t|]/;
const NEEDS_QUOTES = /["\r\n]|^[\s\uFEFF]|\s$|^sep=/;

/** The text with an apostrophe before it, where a spreadsheet program would otherwise run it. */
export function guardFormula(text: string, row: number, column: number, losses: Losses): string {
  if (!FORMULA.test(text) || HARMLESS.test(text)) return text;
  losses.note('formula-guarded', row, column, text);
  return `'${text}`;
}

/** A number from a text file keeps its written form, such as `1.50`, where that means the same in every file. */
function numberText(sheet: Sheet, row: number, column: number, value: number): string {
  const written = sheet.data.columnTypes.length > 0 ? sheet.text(row, column).trim() : '';
  return written && Number(written) === value ? written : String(value);
}

export function delimitedRows(sheet: Sheet, input: TextInput, kept: (text: string) => string, losses: Losses): string {
  const { fromRow, toRow, columnCount, format, isLast } = input;
  const { FS = format === 'txt' ? '\t' : ',', RS = '\r\n', guardFormulas = true, rawNumbers = true } = input.options;
  // With one column, no separator of the file's own shows a reader that the others are text.
  const misleading = columnCount === 1 ? ANY_SEPARATOR : HIDDEN_FORMULA;

  function fieldText(value: Filled, row: number, column: number): string {
    const isText = typeof value === 'string' || (typeof value === 'object' && 'error' in value);
    if (!isText && rawNumbers)
      return typeof value === 'number' ? numberText(sheet, row, column, value) : plainText(value);
    const given = isText ? plainText(value) : sheet.text(row, column);
    const text = kept(given);
    if (text !== given) losses.note('characters-lost', row, column, given, text);
    // A number format can put any text around a number.
    return guardFormulas && (isText || /[=@(|]/.test(text)) ? guardFormula(text, row, column, losses) : text;
  }

  function quoted(text: string): string {
    const needsQuotes = NEEDS_QUOTES.test(text) || text.includes(FS) || text.includes(RS) || misleading.test(text);
    return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
  }

  const lines: string[] = [];
  const fields = new Array<string>(columnCount);
  for (let row = fromRow; row < toRow; row++) {
    fields.fill('');
    sheet.eachCell(
      (_, column, value) => (fields[column] = quoted(fieldText(finite(value, row, column, losses), row, column))),
      row,
      row + 1,
    );
    lines.push(fields.join(FS));
  }
  // A line end closes the last row too; any other separator only stands between rows.
  return lines.join(RS) + (lines.length > 0 && (!isLast || /^[\r\n]+$/.test(RS)) ? RS : '');
}
