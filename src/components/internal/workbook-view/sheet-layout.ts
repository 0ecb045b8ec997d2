import { lowerBound } from '../../../common/lower-bound.js';
import type { Merge } from '../../../sheet/model/addresses.js';
import { MergeIndex } from '../../../sheet/model/merge-index.js';
import type { Sheet } from '../../../sheet/model/sheet.js';

/** How far a merged area may extend a sheet beyond its last value. */
const MERGE_OVERHANG = 30;

/** What takes time to work out about a sheet, and changes only when rows arrive. */
export class SheetLayout {
  readonly sheet: Sheet;
  readonly rowCount: number;
  /** The sheet's column for each that is shown. */
  readonly columns: number[] = [];
  /** -1 where there is none. */
  readonly titleRow: number;
  readonly merges: MergeIndex;
  /** The rows that are not shown, in ascending order. */
  readonly #hiddenRows: readonly number[];
  /** For each of the sheet's columns, how many are shown before it. */
  readonly #positions: number[] = [0];

  constructor(sheet: Sheet, withHidden: boolean, titleRow = sheet.header().row) {
    let { rowCount, columnCount } = sheet;
    for (const { row, column, rowSpan, columnSpan } of sheet.merges) {
      if (sheet.value(row, column) === null) continue;
      rowCount = Math.max(rowCount, Math.min(row + rowSpan, sheet.rowCount + MERGE_OVERHANG));
      columnCount = Math.max(columnCount, Math.min(column + columnSpan, sheet.columnCount + MERGE_OVERHANG));
    }
    for (let column = 0; column < columnCount; column++) {
      if (withHidden || sheet.columnWidths[column] !== 0) this.columns.push(column);
      this.#positions.push(this.columns.length);
    }
    this.sheet = sheet;
    this.#hiddenRows = withHidden ? [] : sheet.hiddenRows;
    this.rowCount = this.rowPositionOf(rowCount);
    this.titleRow = titleRow < rowCount ? titleRow : -1;
    this.merges = new MergeIndex(sheet.merges);
  }

  /** Where a column is shown, or for a hidden one the next. */
  positionOf(column: number): number {
    return this.#positions[column] ?? this.columns.length;
  }

  /** Where a row is shown, or for a hidden one the next. */
  rowPositionOf(row: number): number {
    return row - lowerBound(this.#hiddenRows, row);
  }

  /** The sheet's row that is shown at a position. */
  rowAt(position: number): number {
    const hidden = this.#hiddenRows;
    // Above the hidden row at each index, `row - index` rows are shown.
    let [low, high] = [0, hidden.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (hidden[middle]! - middle <= position) low = middle + 1;
      else high = middle;
    }
    return position + low;
  }

  /** A merged area without its hidden rows and columns. */
  shown(merge: Merge): Merge {
    const [row, column] = [this.rowPositionOf(merge.row), this.positionOf(merge.column)];
    const rowSpan = this.rowPositionOf(merge.row + merge.rowSpan) - row;
    return { row, column, rowSpan, columnSpan: this.positionOf(merge.column + merge.columnSpan) - column };
  }
}
