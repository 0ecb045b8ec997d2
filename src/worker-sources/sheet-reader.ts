import { type JobSource, openSource } from '../common/open-source.js';
import { exposeJobs } from '../pool/expose.js';
import type { JobContext } from '../pool/protocol.js';
import { ScanHelpers, serveScans } from '../sheet/formats/reading/parallel-reader.js';
import { WorkbookSender, type ReadPart } from '../sheet/formats/reading/workbook-sender.js';
import type { Settings } from '../sheet/formats/reading/options.js';
import { readFile, type ReadOutcome } from '../sheet/formats/reading/read-file.js';
import { BatchCutter } from '../sheet/formats/reading/batches.js';

export type ReaderPart = ReadPart | { type: 'need-helpers'; count: number };

async function read(
  { source, settings }: { source: JobSource; settings: Settings },
  context: JobContext<ReaderPart, MessagePort[]>,
): Promise<ReadOutcome & { blob: Blob }> {
  const blob = await openSource(source, { maxBytes: settings.limits.fileSize, onProgress: context.progress });
  const helpers = new ScanHelpers((count) => context.ask({ type: 'need-helpers', count }));
  try {
    const sender = new WorkbookSender(context, settings.limits);
    return { ...(await readFile(blob, { settings, sender, helpers, batches: new BatchCutter() })), blob };
  } finally {
    helpers.stop();
  }
}

const jobs = { read, help: serveScans };
exposeJobs(jobs);
export type Jobs = typeof jobs;
