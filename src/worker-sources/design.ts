// Reading, drawing and merging share one script. With two, a pool of few workers would end one to start the other, twice for
// each design, and those cold starts take longer than the work.
import { readUpload, type UploadJob } from '../garment/design/read-upload.js';
import { buffersOf } from '../garment/preview/buffers.js';
import { blankJob, panelsJob, viewJob } from '../garment/preview/jobs.js';
import { mergeJobs } from '../garment/print/jobs.js';
import { canSet, templateDrawing } from '../garment/template/template-drawing.js';
import type { FontFiles } from '../graphics/text/fonts.js';
import { compileWasm } from '../graphics/wasm.js';
import { exposeJobs } from '../pool/expose.js';
import type { JobContext } from '../pool/protocol.js';

/** Says which product the design is for, or asks for something that only some designs need. */
export type DesignRequest = { kind: 'product' | 'fonts'; product: string } | { kind: 'rasteriser' } | { kind: 'webp' };

function read(
  job: UploadJob,
  { progress, emit, ask }: JobContext<DesignRequest, FontFiles | string | undefined>,
): ReturnType<typeof readUpload> {
  // It is compiled here, since a pool of one worker could run no other job while this one waits.
  const load = async (kind: 'rasteriser' | 'webp'): Promise<WebAssembly.Module> =>
    compileWasm((await ask({ kind })) as string);
  let webp: Promise<WebAssembly.Module> | undefined;
  return readUpload(job, {
    onProgress: progress,
    onProduct: (product) => emit({ kind: 'product', product }),
    loadFonts: async (product) => (await ask({ kind: 'fonts', product })) as FontFiles,
    loadRasteriser: () => load('rasteriser'),
    loadWebpDecoder: () => (webp ??= load('webp')),
  });
}

function moving<Input, Made extends Parameters<typeof buffersOf>[0]>(job: (input: Input) => Promise<Made>) {
  return async (input: Input, { transfer }: JobContext): Promise<Made> => {
    const made = await job(input);
    transfer(buffersOf(made));
    return made;
  };
}

const jobs = {
  read,
  compile: compileWasm,
  panels: moving(panelsJob),
  blank: moving(blankJob),
  view: viewJob,
  templateDrawing,
  canSet,
  ...mergeJobs,
};
exposeJobs(jobs);
export type Jobs = typeof jobs;
