import type { Merge } from '../model/addresses.js';

const ROWS_PER_BAND = 16;
/** A merge that crosses more bands is looked at for every cell, instead of being listed in each. */
const MOST_BANDS = 256;

/** Finds the merged area over a cell without going through them all: a report can have one in each row. */
export class MergeIndex {
  readonly #bands: Record<number, Merge[]> = {};
  readonly #tall: Merge[] = [];

  constructor(merges: readonly Merge[]) {
    for (const merge of merges) {
      const first = Math.floor(merge.row / ROWS_PER_BAND);
      const last = Math.floor((merge.row + merge.rowSpan - 1) / ROWS_PER_BAND);
      if (last - first > MOST_BANDS) this.#tall.push(merge);
      else for (let band = first; band <= last; band++) (this.#bands[band] ??= []).push(merge);
    }
  }

  at(row: number, column: number): Merge | undefined {
    const covers = (merge: Merge): boolean =>
      row >= merge.row &&
      row < merge.row + merge.rowSpan &&
      column >= merge.column &&
      column < merge.column + merge.columnSpan;
    return this.#bands[Math.floor(row / ROWS_PER_BAND)]?.find(covers) ?? this.#tall.find(covers);
  }

  /** The row that holds a cell's value. Once rows are reordered, each row of a merged area stands for its value. */
  valueRow(row: number, column: number): number {
    const merge = this.at(row, column);
    return merge?.column === column ? merge.row : row;
  }
}
