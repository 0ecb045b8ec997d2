import { BobbinError } from '../common/errors.js';
import { safeFileStem } from '../common/file-name.js';
import { sourceName } from '../common/open-source.js';
import type { CallOptions, OnProgress } from '../common/progress.js';
import { together } from '../common/signals.js';
import { findProduct } from '../garment/catalog/parse-catalog.js';
import type { Design, LogoOptions } from '../garment/design/design.js';
import { say } from '../garment/design/phrases.js';
import type { ReadUpload, UploadJob } from '../garment/design/read-upload.js';
import type { Blank } from '../garment/preview/cloth.js';
import type { FontFiles } from '../graphics/text/fonts.js';
import { kitWorker } from '../pool/kit-worker.js';
import type { DesignRequest } from '../worker-sources/design.js';
import type { Jobs } from '../worker-sources/pdf-reader.js';
import { type CatalogSource, loadCatalog } from './catalog.js';
import { designWorker } from './design-worker.js';
import { loadFontFiles, loadShaper } from './fonts.js';
import { makePreviews, startBlanks } from './previews.js';
import { embeddedRasteriser, embeddedWebpDecoder, warmRasteriserFor } from './rasteriser.js';
import { type Source, toJobSource } from './source.js';

const pdfReader = kitWorker<Jobs>('pdf-reader', () => import('worker:pdf-reader'));

/** Reading's share of the progress, in per cent. The rest is the previews'. */
const READING_SHARE = 30;

export interface ReadDesignOptions extends CallOptions, LogoOptions {
  catalog: CatalogSource;
  /** The designer's choice after `unknown-product`. It counts only where the file's codes do not tell. */
  product?: string;
  size?: string;
}

/** Finds which product a designer's SVG, PDF, PNG or JPEG is for, cuts it into panels, checks it, and shows it on the garment. */
export async function readDesign(source: Source, options: ReadDesignOptions): Promise<Design> {
  if (!options?.catalog) throw new BobbinError('invalid-config', say('noCatalog'));
  return together(options.signal, (signal) => readAndShow(source, { ...options, signal }));
}

async function readAndShow(source: Source, options: ReadDesignOptions & { signal: AbortSignal }): Promise<Design> {
  const { product, size, placement, background, position, removeWhite, signal } = options;
  let reported = 0;
  const progressWithin =
    (from: number, to: number): OnProgress =>
    ({ done, total }) => {
      reported = Math.max(reported, Math.round(from + ((to - from) * done) / total));
      options.onProgress?.({ done: reported, total: 100 });
    };

  const upload = toJobSource(source);
  const catalog = await loadCatalog(options.catalog, { signal });
  const job = {
    source: upload,
    name: sourceName(upload),
    catalog,
    choice: { product, size, placement, background, position, removeWhite },
  };
  let blanks: Promise<Blank>[] | undefined;
  const answer = (request: DesignRequest): Promise<FontFiles | string> | undefined => {
    if (request.kind === 'rasteriser') return embeddedRasteriser();
    if (request.kind === 'webp') return embeddedWebpDecoder();
    const { views, fonts } = findProduct(catalog, request.product);
    blanks ??= startBlanks(views, signal);
    return request.kind === 'fonts' ? loadFontFiles(fonts, { signal }) : undefined;
  };
  const read = async (input: UploadJob): Promise<ReadUpload> => {
    const result = await designWorker.run('read', input, {
      signal,
      onProgress: progressWithin(0, READING_SHARE),
      onPart: answer,
    });
    return 'pdf' in result
      ? read({ ...input, pages: await pdfReader.run('read', result.pdf, { signal, onPart: loadShaper }) })
      : result;
  };
  const reading = read(job);
  warmRasteriserFor(catalog);
  const { artwork, logo, ...design } = await reading;

  const catalogEntry = findProduct(catalog, design.product);
  const { views, fonts } = catalogEntry;

  const onProgress = progressWithin(READING_SHARE, 100);
  const previews = await makePreviews({ artwork, views, fonts, blanks }, { signal, onProgress });
  onProgress({ done: 1, total: 1 });
  if (!logo) return { ...design, previews, catalogEntry };
  const { blob, ...placed } = logo;
  const file = new File([blob], `${safeFileStem(`${design.product}-${design.size}-design`)}.svg`, {
    type: 'image/svg+xml',
  });
  return { ...design, previews, catalogEntry, logo: { ...placed, file } };
}
