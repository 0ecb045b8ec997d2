import type { Warning } from '../../../common/errors.js';
import { safeFileStem } from '../../../common/file-name.js';
import { timeSlices } from '../../../common/time-slices.js';
import { lazily } from '../../../pool/lazily.js';
import type { Value } from '../../../sheet/model/cell-block.js';
import { issuePhrase } from '../../../sheet/import/problems/issue.js';
import { fieldFinder } from '../../../sheet/import/columns/match.js';
import type { Schema } from '../../../sheet/import/schema/schema.js';
import type { JobOptions } from '../element/job-controller.js';
import type { Translate } from '../element/language-controller.js';
import { issuesOfRecord } from './digest.js';
import { say } from './phrases.js';
import type { Session } from './session.js';

interface Made {
  file: File;
  warnings: Warning[];
}

/** Each field's title, or its name where the title would not lead back to it. */
function headings({ fields }: Schema): string[] {
  const find = fieldFinder(fields);
  return fields.map(({ name, label }, index) => (find(label).join() === String(index) ? label : name));
}

async function write(rows: Value[][], stem: string, format: 'xlsx' | 'csv', options: JobOptions): Promise<Made> {
  const warnings: Warning[] = [];
  const filename = `${safeFileStem(stem)}.${format}`;
  const { writeWorkbook } = await lazily(import('../../../api/write-workbook.js'));
  const file = await writeWorkbook(rows, { ...options, format, filename, onWarning: (each) => warnings.push(each) });
  return { file, warnings };
}

export function blankFile(schema: Schema, format: 'xlsx' | 'csv', t: Translate, options: JobOptions): Promise<Made> {
  return write([headings(schema)], schema.title ?? t(say('blankName')), format, options);
}

/** The rows that have a problem, as they stand after the fixes so far. The file can be mended and dropped again. */
export async function badRowsFile(
  { checked, schema, table, host: { t } }: Session,
  options: JobOptions,
): Promise<Made> {
  const { unused } = checked.outline;
  const rows: Value[][] = [
    [...headings(schema), ...unused.map(({ title }) => title), t(say('rowHeading')), t(say('problemHeading'))],
  ];
  const pause = timeSlices(options.signal);
  for (const record of checked.badRecords) {
    const row = checked.rows[record]!;
    const messages = issuesOfRecord(checked, record).map((issue) => t(issuePhrase(issue, schema)));
    rows.push([
      ...schema.fields.map(({ name }) => checked.records[record]![name] ?? null),
      ...unused.map(({ column }) => table.sheet.value(row, column)),
      row + 1,
      messages.join(' '),
    ]);
    await pause();
  }
  return write(rows, t(say('badRowsName', { name: table.filename.replace(/\.[^.]*$/, '') })), 'xlsx', options);
}
