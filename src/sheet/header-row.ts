import { isBlank } from './records.js';
import type { Sheet } from './sheet.js';

const SAMPLE_ROWS = 60;

export function guessHeaderRow(sheet: Sheet): number {
  const rows: { row: number; width: number }[] = [];
  for (const row of sheet.filledRows()) {
    let width = 0;
    sheet.eachCell((_, __, value) => (width += isBlank(value) ? 0 : 1), row, row + 1);
    if (rows.push({ row, width }) === SAMPLE_ROWS) break;
  }
  const widest = Math.max(...rows.map(({ width }) => width));
  return rows.find(({ width }) => width > widest / 2)?.row ?? -1;
}
