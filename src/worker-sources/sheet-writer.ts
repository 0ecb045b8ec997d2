import { exposeJobs } from '../pool/expose.js';
import type { JobContext } from '../pool/protocol.js';
import { writeText } from '../sheet/formats/writing/write-span.js';
import { packageXlsx } from '../sheet/formats/xlsx/write/package.js';
import {
  type RowsInput,
  type RowsOutput,
  type SharedTables,
  type StringTableMessage,
  writeRows,
} from '../sheet/formats/xlsx/write/rows.js';

async function xlsxRows(input: RowsInput, context: JobContext<StringTableMessage, SharedTables>): Promise<RowsOutput> {
  const output = await writeRows(input, context);
  context.transfer([output.rows.data.buffer, output.strings.data.buffer]);
  return output;
}

const jobs = { wake: (): void => undefined, xlsxRows, packageXlsx, writeText };
exposeJobs(jobs);
export type Jobs = typeof jobs;
