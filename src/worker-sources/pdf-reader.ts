import type { Drawing } from '../graphics/drawing/drawing.js';
import { pack, type Packed } from '../graphics/drawing/pack.js';
import { readPdf } from '../graphics/pdf/read/read-pdf.js';
import type { NamedBytes } from '../graphics/svg/document/load-bytes.js';
import { compileWasm } from '../graphics/wasm.js';
import { exposeJobs } from '../pool/expose.js';
import type { JobContext } from '../pool/protocol.js';

async function read(
  { name, blob }: { name: NamedBytes['name']; blob: Blob },
  { ask }: JobContext<'shaper', Blob>,
): Promise<Packed<Drawing[]>> {
  return pack(
    await readPdf({ name, bytes: new Uint8Array(await blob.arrayBuffer()) }, async () =>
      compileWasm(await ask('shaper')),
    ),
  );
}

const jobs = { read };

exposeJobs(jobs);

export type Jobs = typeof jobs;
