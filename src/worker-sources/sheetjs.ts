import { exposeJobs } from '../pool/expose.js';
import type { JobContext } from '../pool/protocol.js';
import { Delivery, type ReadPart } from '../sheet/formats/reading/delivery.js';
import type { Settings } from '../sheet/formats/reading/options.js';
import { readOther } from '../sheet/formats/reading/other/read-other.js';
import type { OtherFormat } from '../sheet/formats/reading/sniff.js';
import { type Parcel, receiveSheets, type SheetOutline } from '../sheet/model/send-sheets.js';
import { Sheet } from '../sheet/model/sheet.js';
import { type OtherInput, type OtherOutput, writeOther } from '../sheet/formats/writing/other/write-other.js';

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
