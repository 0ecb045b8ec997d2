import { lowerBound } from '../../../common/lower-bound.js';
import { areaAt, clamp, type GridSource } from './grid-source.js';
import type { Typeface } from './typeface.js';

// Widths in ems.
const NARROWEST = 2;
const USUAL = 6;
const NARROWEST_FITTED = 4;
const WIDEST_FITTED = 22;
const WIDEST = 150;
const CHARACTER = 0.55;
const SORT_ARROW = 1;

/** Columns further along get the usual width, and a sheet's cells are only sampled, so that fitting stays quick. */
const FITTED_COLUMNS = 120;
const SAMPLED_CELLS = 800;

/** The columns' widths and places, in pixels. */
export class ColumnWidths {
  readonly typeface: Typeface;
  readonly #fitted: number[] = [];
  readonly #chosen = new Map<number, number>();
  #starts = new Float64Array(1);
  #fittedRows = -1;

  constructor(typeface: Typeface) {
    this.typeface = typeface;
  }

  get total(): number {
    return this.#starts.at(-1)!;
  }

  start(column: number): number {
    return this.#starts[column] ?? this.total;
  }

  width(first: number, last = first): number {
    return this.start(last + 1) - this.start(first);
  }

  /** The column at a distance from the start of the first, or the nearest. */
  at(offset: number): number {
    return clamp(lowerBound(this.#starts, Math.floor(offset) + 1) - 1, 0, this.#starts.length - 2);
  }

  /** Widens columns to suit new rows. While rows are `growing`, that is done only each time they have doubled. */
  update(source: GridSource, growing: boolean): void {
    const { rowCount, columnCount } = source;
    const due = rowCount > this.#fittedRows * (growing ? 2 : 1);
    if (!due && columnCount === this.#starts.length - 1) return;
    if (!growing || due) this.#fittedRows = growing ? rowCount - 1 : rowCount;
    const count = Math.min(columnCount, FITTED_COLUMNS);
    const rows = sampleRows(source, SAMPLED_CELLS / count);
    for (let column = 0; column < count; column++) {
      const needed = Math.min(this.#needed(source, column, rows), WIDEST_FITTED * this.typeface.size);
      this.#fitted[column] = Math.max(this.#fitted[column] ?? 0, needed);
    }
    this.#place(source);
  }

  /** Sets a width as the visitor wants it, or without one fits the column to its content. */
  resize(source: GridSource, column: number, width?: number): void {
    const { size } = this.typeface;
    const wanted = width ?? this.#needed(source, column, sampleRows(source, SAMPLED_CELLS));
    this.#chosen.set(column, clamp(wanted, NARROWEST * size, WIDEST * size));
    this.#place(source);
  }

  #needed(source: GridSource, column: number, rows: number[]): number {
    const { typeface } = this;
    const texts = rows.map((row) => {
      const { start, end } = areaAt(source, row, column);
      return start === end ? source.cell(row, column).text : '';
    });
    const title = source.titleRow === undefined ? source.columnLabel(column) : texts[0]!;
    const longest = texts.sort((a, b) => b.length - a.length).slice(0, 6);
    return Math.max(
      NARROWEST_FITTED * typeface.size,
      typeface.cellWidth(title, true) + SORT_ARROW * typeface.size,
      ...[...new Set(longest)].map((text) => typeface.cellWidth(text) + typeface.size / 2),
    );
  }

  #place(source: GridSource): void {
    const { size } = this.typeface;
    this.#starts = new Float64Array(source.columnCount + 1);
    for (let column = 0; column < source.columnCount; column++) {
      const least = Math.min((source.columnWidth?.(column) ?? 0) * CHARACTER + 1, WIDEST) * size;
      const width = this.#chosen.get(column) ?? Math.max(least, this.#fitted[column] ?? USUAL * size);
      this.#starts[column + 1] = this.#starts[column]! + Math.round(width);
    }
  }
}

/** The first rows from the title row on, and others spread evenly up to the last. Headings above it may run long. */
function sampleRows({ rowCount, titleRow = 0 }: GridSource, wanted: number): number[] {
  const available = rowCount - titleRow;
  const count = Math.min(Math.ceil(wanted), available);
  return Array.from({ length: count }, (_, index) =>
    index < count / 2 ? titleRow + index : rowCount - 1 - Math.floor(((count - 1 - index) * available) / count) * 2,
  ).filter((row) => row >= titleRow);
}
