import { type JobSource, openSource } from '../common/open-source.js';
import { exposeJobs } from '../pool/expose.js';
import type { JobContext } from '../pool/protocol.js';
import { Crew, helpCrew } from '../sheet/formats/reading/parallel-reader.js';
import { Delivery, type ReadPart } from '../sheet/formats/reading/delivery.js';
import type { Settings } from '../sheet/formats/reading/options.js';
import { readFile, type ReadOutcome } from '../sheet/formats/reading/read-file.js';
import { Slabs } from '../sheet/formats/reading/chunks.js';

export type ReaderPart = ReadPart | { type: 'hire'; count: number };

async function read(
  { source, settings }: { source: JobSource; settings: Settings },
  context: JobContext<ReaderPart, MessagePort[]>,
): Promise<ReadOutcome & { blob: Blob }> {
  const blob = await openSource(source, { maxBytes: settings.limits.fileSize, onProgress: context.progress });
  const crew = new Crew((count) => context.ask({ type: 'hire', count }));
  try {
    const delivery = new Delivery(context, settings.limits);
    return { ...(await readFile(blob, { settings, delivery, crew, slabs: new Slabs() })), blob };
  } finally {
    crew.dismiss();
  }
}

function help(port: MessagePort): Promise<void> {
  return helpCrew(port);
}

const jobs = { read, help };
exposeJobs(jobs);
export type Jobs = typeof jobs;
