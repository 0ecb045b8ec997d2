import type { TemplateResult } from 'lit';
import type { Merge } from '../../../sheet/model/addresses.js';

export interface GridCell {
  text: string;
  /** A value that is not text. It is set against the cell's end, and copied as it is. */
  numeric?: boolean;
  /** Marks the cell, and is shown and announced with it. */
  problem?: string;
  readOnly?: boolean;
  mark?: 'match' | 'changed' | 'muted';
}

export interface GridSort {
  column: number;
  descending: boolean;
}

/**
 * Anything that can be shown as a table. Rows and columns are positions in the grid, from 0: a source that shows a
 * subset maps them to its own. Only the cells in view are asked for.
 */
export interface GridSource {
  readonly rowCount: number;
  readonly columnCount: number;
  cell(row: number, column: number): GridCell;
  columnLabel(column: number): string;
  rowLabel(row: number): string;
  /** The least width, in characters. A column also grows to suit its content. */
  columnWidth?(column: number): number | undefined;
  /** Sets the column's title against the cell's end, over its numbers. */
  holdsNumbers?(column: number): boolean;
  /** Shown in place of the label. It may hold controls. */
  columnHeader?(column: number): TemplateResult;
  /** The height of the column headers, in rows. */
  readonly headerHeight?: number;
  /** A row that names the columns. It stays in view below the column headers. */
  readonly titleRow?: number;
  /** The merged area that covers a cell. */
  mergeAt?(row: number, column: number): Merge | undefined;
  readonly sort?: GridSort;
  /** Makes the headers sort. */
  sortBy?(column: number): void;
  /** Makes the cells editable. It is called only with a text that differs from the cell's. */
  edit?(row: number, column: number, text: string): void;
  /** Takes cells that were copied elsewhere, as tab-separated text, for the selected range. */
  paste?(text: string): void;
  /** Whether Tab and Enter open the cell that they lead to, as for typing in a list. */
  readonly keepsEditing?: boolean;
  /** Gives the column's editor a menu. */
  choices?(column: number): readonly string[] | undefined;
  /** Gives the column's editor a date picker. */
  holdsDates?(column: number): boolean;
}

/** Both ends are included. */
export interface GridRange {
  top: number;
  bottom: number;
  start: number;
  end: number;
}

/** The row of the column headers. */
export const HEADER_ROW = -1;

/** The cell, or the merged area that it is part of. */
export function areaAt(source: GridSource, row: number, column: number): GridRange {
  const merge = row === HEADER_ROW ? undefined : source.mergeAt?.(row, column);
  if (!merge) return { top: row, bottom: row, start: column, end: column };
  return {
    top: merge.row,
    bottom: Math.min(merge.row + merge.rowSpan, source.rowCount) - 1,
    start: merge.column,
    end: Math.min(merge.column + merge.columnSpan, source.columnCount) - 1,
  };
}

export function overlaps(a: GridRange, b: GridRange): boolean {
  return a.top <= b.bottom && b.top <= a.bottom && a.start <= b.end && b.start <= a.end;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}
