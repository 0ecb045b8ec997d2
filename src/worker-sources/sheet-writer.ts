import { exposeJobs } from '../pool/expose.js';
import type { JobContext } from '../pool/protocol.js';
import { writeText } from '../sheet/formats/writing/write-span.js';
import { packageXlsx } from '../sheet/formats/xlsx/write/package.js';
import {
  type RowsInput,
  type RowsOutput,
  type StringTableMessage,
  writeRows,
} from '../sheet/formats/xlsx/write/rows.js';
import type { StringTable } from '../sheet/formats/xlsx/write/shared-strings.js';

async function xlsxRows(input: RowsInput, context: JobContext<StringTableMessage, StringTable>): Promise<RowsOutput> {
  const output = await writeRows(input, context);
  context.transfer([output.rows.data.buffer, output.strings.data.buffer]);
  return output;
}

const jobs = { wake: (): void => undefined, xlsxRows, packageXlsx, writeText };
exposeJobs(jobs);
export type Jobs = typeof jobs;
