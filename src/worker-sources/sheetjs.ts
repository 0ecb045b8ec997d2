import { exposeJobs } from '../pool/expose.js';
import type { JobContext } from '../pool/protocol.js';
import type { Format } from '../sheet/formats/formats.js';
import type { Settings } from '../sheet/formats/reading/options.js';
import { readWhole } from '../sheet/formats/reading/read-whole.js';
import { type ReadPart, WorkbookSender } from '../sheet/formats/reading/workbook-sender.js';
import { type WholeInput, type WholeOutput, writeWhole } from '../sheet/formats/writing/write-whole.js';
import { type ChunkRequest, receiveSheets, type SheetManifest } from '../sheet/model/sheet-transfer.js';
import { Sheet } from '../sheet/model/sheet.js';

async function read(
  { blob, format, settings }: { blob: Blob; format: Format; settings: Settings },
  context: JobContext<ReadPart>,
): Promise<void> {
  new WorkbookSender(context, settings.limits).whole(await readWhole(blob, format, settings));
  context.progress({ done: blob.size, total: blob.size });
}

async function write(
  { manifest, ...input }: Omit<WholeInput, 'sheets'> & { manifest: SheetManifest },
  context: JobContext<ChunkRequest>,
): Promise<WholeOutput> {
  const sheets = await receiveSheets(manifest, context.ask);
  return writeWhole({ ...input, sheets: sheets.map((data) => new Sheet(data)) });
}

const jobs = { read, write };
exposeJobs(jobs);
export type Jobs = typeof jobs;
