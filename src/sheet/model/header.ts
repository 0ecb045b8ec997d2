import { BobbinError } from '../../common/errors.js';
import { columnName } from './addresses.js';
import { blockIndexFrom } from './cell-block.js';
import { findHeaderRow } from './header-row.js';
import { say } from './phrases.js';
import type { Sheet } from './sheet.js';

export interface HeaderColumn {
  column: number;
  /** The header cell's text, trimmed. It may be empty, or the same as another's. */
  title: string;
  /** The column's own key in a record. */
  key: string;
}

export interface Header {
  /** From 0; -1 where there is none. */
  row: number;
  /** The columns that have a title or a value below it. */
  columns: HeaderColumn[];
}

export function findHeader(sheet: Sheet, row = findHeaderRow(sheet.data)): Header {
  if (!Number.isInteger(row) || row < -1) throw new BobbinError('invalid-config', say('badHeaderRow'));
  // In a header of two rows, a column without a group has its title merged down from the upper one.
  const tall = sheet.merges.filter((merge) => merge.row < row && row < merge.row + merge.rowSpan);
  const titleAt = (row: number, column: number): string =>
    sheet.text(tall.find((merge) => merge.column === column)?.row ?? row, column).trim();
  const titled = usedColumns(sheet, row).map((column) => ({ column, title: titleAt(row, column) }));
  const titles = new Set(titled.map(({ title }) => title));
  const lastCounts = new Map<string, number>();
  const keys = new Set<string>();
  const columns = titled.map(({ column, title }) => {
    const stem = title || columnName(column);
    let key = stem;
    let count = lastCounts.get(stem) ?? 1;
    // A made-up key gives way to a column that really has that title, even one further right.
    while (keys.has(key) || (key !== title && titles.has(key))) key = `${stem}_${++count}`;
    lastCounts.set(stem, count);
    keys.add(key);
    return { column, title, key };
  });
  return { row, columns };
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
