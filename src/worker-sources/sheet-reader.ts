import { type JobSource, openSource } from '../common/open-source.js';
import { exposeJobs } from '../pool/expose.js';
import type { JobContext } from '../pool/protocol.js';
import { BatchCutter } from '../sheet/formats/reading/batches.js';
import { checkSettings, type ReadSettings, type Settings } from '../sheet/formats/reading/options.js';
import { ScanHelpers, serveScans } from '../sheet/formats/reading/parallel-reader.js';
import { readFile, type ReadOutcome } from '../sheet/formats/reading/read-file.js';
import { type ReadPart, WorkbookSender } from '../sheet/formats/reading/workbook-sender.js';

export type ReaderPart = ReadPart | { type: 'need-helpers'; count: number };

async function read(
  { source, settings: given }: { source: JobSource; settings: ReadSettings },
  context: JobContext<ReaderPart, MessagePort[]>,
): Promise<ReadOutcome & { blob: Blob; settings: Settings }> {
  const settings = checkSettings(given);
  const blob = await openSource(source, { maxBytes: settings.limits.fileSize, onProgress: context.progress });
  const helpers = new ScanHelpers((count) => context.ask({ type: 'need-helpers', count }));
  try {
    const sender = new WorkbookSender(context, settings.limits);
    return { ...(await readFile(blob, { settings, sender, helpers, batches: new BatchCutter() })), blob, settings };
  } finally {
    helpers.stop();
  }
}

const jobs = { wake: (): void => undefined, read, help: serveScans };
exposeJobs(jobs);
export type Jobs = typeof jobs;
