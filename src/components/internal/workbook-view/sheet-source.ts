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
  sortBy: (column: number) => void,
): GridSource {
  const { sheet, columns, merges, titleRow } = layout;
  const fixedRows = arranged ? arranged.query.firstRow : layout.rowCount;
  const sheetRow = (row: number): number => (row < fixedRows ? row : arranged!.rows[row - fixedRows]!);
  const sort = arranged?.query.sort;
  return {
    rowCount: fixedRows + (arranged?.rows.length ?? 0),
    columnCount: columns.length,
    titleRow: titleRow < 0 ? undefined : titleRow,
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
      const text = sheet.text(row, column);
      const matches = shownRow >= fixedRows && arranged!.matches(text, typeof value === 'number');
      return { text, numeric: isNumeric(value), mark: matches ? 'match' : undefined };
    },

    mergeAt(row, position) {
      const merge = merges.at(sheetRow(row), columns[position]!);
      if (!merge) return undefined;
      // Arranged rows are no longer neighbours, so each shows its own slice of the area.
      const rows = row < fixedRows ? { rowSpan: Math.min(merge.rowSpan, fixedRows - merge.row) } : { row, rowSpan: 1 };
      return { ...layout.shown(merge), ...rows };
    },
  };
}
