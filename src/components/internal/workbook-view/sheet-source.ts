import { columnName } from '../../../sheet/model/addresses.js';
import type { Value } from '../../../sheet/model/cell-block.js';
import type { GridSource } from '../grid/grid-source.js';
import type { SearchAndSort } from './search-and-sort.js';
import type { SheetLayout } from './sheet-layout.js';

const isNumeric = (value: Value): boolean => typeof value === 'number' || value instanceof Date;

/** A sheet as the grid shows it. The rows down to the title row stay in place; a search or sort arranges the rest. */
export function sheetSource(
  layout: SheetLayout,
  arranged: SearchAndSort['shown'],
  locale: string,
  sortBy: (column: number) => void,
): GridSource {
  const { sheet, columns, merges, titleRow } = layout;
  const fixedRows = arranged ? layout.rowPositionOf(arranged.query.firstRow) : layout.rowCount;
  const sheetRow = (row: number): number => (row < fixedRows ? layout.rowAt(row) : arranged!.rows[row - fixedRows]!);
  const sort = arranged?.query.sort;
  return {
    rowCount: fixedRows + (arranged?.rows.length ?? 0),
    columnCount: columns.length,
    titleRow:
      layout.rowAt(layout.rowPositionOf(titleRow)) === titleRow && titleRow >= 0
        ? layout.rowPositionOf(titleRow)
        : undefined,
    sort: sort && { ...sort, column: layout.positionOf(sort.column) },
    sortBy: (position) => sortBy(columns[position]!),
    rowLabel: (row) => String(sheetRow(row) + 1),
    columnLabel: (position) => columnName(columns[position]!),
    columnWidth: (position) => sheet.columnWidths[columns[position]!],
    holdsNumbers: (position) => isNumeric(sheet.value(titleRow + 1, columns[position]!)),

    cell(shownRow, position) {
      const address = { row: sheetRow(shownRow), column: columns[position]! };
      const { row, column } = merges.at(address.row, address.column) ?? address;
      const value = sheet.value(row, column);
      const text = sheet.text(row, column, locale);
      const matches = shownRow >= fixedRows && arranged!.matches(text, typeof value === 'number');
      return { text, numeric: isNumeric(value), mark: matches ? 'match' : undefined };
    },

    mergeAt(row, position) {
      const merge = merges.at(sheetRow(row), columns[position]!);
      if (!merge) return undefined;
      // Arranged rows are no longer neighbours, so each shows its own slice of the area.
      const shown = layout.shown(merge);
      const rows = row < fixedRows ? { rowSpan: Math.min(shown.rowSpan, fixedRows - shown.row) } : { row, rowSpan: 1 };
      return { ...shown, ...rows };
    },
  };
}
