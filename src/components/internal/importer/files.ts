import { issuesOfRow } from '../../../api/import/run-import.js';
import { lowerBound } from '../../../common/lower-bound.js';
import { timeSlices } from '../../../common/time-slices.js';
import { fieldFinder } from '../../../sheet/import/columns/match.js';
import { issuePhrase } from '../../../sheet/import/problems/issue.js';
import type { Schema } from '../../../sheet/import/schema/schema.js';
import type { Value } from '../../../sheet/model/cell-block.js';
import { pastedFile } from '../../sheet-dropzone/pasted-cells.js';
import type { Translate } from '../element/language-controller.js';
import type { JobOptions } from '../jobs/job-controller.js';
import { writeRows, type WrittenFile } from '../jobs/write-rows.js';
import { say } from './phrases.js';
import type { ImportSession } from './session.js';

/** Each field's title, or its name where the title would not lead back to it. */
function headings({ fields }: Schema): string[] {
  const find = fieldFinder(fields);
  return fields.map(({ name, label }, index) => (find(label).join() === String(index) ? label : name));
}

/** A table of headings alone, for a visitor to type the rows into. */
export function emptyTable(schema: Schema, t: Translate): File {
  const line = headings(schema)
    .map((heading) => `"${heading.replaceAll('"', '""')}"`)
    .join('\t');
  return pastedFile(line, schema.title ?? t(say('typedName')), true);
}

export function blankFile(
  schema: Schema,
  format: 'xlsx' | 'csv',
  t: Translate,
  options: JobOptions,
): Promise<WrittenFile> {
  return writeRows([headings(schema)], schema.title ?? t(say('blankName')), format, options);
}

/** The rows that have a problem, as they stand after the fixes so far. The file can be corrected and dropped again. */
export async function badRowsFile(
  { checked, schema, table, host: { t } }: ImportSession,
  options: JobOptions,
): Promise<WrittenFile> {
  const { unused } = checked.outline;
  const rows: Value[][] = [
    [...headings(schema), ...unused.map(({ title }) => title), t(say('rowHeading')), t(say('problemHeading'))],
  ];
  const pause = timeSlices(options.signal);
  for (const row of checked.badRows) {
    const record = checked.records[lowerBound(checked.rows, row)]!;
    const messages = issuesOfRow(checked.issues, row).map((issue) => t(issuePhrase(issue, schema)));
    rows.push([
      ...schema.fields.map(({ name }) => record[name] ?? null),
      ...unused.map(({ column }) => table.sheet.value(row, column)),
      row + 1,
      messages.join(' '),
    ]);
    await pause();
  }
  return writeRows(rows, t(say('badRowsName', { name: table.filename.replace(/\.[^.]*$/, '') })), 'xlsx', options);
}
