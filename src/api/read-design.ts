import type { Pixels } from '../codecs/pixels.js';
import { BobbinError } from '../common/errors.js';
import { sourceName } from '../common/open-source.js';
import type { CallOptions, OnProgress } from '../common/progress.js';
import { together } from '../common/signals.js';
import { findProduct } from '../garment/catalog/parse-catalog.js';
import type { Design } from '../garment/design/design.js';
import { say } from '../garment/design/phrases.js';
import type { PixelRequest, ReadUpload, UploadJob } from '../garment/design/read-upload.js';
import type { Blank } from '../garment/preview/cloth.js';
import { type CatalogSource, loadCatalog } from './catalog.js';
import { designWorker } from './design-worker.js';
import { loadFontFiles } from './fonts.js';
import { makePreviews, startBlanks } from './previews.js';
import { drawToPixels, warmRasteriserFor } from './rasteriser.js';
import { type Source, toJobSource } from './source.js';

/** Gives each module of a code about five pixels. */
const SCAN_PIXELS = 2000;
/** Reading's share of the progress, in per cent. The rest is the previews'. */
const READING_SHARE = 30;

export interface ReadDesignOptions extends CallOptions {
  catalog: CatalogSource;
  /** The designer's choice after `unknown-product`. It counts only where the file's codes do not tell. */
  product?: string;
  size?: string;
}

/** Finds which product a designer's SVG, PNG or JPEG is for, cuts it into panels, checks it, and shows it on the garment. */
export async function readDesign(source: Source, options: ReadDesignOptions): Promise<Design> {
  if (!options?.catalog) throw new BobbinError('invalid-config', say('noCatalog'));
  return together(options.signal, (signal) => readAndShow(source, { ...options, signal }));
}

async function readAndShow(source: Source, options: ReadDesignOptions & { signal: AbortSignal }): Promise<Design> {
  const { product, size, signal } = options;
  let reported = 0;
  const progressWithin =
    (from: number, to: number): OnProgress =>
    ({ done, total }) => {
      reported = Math.max(reported, Math.round(from + ((to - from) * done) / total));
      options.onProgress?.({ done: reported, total: 100 });
    };

  const upload = toJobSource(source);
  const catalog = await loadCatalog(options.catalog, { signal });
  const job = { source: upload, name: sourceName(upload), catalog, choice: { product, size } };
  let blanks: Promise<Blank>[] | undefined;
  const onProduct = (id: string): unknown => (blanks ??= startBlanks(findProduct(catalog, id).views, signal));
  const reading = read(job, { signal, onProgress: progressWithin(0, READING_SHARE), onProduct });
  warmRasteriserFor(catalog);
  const { hasText, ...design } = await reading;

  const catalogEntry = findProduct(catalog, design.product);
  const { views, fonts } = catalogEntry;
  const panels = design.panels.map(({ blob, ...panel }) => ({ ...panel, svg: blob }));
  const onProgress = progressWithin(READING_SHARE, 100);
  const previews = await makePreviews({ panels, views, fonts, hasText, blanks }, { signal, onProgress });
  onProgress({ done: 1, total: 1 });
  return { ...design, previews, catalogEntry };
}

async function read(job: UploadJob, options: CallOptions & { onProduct: (id: string) => void }): Promise<ReadUpload> {
  const { signal, onProgress } = options;
  const result = await designWorker.run('read', job, {
    signal,
    onProgress,
    transfer: job.pixels ? [job.pixels.data.buffer] : [],
    onPart: ({ product, wantsFonts }) => {
      options.onProduct(product);
      return wantsFonts ? loadFontFiles(findProduct(job.catalog, product).fonts, { signal }) : undefined;
    },
  });
  return 'image' in result
    ? read({ ...job, source: result.source, pixels: await draw(result, signal) }, options)
    : result;
}

async function draw({ image, region }: PixelRequest, signal?: AbortSignal): Promise<Pixels | null> {
  try {
    return await drawToPixels(image, { longestSide: SCAN_PIXELS, region, background: 'white', signal });
  } catch (error) {
    // An SVG that cannot be drawn here has no readable code, but its shapes may still print.
    if (typeof image === 'string' && error instanceof BobbinError && error.code === 'corrupt') return null;
    throw error;
  }
}
