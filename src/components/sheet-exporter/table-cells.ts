import type { Address, Merge } from '../../sheet/model/addresses.js';
import type { Value } from '../../sheet/model/cell-block.js';
import { parseField, type ParsedField } from '../../sheet/model/parse-field.js';
import { declaredValue } from '../../sheet/formats/html/declared-value.js';
import { cellText } from './cell-text.js';

export interface TableCell extends Merge {
  text: string;
  /** What the page's author says that it holds. */
  declared?: { value: Value; format?: string };
  /** What its text looks like. */
  parsed?: ParsedField;
}

const NO_CLASSES = new Set<string>();

function declaredIn(cell: HTMLTableCellElement, text: string): TableCell['declared'] {
  const { t, v, z } = cell.dataset;
  if (t || z) return declaredValue({ 'data-t': t, 'data-v': v, 'data-z': z }, text, NO_CLASSES);
  const time = cell.firstElementChild;
  const day = time?.localName === 'time' && cellText(time) === text && time.getAttribute('datetime');
  return day && /^\d{4}-\d\d-\d\d/.test(day)
    ? declaredValue({ 'data-t': 'd', 'data-v': day }, text, NO_CLASSES)
    : undefined;
}

function readCell(element: HTMLTableCellElement, { row, column }: Address, rowsLeft: number): TableCell {
  const text = cellText(element);
  const declared = declaredIn(element, text);
  // As a browser draws it: a span ends with its section, and a span of 0 goes that far.
  const rowSpan = Math.min(element.rowSpan || rowsLeft, rowsLeft);
  const parsed = declared ? undefined : parseField(text);
  return { row, column, rowSpan, columnSpan: element.colSpan, text, declared, parsed };
}

/** Each row's cells, at the places that the spans of those before them leave. */
export function* tableRows(table: HTMLTableElement): Generator<TableCell[]> {
  const rows = [...table.rows];
  /** By column, the first row that no cell from above reaches into. */
  const freeFrom: number[] = [];
  let sectionEnd = 0;
  for (const [row, element] of rows.entries()) {
    while (sectionEnd <= row || rows[sectionEnd]?.parentNode === element.parentNode) sectionEnd++;
    let column = 0;
    yield Array.from(element.cells, (each) => {
      while (freeFrom[column]! > row) column++;
      const cell = readCell(each, { row, column }, sectionEnd - row);
      for (const end = column + cell.columnSpan; column < end; column++) {
        freeFrom[column] = Math.max(freeFrom[column] ?? 0, row + cell.rowSpan);
      }
      return cell;
    });
  }
}
