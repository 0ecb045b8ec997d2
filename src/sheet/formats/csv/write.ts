import { UTF16, UTF8 } from '../../../codecs/encodings/code-pages.js';
import { formatValue } from '../../model/number-format/format-value.js';
import type { Sheet } from '../../model/sheet.js';
import { checkedEncoder } from '../writing/check-options.js';
import type { Losses } from '../writing/losses.js';
import { type Filled, finite, guardFormula, plainText } from '../writing/storable.js';
import type { SpanWriter, TextInput } from '../writing/write-span.js';

/** A program that splits on another separator would find a formula in the middle of the field. */
const HIDDEN_FORMULA = /[,;\t|]\s*[=+\-@]/;
const ANY_SEPARATOR = /[,;\t|]/;
const NEEDS_QUOTES = /["\r\n]|^[\s\uFEFF]|\s$|^sep=/;

/** A number from a text file keeps its written form, such as `1.50`, where that means the same in every file. */
function numberText(sheet: Sheet, row: number, column: number, value: number): string {
  const written = sheet.data.columnTypes.length > 0 ? sheet.text(row, column).trim() : '';
  return written && Number(written) === value ? written : String(value);
}

const withDefaults =
  (FS: string, codepage: number): SpanWriter =>
  (sheet, input, losses) =>
    writeRows(sheet, { ...input, options: { FS, codepage, ...input.options } }, losses);

export const writeCsv = withDefaults(',', UTF8);
/** Excel's "Unicode Text". */
export const writeUnicodeText = withDefaults('\t', UTF16);

function writeRows(sheet: Sheet, input: TextInput, losses: Losses): Uint8Array<ArrayBuffer> {
  const { fromRow, toRow, columnCount, isLast } = input;
  const { FS = ',', RS = '\r\n', guardFormulas = true, rawNumbers = true, bom = true, codepage } = input.options;
  const { kept, encode } = checkedEncoder(codepage || UTF8);
  const mark = bom && fromRow === 0 && (!codepage || codepage === UTF8 || codepage === UTF16) ? '\uFEFF' : '';
  // With one column, no separator of the file's own shows a reader that the others are text.
  const misleading = columnCount === 1 ? ANY_SEPARATOR : HIDDEN_FORMULA;

  function fieldText(value: Filled, row: number, column: number): string {
    const isText = typeof value === 'string' || (typeof value === 'object' && 'error' in value);
    if (!isText && rawNumbers)
      return typeof value === 'number' ? numberText(sheet, row, column, value) : plainText(value);
    const shown = (): string =>
      typeof value === 'string' ? formatValue(value, sheet.numberFormat(row, column)) : plainText(value);
    const given = isText ? (rawNumbers ? plainText(value) : shown()) : sheet.text(row, column);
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
  return encode(mark + lines.join(RS) + (lines.length > 0 && (!isLast || /^[\r\n]+$/.test(RS)) ? RS : ''));
}
