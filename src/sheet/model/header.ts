import { BobbinError } from '../../common/errors.js';
import { columnName } from './addresses.js';
import { blockIndexFrom } from './cell-block.js';
import { HeaderBand } from './header-band.js';
import { findHeaderRow } from './header-row.js';
import { say } from './phrases.js';
import type { Sheet } from './sheet.js';

export interface HeaderColumn {
  column: number;
  /** The header cell's text, trimmed, or those of several rows joined. It may be empty, or the same as another's. */
  title: string;
  /** Where the title is joined: its last part, such as `Size` of `Shirt Size`. */
  subtitle?: string;
  /** The column's own key in a record. */
  key: string;
}

export interface Header {
  /** From 0; -1 where there is none. Of a header with several rows, the last. */
  row: number;
  /** Set where it has several rows. */
  firstRow?: number;
  /** The columns that have a title or a value below it. */
  columns: HeaderColumn[];
}

export function findHeader(sheet: Sheet, chosenRow?: number, row = chosenRow ?? findHeaderRow(sheet.data)): Header {
  if (!Number.isInteger(row) || row < -1) throw new BobbinError('invalid-config', say('badHeaderRow'));
  const used = usedColumns(sheet, row);
  const { rows, titles: parts } = new HeaderBand(sheet, used, row, chosenRow !== undefined);
  const titled = used.map((column, at) => ({
    column,
    title: parts[at]!.join(' '),
    ...(parts[at]!.length > 1 && { subtitle: parts[at]!.at(-1) }),
  }));
  const titles = new Set(titled.map(({ title }) => title));
  const lastCounts = new Map<string, number>();
  const keys = new Set<string>();
  const columns = titled.map((each) => {
    const { column, title } = each;
    const stem = title || columnName(column);
    let key = stem;
    let count = lastCounts.get(stem) ?? 1;
    // A made-up key gives way to a column that really has that title, even one further right.
    while (keys.has(key) || (key !== title && titles.has(key))) key = `${stem}_${++count}`;
    lastCounts.set(stem, count);
    keys.add(key);
    return { ...each, key };
  });
  return { row: rows.at(-1)!.row, ...(rows.length > 1 && { firstRow: rows[0]!.row }), columns };
}

function usedColumns(sheet: Sheet, fromRow: number): number[] {
  const { blocks } = sheet.data;
  const used = new Uint8Array(sheet.columnCount);
  for (const { firstRow, rowStarts, columns } of blocks.slice(blockIndexFrom(blocks, fromRow))) {
    for (let cell = rowStarts[Math.max(0, fromRow - firstRow)]!; cell < columns.length; cell++)
      used[columns[cell]!] = 1;
    if (!used.includes(0)) break;
  }
  return [...used.keys()].filter((column) => used[column]);
}
