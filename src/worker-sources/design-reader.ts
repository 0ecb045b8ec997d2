import type { FontFiles } from '../design/mockup/fonts.js';
import { readUpload, type UploadJob } from '../design/read-upload.js';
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

const jobs = { read };
exposeJobs(jobs);
export type Jobs = typeof jobs;
