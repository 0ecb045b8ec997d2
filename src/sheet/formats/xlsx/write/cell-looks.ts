import { type CellBlock, Kind, textAt } from '../../../model/cell-block.js';
import { defaultDateFormat } from '../../../model/serial-dates.js';
import type { SheetData } from '../../../model/sheet-data.js';
import { Sheet } from '../../../model/sheet.js';
import { styleKey } from './styles.js';

const MAX_FITTED_WIDTH = 60;
const NARROWEST_FITTED = 9;
const PADDING = 2;
/** A title shares its cell with the filter's button. */
const TITLE_PADDING = 5;

/** Makes the cells of `titleRow` bold, and those with a line break wrap, without which Excel shows them on one line. */
export function withLooks(block: CellBlock, codes: string[], titleRow: number): { block: CellBlock; codes: string[] } {
  const offset = titleRow - block.firstRow;
  const [start = 0, end = 0] =
    offset >= 0 && offset < block.rowStarts.length - 1 ? block.rowStarts.subarray(offset, offset + 2) : [];
  const hasBreaks = block.text.includes('\n');
  if (!hasBreaks && start === end) return { block, codes };
  const formats = block.formats.length > 0 ? block.formats.slice() : new Uint16Array(block.kinds.length);
  const styles = [...codes];
  const places = new Map<string, number>();
  for (let cell = hasBreaks ? 0 : start; cell < (hasBreaks ? formats.length : end); cell++) {
    const bold = cell >= start && cell < end;
    const wrap = hasBreaks && block.kinds[cell] === Kind.Text && textAt(block, cell).includes('\n');
    if (!bold && !wrap) continue;
    const own = codes[formats[cell]!]!;
    const code = own === 'General' && block.kinds[cell] === Kind.Date ? defaultDateFormat(block.numbers[cell]!) : own;
    const style = styleKey(code, { bold, wrap });
    if (!places.has(style)) places.set(style, styles.push(style) - 1);
    formats[cell] = places.get(style)!;
  }
  return { block: { ...block, formats }, codes: styles };
}

/** By column, the width that shows the cells from `titleRow` down. A heading above the table may run over its neighbours. */
export function contentWidths(excerpt: SheetData, titleRow: number): number[] {
  const sheet = new Sheet(excerpt);
  const widths: number[] = [];
  sheet.eachCell((row, column) => {
    if (row < titleRow) return;
    // East Asian letters take two places.
    const lines = sheet
      .text(row, column)
      .slice(0, 1000)
      .replace(/[\u2e80-\ud7ff\uff00-\uff60]/g, '  ')
      .split('\n');
    const width = Math.max(...lines.map(({ length }) => length)) + (row === titleRow ? TITLE_PADDING : PADDING);
    widths[column] = Math.min(Math.max(widths[column] ?? NARROWEST_FITTED, width), MAX_FITTED_WIDTH);
  });
  return widths;
}
