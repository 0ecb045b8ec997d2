import { findHeader, type Header } from '../../model/header.js';
import type { CellVisitor, Sheet } from '../../model/sheet.js';
import type { SchemaField } from '../schema/schema.js';
import { fieldFinder } from './match.js';

/** A header lies near the top. The bound on cells keeps the search short in a very wide sheet. */
const SEARCHED_ROWS = 60;
const SEARCHED_CELLS = 2000;
const LONGEST_HEADING = 200;

/** The first of the top rows that names the most fields, and how many it names. */
function bestRow(sheet: Sheet, fields: readonly SchemaField[]): { row: number; named: number } {
  const find = fieldFinder(fields);
  let best = { row: -1, named: 0 };
  let rows = 0;
  let cells = 0;
  for (const row of sheet.filledRows()) {
    const named = new Set<number>();
    const visit: CellVisitor = (_, column) => {
      const heading = cells++ < SEARCHED_CELLS ? sheet.text(row, column) : '';
      if (heading && heading.length <= LONGEST_HEADING) find(heading).forEach((field) => named.add(field));
    };
    sheet.eachCell(visit, row, row + 1);
    if (named.size > best.named) best = { row, named: named.size };
    if (best.named === fields.length || ++rows === SEARCHED_ROWS || cells >= SEARCHED_CELLS) break;
  }
  return best;
}

/** The header that names the fields, unless a row was chosen, here or when the sheet was read. */
export function headerFor(sheet: Sheet, fields: readonly SchemaField[], chosenRow = sheet.data.headerRow): Header {
  if (chosenRow !== undefined) return findHeader(sheet, chosenRow);
  const { row, named } = bestRow(sheet, fields);
  // One known word may be a label above the table, or a value in it.
  return findHeader(sheet, undefined, named >= Math.min(2, fields.length) ? row : undefined);
}

/** How well a sheet suits the fields. The first with the highest score is the one to import. */
export function sheetScore(sheet: Sheet, fields: readonly SchemaField[]): number {
  if (sheet.rowCount === 0) return -2;
  if (sheet.hidden) return -1;
  const { row, named } = bestRow(sheet, fields);
  return named * 2 + (sheet.rowCount > row + 1 ? 1 : 0);
}
