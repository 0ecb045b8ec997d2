import { exposeJobs } from '../pool/expose.js';
import type { JobContext } from '../pool/protocol.js';
import { Delivery, type ReadPart } from '../sheet/read/delivery.js';
import type { Settings } from '../sheet/read/options.js';
import { readOther } from '../sheet/read/other/read-other.js';
import type { OtherFormat } from '../sheet/read/sniff.js';
import { type Parcel, receiveSheets, type SheetOutline } from '../sheet/model/send-sheets.js';
import { Sheet } from '../sheet/model/sheet.js';
import { type OtherInput, type OtherOutput, writeOther } from '../sheet/write/other/write-other.js';

async function read(
  { blob, format, settings }: { blob: Blob; format: OtherFormat; settings: Settings },
  context: JobContext<ReadPart>,
): Promise<void> {
  new Delivery(context, settings.limits).whole(await readOther(blob, format, settings));
  context.progress({ done: blob.size, total: blob.size });
}

async function write(
  { outlines, ...input }: Omit<OtherInput, 'sheets'> & { outlines: SheetOutline[] },
  context: JobContext<undefined, Parcel | null>,
): Promise<OtherOutput> {
  const sheets = await receiveSheets(outlines, () => context.ask(undefined));
  return writeOther({ ...input, sheets: sheets.map((data) => new Sheet(data)) });
}

const jobs = { read, write };
exposeJobs(jobs);
export type Jobs = typeof jobs;
