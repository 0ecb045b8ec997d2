import { UTF8 } from '../../../codecs/encodings/code-pages.js';
import { encoderFor } from '../../../codecs/encodings/encode.js';
import { escapeXml } from '../../../codecs/xml/escapes.js';
import type { Merge } from '../../model/addresses.js';
import { formatValue } from '../../model/number-format/format-value.js';
import { type Filled, finite, plainText } from '../writing/storable.js';
import type { SpanWriter } from '../writing/write-span.js';

/** `mso-number-format` has Excel, which opens such files, take a cell as text. */
const STYLE =
  'table{border-collapse:collapse}td{border:1px solid #ccc;padding:2px 6px;white-space:pre-wrap}' +
  '[data-t=n],[data-t=d]{text-align:right}.text{mso-number-format:"\\@"}';

function head(title: string): string {
  const meta = `<meta charset="utf-8"><title>${escapeXml(title)}</title><style>${STYLE}</style>`;
  return `<!doctype html>\n<html><head>${meta}</head><body><table>\n`;
}

/** The cell's type, full value and number format, in the attributes that SheetJS and `<sheet-exporter>` read. */
function valueAttributes(value: Filled, format: string): string {
  const code = format === 'General' ? '' : ` data-z="${escapeXml(format)}"`;
  if (typeof value === 'string') {
    const stored = formatValue(value, format) === value ? '' : ` data-v="${escapeXml(value)}"${code}`;
    // `sdnum` is to LibreOffice what the class is to Excel.
    return ` data-t="s"${stored} class="text" sdnum="1033;1033;@"`;
  }
  if (typeof value === 'number') return ` data-t="n" data-v="${value}"${code}`;
  if (typeof value === 'boolean') return ` data-t="b" data-v="${value}"`;
  return value instanceof Date ? ` data-t="d" data-v="${value.toISOString()}"${code}` : ' data-t="e"';
}

/** By column, the merge that lies over that row. */
function mergesAcross(row: number, merges: readonly Merge[], columnCount: number): (Merge | undefined)[] {
  const across: (Merge | undefined)[] = [];
  for (const merge of merges) {
    if (row < merge.row || row >= merge.row + merge.rowSpan) continue;
    const end = Math.min(merge.column + merge.columnSpan, columnCount);
    for (let column = merge.column; column < end; column++) across[column] = merge;
  }
  return across;
}

export const writeHtml: SpanWriter = (sheet, input, losses) => {
  const { kept, encode } = encoderFor(UTF8);
  const { fromRow, toRow, columnCount, isLast } = input;

  function cell(row: number, column: number, merge?: Merge): string {
    const given = sheet.value(row, column);
    const value = given === null ? null : finite(given, row, column, losses);
    if (merge && (merge.row !== row || merge.column !== column)) {
      if (value !== null) losses.note('value-lost', row, column, plainText(value));
      return '';
    }
    const { rowSpan = 1, columnSpan = 1 } = merge ?? {};
    const spans = (rowSpan > 1 ? ` rowspan="${rowSpan}"` : '') + (columnSpan > 1 ? ` colspan="${columnSpan}"` : '');
    if (value === null) return `<td${spans}></td>`;
    const shown =
      value !== given
        ? plainText(value)
        : typeof value === 'string'
          ? formatValue(value, sheet.numberFormat(row, column))
          : sheet.text(row, column);
    const text = kept(shown).replaceAll('\0', '\uFFFD');
    if (text !== shown) losses.note('characters-lost', row, column, shown, text);
    const content = escapeXml(text).replaceAll('\r', '&#13;').replaceAll('\n', '<br>');
    return `<td${spans}${valueAttributes(value, sheet.numberFormat(row, column))}>${content}</td>`;
  }

  let html = fromRow === 0 ? head(sheet.name) : '';
  const hiddenRows = new Set(sheet.hiddenRows);
  for (let row = fromRow; row < toRow; row++) {
    const merges = mergesAcross(row, sheet.merges, columnCount);
    html += hiddenRows.has(row) ? '<tr hidden style="display:none">' : '<tr>';
    for (let column = 0; column < columnCount; column++) html += cell(row, column, merges[column]);
    html += '</tr>\n';
  }
  return encode(isLast ? `${html}</table></body></html>\n` : html);
};
