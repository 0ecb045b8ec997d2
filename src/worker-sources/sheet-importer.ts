import { exposeJobs } from '../pool/expose.js';
import type { JobContext } from '../pool/protocol.js';
import { type Batch, type CheckPlan, checkSheet, type ImportSummary } from '../sheet/import/check-sheet.js';
import { type ChunkRequest, receiveSheets, type SheetManifest } from '../sheet/model/sheet-transfer.js';
import { Sheet } from '../sheet/model/sheet.js';

async function check(
  { manifest, plan }: { manifest: SheetManifest; plan: CheckPlan },
  context: JobContext<ChunkRequest | Batch>,
): Promise<ImportSummary> {
  const [data] = await receiveSheets(manifest, context.ask);
  const { outline, batches } = checkSheet(new Sheet(data!), plan);
  let done = 0;
  let taken: Promise<unknown> | undefined;
  for (const batch of batches) {
    // One batch is checked while the page takes the last, and no more pile up in front of its other tasks.
    await taken;
    taken = context.ask(batch);
    context.progress({ done: (done += batch.rows.length), total: outline.recordCount });
  }
  await taken;
  return outline;
}

const jobs = { check };
exposeJobs(jobs);
export type Jobs = typeof jobs;
