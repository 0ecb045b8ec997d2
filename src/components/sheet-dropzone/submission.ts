import { BobbinError, type Warning } from '../../common/errors.js';
import { timeSlices } from '../../common/time-slices.js';
import type { Value } from '../../sheet/model/cell-block.js';
import { recordJson } from '../../sheet/model/record-keys.js';
import type { SheetRecord } from '../../sheet/model/records.js';
import type { JobOptions } from '../internal/jobs/job-controller.js';
import { writeRows } from '../internal/jobs/write-rows.js';
import { say } from './submission-phrases.js';

/** What a form or an upload is given. */
export interface Submission {
  value: File | string;
  warnings: Warning[];
}

export interface RecordTable {
  keys: readonly string[];
  records: Iterable<SheetRecord>;
}

const RECORDS_PER_STEP = 200;

/** The records are on the page, and copying them to a worker would take longer than this does. */
async function inSteps(
  records: Iterable<SheetRecord>,
  signal: AbortSignal,
  take: (step: SheetRecord[]) => void,
): Promise<void> {
  const pause = timeSlices(signal);
  const step: SheetRecord[] = [];
  for (const record of records) {
    if (step.push(record) < RECORDS_PER_STEP) continue;
    take(step.splice(0));
    await pause();
  }
  if (step.length > 0) take(step);
}

export async function makeSubmission(
  format: string,
  { keys, records }: RecordTable,
  filename: string,
  options: JobOptions,
): Promise<Submission> {
  if (format === 'json') {
    // Unlike `join`, adding copies nothing until the text is read.
    let items = '';
    await inSteps(records, options.signal, (step) => (items += (items && ',') + step.map(recordJson).join(',')));
    return { value: `[${items}]`, warnings: [] };
  }
  if (format !== 'csv' && format !== 'xlsx')
    throw new BobbinError('invalid-config', say('badSubmitAs', { value: format }));
  // As rows, since an object would put a key such as `2025` first.
  const rows: Value[][] = [[...keys]];
  await inSteps(records, options.signal, (step) =>
    rows.push(...step.map((record) => keys.map((key) => record[key] ?? null))),
  );
  const { file, warnings } = await writeRows(rows, filename.replace(/\.\w+$/, ''), format, options);
  return { value: file, warnings };
}
