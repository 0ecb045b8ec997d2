import type { Merge } from '../../../sheet/model/addresses.js';
import type { Sheet } from '../../../sheet/model/sheet.js';
import { MergeIndex } from '../../../sheet/view/merge-index.js';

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
    this.rowCount = rowCount;
    this.titleRow = titleRow < rowCount ? titleRow : -1;
    this.merges = new MergeIndex(sheet.merges);
  }

  /** Where a column is shown, or for a hidden one the next. */
  positionOf(column: number): number {
    return this.#positions[column] ?? this.columns.length;
  }

  /** A merged area without its hidden columns. */
  shown(merge: Merge): Merge {
    const column = this.positionOf(merge.column);
    return { ...merge, column, columnSpan: this.positionOf(merge.column + merge.columnSpan) - column };
  }
}
