import { exposeJobs } from '../pool/expose.js';
import type { JobContext } from '../pool/protocol.js';
import { type ChunkRequest, receiveSheets, type SheetManifest } from '../sheet/model/sheet-transfer.js';
import { Sheet } from '../sheet/model/sheet.js';
import { RowFinder, type RowQuery } from '../sheet/view/row-finder.js';

interface FindInput {
  /** The same for the same cells: a worker that has them already does not ask for them again. */
  key: string;
  manifest: SheetManifest;
  withHidden: boolean;
  query: RowQuery;
}

let recent: { key: string; finder: RowFinder } | undefined;

async function find(
  { key, manifest, withHidden, query }: FindInput,
  context: JobContext<ChunkRequest>,
): Promise<Uint32Array> {
  if (recent?.key !== key) {
    const [data] = await receiveSheets(manifest, context.ask);
    recent = { key, finder: new RowFinder(new Sheet(data!), withHidden) };
  }
  const rows = recent.finder.find(query);
  context.transfer([rows.buffer as ArrayBuffer]);
  return rows;
}

const jobs = { find };
exposeJobs(jobs);
export type Jobs = typeof jobs;
