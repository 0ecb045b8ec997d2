import { exposeJobs } from '../pool/expose.js';
import type { JobContext } from '../pool/protocol.js';
import { writeText } from '../sheet/formats/writing/text/write-text.js';
import { packageXlsx } from '../sheet/formats/xlsx/write/package.js';
import { type RowsInput, type RowsOutput, writeRows } from '../sheet/formats/xlsx/write/rows.js';
import type { Baton } from '../sheet/formats/xlsx/write/shared-strings.js';

/** The job asks with nothing to take the baton, and emits it to pass it on. */
async function xlsxRows(input: RowsInput, context: JobContext<Baton | undefined, Baton>): Promise<RowsOutput> {
  const output = await writeRows(input, { take: () => context.ask(undefined), pass: context.emit });
  context.transfer([output.rows.data.buffer, output.strings.data.buffer]);
  return output;
}

const jobs = { wake: (): void => undefined, xlsxRows, packageXlsx, writeText };
exposeJobs(jobs);
export type Jobs = typeof jobs;
