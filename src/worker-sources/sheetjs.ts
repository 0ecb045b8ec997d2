import { exposeJobs } from '../pool/expose.js';
import type { JobContext } from '../pool/protocol.js';
import { Delivery, type ReadPart } from '../sheet/read/delivery.js';
import type { Settings } from '../sheet/read/options.js';
import { readOther } from '../sheet/read/other/read-other.js';
import type { OtherFormat } from '../sheet/read/sniff.js';

async function read(
  { blob, format, settings }: { blob: Blob; format: OtherFormat; settings: Settings },
  context: JobContext<ReadPart>,
): Promise<void> {
  new Delivery(context, settings.limits).whole(await readOther(blob, format, settings));
  context.progress({ done: blob.size, total: blob.size });
}

const jobs = { read };
exposeJobs(jobs);
export type Jobs = typeof jobs;
