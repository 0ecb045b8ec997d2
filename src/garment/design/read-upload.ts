import type { JobSource } from '../../common/open-source.js';
import type { OnProgress } from '../../common/progress.js';
import type { Box } from '../../graphics/geometry/box.js';
import { loadBytes } from '../../graphics/svg/document/load-bytes.js';
import type { Catalog } from '../catalog/catalog.js';
import type { Severity } from './design.js';
import { extract, type Extraction } from './extract/extract.js';
import { codesInPixels } from './identify/codes-in-pixels.js';
import { codesInShapes } from './identify/codes-in-shapes.js';
import { type Choice, identify } from './identify/identify.js';
import { type FontFiles, openFonts } from '../../graphics/text/fonts.js';
import type { Pixels } from '../../codecs/pixels.js';
import { markupForScanning, openUpload } from './upload/open-upload.js';

export interface UploadJob {
  source: JobSource;
  /** Node 20 posts a File without its name. */
  name: string;
  catalog: Catalog;
  choice: Choice;
  /** The answer to a `PixelRequest`. Null where the upload could not be drawn. */
  pixels?: Pixels | null;
}

/** No code was found among the shapes. The job ends here, so that it holds no worker while another draws the page. */
export interface PixelRequest {
  /** The upload, which need not be fetched again. */
  source: Blob;
  image: string | Blob;
  region?: Box;
}

export interface ReadUpload extends Extraction {
  product: string;
  size: string;
}

export interface UploadHost {
  onProgress: OnProgress;
  onProduct: (id: string) => void;
  fontsOf: (id: string) => Promise<FontFiles>;
}

const STEPS = 4;
const SEVERITIES: Severity[] = ['error', 'warning', 'info'];

export async function readUpload(
  { source, name, catalog, choice, pixels }: UploadJob,
  host: UploadHost,
): Promise<ReadUpload | PixelRequest> {
  const reached = (done: number): void => host.onProgress({ done, total: STEPS });
  const file = await loadBytes(source, { onProgress: ({ done, total }) => reached(done / total) });
  const upload = await openUpload({ ...file, name: name || file.name });
  reached(2);
  const foundCodes = pixels ? await codesInPixels(pixels, upload.page) : codesInShapes(upload);
  if (foundCodes.length === 0 && pixels === undefined) {
    const blob = new Blob([file.bytes]);
    return upload.isPicture
      ? { source: blob, image: blob }
      : { source: blob, image: markupForScanning(upload), region: upload.page };
  }

  const identity = await identify(upload, foundCodes, catalog, choice);
  const product = identity.product.id;
  host.onProduct(product);
  reached(3);
  const loadFonts = async (): ReturnType<typeof openFonts> => openFonts(await host.fontsOf(product));
  const extraction = await extract(upload, identity, { loadFonts, pixels: pixels ?? undefined });
  const findings = [...identity.findings, ...extraction.findings];
  findings.sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
  reached(STEPS);
  return { ...extraction, findings, product, size: identity.size };
}
