import type { Sheet } from '../../sheet.js';
import type { Encoder } from '../code-pages.js';
import { type Keep, plainText } from '../storable.js';

const GAP = 2;

/** Text in columns, each as wide as its longest cell. SheetJS cuts every cell to ten characters, digits too. */
export function writePrn(sheet: Sheet, keep: Keep, encoder: Encoder): Uint8Array<ArrayBuffer> {
  const rows = Array.from({ length: sheet.rowCount }, (): string[] => []);
  const widths = new Array<number>(sheet.columnCount).fill(0);
  sheet.eachCell((row, column, value) => {
    const text = encoder.kept(plainText(keep(value, row, column))).replace(/\p{Cc}/gu, ' ');
    rows[row]![column] = text;
    widths[column] = Math.max(widths[column]!, text.length);
  });
  const lines = rows.map((row) => widths.map((width, column) => (row[column] ?? '').padEnd(width + GAP)).join(''));
  return encoder.encode(lines.map((line) => `${line}\r\n`).join(''));
}
