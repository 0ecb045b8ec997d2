import { readWorkbook } from '../../../api/read-workbook.js';
import { timeSlices } from '../../../common/time-slices.js';
import { fieldFinder } from '../../../sheet/import/columns/match.js';
import type { Edit, Step } from '../../../sheet/import/fixes.js';
import type { GridRange } from '../grid/grid-source.js';
import type { RecordSource } from './record-source.js';

/** The edits that copy a range's top row down it. A range of one row takes the row above. */
export function fillDown(source: RecordSource, { top, bottom, start, end }: GridRange): Step {
  const from = top === bottom ? top - 1 : top;
  if (from < 0) return [];
  const rows = Array.from({ length: bottom - from }, (_, at) => source.sheetRowAt(from + 1 + at));
  return source
    .fieldsBetween(start, end)
    .map((field) => source.session.edit(field, rows, source.cell(from, field).text));
}

/**
 * The edits that put cells copied from a spreadsheet program at a range's corner. Rows are added as needed, one value
 * fills the range, and a first row of the fields' own headings is left off. `lost` counts the columns that do not fit.
 */
export async function pasteCells(
  source: RecordSource,
  { top, bottom, start, end }: GridRange,
  text: string,
): Promise<{ step: Step; lost: number }> {
  const { session } = source;
  const file = new File([text], 'cells.tsv');
  const sheet = (await readWorkbook(file, { encoding: 'utf-8', delimiter: '\t' })).sheets[0]!;
  const isOne = sheet.rowCount === 1 && sheet.columnCount === 1;
  const fields = source.fieldsBetween(start, isOne ? end : start + sheet.columnCount - 1);
  const find = fieldFinder(session.schema.fields);
  const first = Number(
    sheet.rowCount > 1 && fields.every((field) => find(sheet.text(0, field - start)).includes(field)),
  );
  const step: Edit[] = [];
  const pause = timeSlices();
  for (let at = 0; at < (isOne ? bottom - top + 1 : sheet.rowCount - first); at++) {
    const rows = [source.sheetRowAt(top + at)];
    for (const field of fields)
      step.push(session.edit(field, rows, isOne ? sheet.text(0, 0) : sheet.text(first + at, field - start)));
    await pause();
  }
  return { step, lost: isOne ? 0 : sheet.columnCount - fields.length };
}
