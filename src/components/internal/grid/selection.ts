import type { Address } from '../../../sheet/model/addresses.js';
import { areaAt, clamp, type GridRange, type GridSource, HEADER_ROW } from './grid-source.js';

export interface GridSelection {
  /** The cell that the keyboard is on. */
  active: Address;
  /** The opposite corner of the range. */
  anchor: Address;
  range: GridRange;
}

/** The selection between two cells, kept inside the source. A column header is only ever selected alone. */
export function selectionOf(source: GridSource, active: Address, anchor = active): GridSelection {
  const inside = ({ row, column }: Address, firstRow: number): Address => ({
    row: Math.min(Math.max(row, firstRow), source.rowCount - 1),
    column: clamp(column, 0, source.columnCount - 1),
  });
  const alone = active.row === anchor.row && active.column === anchor.column;
  active = inside(active, alone ? HEADER_ROW : 0);
  anchor = alone ? active : inside(anchor, 0);
  const one = areaAt(source, active.row, active.column);
  const other = areaAt(source, anchor.row, anchor.column);
  const range = {
    top: Math.min(one.top, other.top),
    bottom: Math.max(one.bottom, other.bottom),
    start: Math.min(one.start, other.start),
    end: Math.max(one.end, other.end),
  };
  return { active, anchor, range };
}
