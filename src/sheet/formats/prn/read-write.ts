import { warning } from '../../../common/errors.js';
import { say } from '../reading/rare-phrases.js';
import { textReader } from '../reading/read-whole.js';
import { TableBuilder } from '../reading/table-builder.js';
import { plainText } from '../writing/storable.js';
import type { WholeTask } from '../writing/write-whole.js';
import { columnStarts, isPaddedAlike } from './columns.js';

/** Not SheetJS, which takes every column to be ten characters wide and makes 501 of `00501`. */
export const readPrn = textReader((text, settings) => {
  const lines = text.split(/\r\n?|\n/);
  const starts = columnStarts(lines) ?? [0];
  const table = new TableBuilder(settings);
  lines.forEach((line, row) => {
    for (let column = 0; starts[column]! < line.length; column++)
      table.addField(row, column, line.slice(starts[column], starts[column + 1]).trim());
  });
  const workbook = table.workbook('prn');
  const isSlight = starts.length === 2 && !/\S {3,}\S/.test(text) && !isPaddedAlike(lines);
  if (isSlight) workbook.warnings.push(warning('ambiguous-delimiter', say('maybeAligned')));
  return workbook;
});

const GAP = 2;

/** Text in columns, each as wide as its longest cell. SheetJS cuts every cell to ten characters, digits too. */
export function writePrn({ sheets, keeperOf, encoder }: WholeTask): Uint8Array<ArrayBuffer> {
  const [sheet, keep] = [sheets[0]!, keeperOf(sheets[0]!)];
  const rows = Array.from({ length: sheet.rowCount }, (): string[] => []);
  const widths = new Array<number>(sheet.columnCount).fill(0);
  sheet.eachCell((row, column, value) => {
    const text = encoder.kept(plainText(keep(value, row, column))).replace(/\p{Cc}/gu, ' ');
    rows[row]![column] = text;
    widths[column] = Math.max(widths[column]!, text.length);
  });
  const padded = widths.map((width) => (widths.length > 1 ? width + GAP : 0));
  // Lines whose length is a multiple of ten, or one more, would be taken for SheetJS's columns of ten.
  if (padded.length > 1 && padded.reduce((sum, width) => sum + width) % 10 <= 1) padded[padded.length - 1]! += GAP;
  const lines = rows.map((row) => padded.map((width, column) => (row[column] ?? '').padEnd(width)).join(''));
  return encoder.encode(lines.map((line) => `${line}\r\n`).join(''));
}
