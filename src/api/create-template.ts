import { BobbinError, type Warning } from '../common/errors.js';
import { safeFileStem } from '../common/file-name.js';
import { ENGLISH, type Wording } from '../common/phrase.js';
import type { CallOptions } from '../common/progress.js';
import { CatalogValue } from '../garment/catalog/catalog-value.js';
import type { Product, ProductJson } from '../garment/catalog/catalog.js';
import { findProduct, findSize, parseRules } from '../garment/catalog/parse-catalog.js';
import type { TemplateJob } from '../garment/template/make-template.js';
import { say } from '../garment/template/phrases.js';
import { loadBytes } from '../graphics/svg/document/load-bytes.js';
import { loadWording } from '../locales/wordings.js';
import { coreCount } from '../pool/chunks.js';
import { kitWorker } from '../pool/kit-worker.js';
import { lazily } from '../pool/lazily.js';
import type { Jobs } from '../worker-sources/template-maker.js';
import { type CatalogSource, loadCatalog } from './catalog.js';
import { type Source, toJobSource } from './source.js';

const maker = kitWorker<Jobs>('template-maker', () => import('worker:template-maker'));

const TYPES = { svg: 'image/svg+xml', pdf: 'application/pdf' };

export type TemplateFormat = keyof typeof TYPES;

interface CommonOptions extends CallOptions {
  /** The product's id, which the template's code carries. */
  product: string;
  /** With a catalogue, the default is the product's first size. */
  size?: string;
  /** The default is `svg`. */
  format?: TemplateFormat;
  filename?: string;
  /** The language of the instructions and layer names, as a tag such as `de`. The default is English. */
  lang?: string;
  /** Replaces strings of that language, by phrase key. */
  strings?: Wording['patterns'];
  onWarning?: (warning: Warning) => void;
}

interface FromCatalog {
  catalog: CatalogSource;
}

interface FromPattern extends Pick<ProductJson, 'name' | 'remove' | 'panels' | 'bleed' | 'minDpi' | 'unit'> {
  /** The manufacturing SVG, or a DXF file. */
  src: Source;
  instructions?: string | string[];
}

export type TemplateOptions = CommonOptions & (FromCatalog | FromPattern);

/** Makes a designer's template from a manufacturing SVG. */
export async function createTemplate(options: TemplateOptions): Promise<File> {
  const { signal, onProgress, onWarning, lang, strings, filename } = options;
  const format = options.format || 'svg';
  if (!Object.hasOwn(TYPES, format))
    throw new BobbinError('invalid-config', say('badFormat', { format: String(format) }));
  const [job, language] = await Promise.all([planJob(options), loadWording(lang || ENGLISH.lang)]);
  const wording = { ...language, patterns: { ...language.patterns, ...strings } };
  const pdf = format === 'pdf' ? await lazily(import('./template-pdf.js')) : undefined;
  const lettering = await pdf?.loadTemplateFonts((job.product as Partial<Product>).fonts ?? [], wording, signal);
  const { bytes, warnings } = await make(
    { ...job, wording: lettering?.canSet === false ? ENGLISH : wording },
    { signal, onProgress },
  );
  for (const warning of warnings) onWarning?.(warning);
  const stem =
    filename?.replace(/\.(svg|pdf)$/i, '') || [job.product.id, job.size, 'template'].filter(Boolean).join('-');
  const content = pdf && lettering ? await pdf.templateAsPdf(bytes, stem, lettering.fonts, signal) : bytes;
  return new File([content], `${safeFileStem(stem, 'template')}.${format}`, { type: TYPES[format] });
}

let making = 0;

/**
 * With more jobs than workers, the page fetches the patterns, so that no worker sits idle on the network. That goes for
 * the first of a batch too: a worker's request would queue behind all the page's.
 */
async function make(job: TemplateJob, options: CallOptions): ReturnType<Jobs['make']> {
  making++;
  try {
    // The calls that were made together with this one get counted first.
    await Promise.resolve();
    const fetchesHere = making > coreCount() && typeof job.source === 'string';
    const file = fetchesHere ? await loadBytes(job.source, { signal: options.signal }) : undefined;
    return await maker.run('make', { ...job, file }, { ...options, transfer: file ? [file.bytes.buffer] : [] });
  } finally {
    making--;
  }
}

async function planJob(options: CommonOptions & Partial<FromCatalog & FromPattern>): Promise<TemplateJob> {
  const { catalog, src, signal } = options;
  // A size such as 42 is easily given as a number.
  const [id, wanted] = [String(options.product ?? ''), String(options.size ?? '')];
  if (!catalog && !src) throw new BobbinError('invalid-config', say('noSource'));
  const loaded = catalog ? await loadCatalog(catalog, { signal }) : undefined;
  const onlyProduct = loaded?.products.length === 1 ? loaded.products[0] : undefined;
  if (!id.trim() && !onlyProduct) throw new BobbinError('invalid-config', say('noProduct'));
  if (!loaded) {
    const needsVersion2 = options.unit ?? Object.values(options.panels ?? {}).some((rule) => typeof rule === 'object');
    const product = parseRules(new CatalogValue(options), id, needsVersion2 ? 2 : 1);
    return { source: toJobSource(src as Source), product, size: wanted };
  }

  const product = (id ? undefined : onlyProduct) ?? findProduct(loaded, id);
  const { size, address } = findSize(product, wanted);
  return { source: address, product, size };
}
