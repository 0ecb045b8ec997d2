import { buffersOf } from '../sheet/model/cell-block.js';

import { exposeJobs } from '../pool/expose.js';
import type { JobContext } from '../pool/protocol.js';
import {
  type Batch,
  type CheckedValue,
  type CheckPlan,
  checkSheet,
  checkTexts,
  type ImportSummary,
  type PatternTrace,
} from '../sheet/import/check-sheet.js';
import type { Schema } from '../sheet/import/schema/schema.js';
import type { Ambiguity } from '../sheet/import/values/typing.js';
import { type ChunkRequest, receiveSheets, type SheetManifest } from '../sheet/model/sheet-transfer.js';
import { Sheet } from '../sheet/model/sheet.js';

/** `checking` comes before work that is quick unless a pattern runs away, and with `traced` names each value that one is tried on. */
export type Checking = { type: 'checking'; field?: number; value?: string };

const traceTo = ({ emit }: JobContext<Checking>, traced: boolean): PatternTrace | undefined =>
  traced ? (field, value) => emit({ type: 'checking', field, value }) : undefined;

async function check(
  { manifest, plan, traced }: { manifest: SheetManifest; plan: CheckPlan; traced: boolean },
  context: JobContext<ChunkRequest | Batch | Checking>,
): Promise<ImportSummary> {
  const [data] = await receiveSheets(manifest, context.ask);
  const { outline, batches } = checkSheet(new Sheet(data!), plan, traceTo(context, traced));
  let done = 0;
  let taken: Promise<unknown> | undefined;
  context.emit({ type: 'checking' });
  for (const batch of batches) {
    // One batch is checked while the page takes the last, and no more pile up in front of its other tasks.
    await taken;
    taken = context.ask(batch, buffersOf(batch.blocks));
    context.progress({ done: (done += batch.rows.length), total: outline.recordCount });
  }
  await taken;
  return outline;
}

function texts(
  input: { schema: Schema; readings: Ambiguity[]; texts: { field: number; text: string }[]; traced: boolean },
  context: JobContext<Checking>,
): CheckedValue[] {
  context.emit({ type: 'checking' });
  return checkTexts(input.schema, input.readings, input.texts, traceTo(context, input.traced));
}

const jobs = { wake: (): void => undefined, check, texts };

exposeJobs(jobs);

export type Jobs = typeof jobs;
