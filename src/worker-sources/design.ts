// Reading, drawing and merging share one script. With two, a pool of few workers would end one to start the other, twice for
// each design, and those cold starts take longer than the work.
import { mergeJobs } from '../garment/print/jobs.js';
import { buffersOf } from '../garment/preview/buffers.js';
import type { FontFiles } from '../graphics/text/fonts.js';
import { blankJob, imageJob, panelJob, viewJob } from '../garment/preview/jobs.js';
import { compileResvg } from '../graphics/raster/resvg.js';
import { readUpload, type UploadJob } from '../garment/design/read-upload.js';
import { exposeJobs } from '../pool/expose.js';
import type { JobContext } from '../pool/protocol.js';

/** Says which product the design is for, and may ask for that product's fonts. */
export interface ProductNotice {
  product: string;
  wantsFonts: boolean;
}

function read(
  job: UploadJob,
  { progress, emit, ask }: JobContext<ProductNotice, FontFiles | undefined>,
): ReturnType<typeof readUpload> {
  return readUpload(job, {
    onProgress: progress,
    onProduct: (product) => emit({ product, wantsFonts: false }),
    fontsOf: async (product) => (await ask({ product, wantsFonts: true })) as FontFiles,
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
  compile: compileResvg,
  image: moving(imageJob),
  panel: moving(panelJob),
  blank: moving(blankJob),
  view: viewJob,
  ...mergeJobs,
};
exposeJobs(jobs);
export type Jobs = typeof jobs;
