import { BobbinError } from '../../../common/errors.js';
import type { Phrase } from '../../../common/phrase.js';
import type { Leaf } from '../../../graphics/drawing/drawing.js';
import type { Box } from '../../../graphics/geometry/box.js';
import { IDENTITY, type Matrix } from '../../../graphics/geometry/matrix.js';
import type { Catalog, Product } from '../../catalog/catalog.js';
import { findProduct, findSize } from '../../catalog/parse-catalog.js';
import { openPattern, type SewingPattern } from '../../pattern/pattern.js';
import { layOut } from '../../template/layout.js';
import { codeName, type ProductCode } from '../../template/product-code.js';
import type { LogoOptions } from '../design.js';
import { note, type Note } from '../findings.js';
import type { Upload } from '../open-upload.js';
import { say } from '../phrases.js';
import { alignToTemplate, type DecodedCode, type FoundCode } from './found-code.js';

/** What the designer says the file is. It counts only where the codes do not tell. */
export interface Choice extends LogoOptions {
  product?: string;
  size?: string;
}

export interface Identity {
  product: Product;
  size: string;
  pattern: SewingPattern;
  /** From the upload's coordinates to the pattern's. */
  placement: Matrix;
  /** The codes that gave the placement. */
  codes: ProductCode[];
  /** The shapes that those were read from. */
  codeShapes: ReadonlySet<Leaf>;
  notes: Note[];
}

function unknown(phrase: Phrase): BobbinError {
  return new BobbinError('unknown-product', phrase);
}

export async function identify(
  upload: Upload,
  foundCodes: FoundCode[],
  catalog: Catalog,
  choice: Choice,
): Promise<Identity> {
  const chosen = choice.product ? findProduct(catalog, choice.product) : undefined;
  const read = ofOneTemplate(foundCodes, chosen, choice.size);
  const placement = read.length > 0 ? alignToTemplate(read) : undefined;
  const codes = placement ? read.map(({ code }) => code) : [];
  const [code] = codes;
  if (!code && !chosen) throw unknown(whyUnknown(upload, foundCodes, read));

  const named = catalog.products.find(({ id }) => codeName(id) === code?.product);
  const product = named ?? chosen;
  if (!product) throw unknown(say('otherProduct', { product: shown(code?.product) }));
  const namedSize = named && code && (await sizeIn(code, named));
  if (!namedSize && !chosen) {
    throw unknown(say(code?.size ? 'otherSize' : 'noSize', { product: product.name, size: shown(code?.size) }));
  }
  const actual = namedSize ? product : (chosen ?? product);
  const { size, address } = findSize(actual, namedSize ?? choice.size);
  const pattern = await openPattern(address, actual, size);

  const notes: Note[] = [];
  if (!code) notes.push(note('warning', 'product-chosen', 'productChosen'));
  if (code && code.fingerprint !== pattern.fingerprint)
    notes.push(note('warning', 'pattern-changed', 'patternChanged'));
  if (codes.length === 1 && read.some(({ error }) => error > 0.1))
    notes.push(note('warning', 'position-uncertain', 'oneCode'));
  const byPage = (): Matrix => placeByPage(upload, [layOut(pattern, actual, size).page, pattern.page]);
  const codeShapes = new Set(placement ? read.flatMap(({ shape }) => shape ?? []) : []);
  return { product: actual, size, pattern, codes, codeShapes, notes, placement: placement ?? byPage() };
}

/** Artwork pasted from another template may bring its codes along. Only the designer's choice settles that. */
function ofOneTemplate(foundCodes: FoundCode[], chosen?: Product, size?: string): DecodedCode[] {
  const read = foundCodes.filter((found): found is DecodedCode => found.code !== 'newer');
  const isOne = (some: DecodedCode[]): boolean =>
    new Set(some.map(({ code }) => [code.product, code.size, code.fingerprint].join('/'))).size === 1;
  const wanted = read.filter(
    ({ code }) => chosen && code.product === codeName(chosen.id) && (!size || code.size === codeName(size)),
  );
  return [read, wanted].find(isOne) ?? [];
}

function whyUnknown({ name }: Upload, foundCodes: FoundCode[], read: DecodedCode[]): Phrase {
  if (read.length > 0) return say('movedCodes');
  if (foundCodes.some(({ code }) => code !== 'newer')) return say('severalCodes');
  return foundCodes.length > 0 ? say('newerCode') : say('noCode', { name });
}

function shown(name = ''): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** A template that was made without a catalogue may name no size. Its fingerprint then tells which it is. */
async function sizeIn(code: ProductCode, product: Product): Promise<string | undefined> {
  const sizes = Object.entries(product.sizes);
  if (code.size) return sizes.find(([size]) => codeName(size) === code.size)?.[0];
  if (sizes.length === 1) return sizes[0]?.[0];
  const patterns = await Promise.all(sizes.map(([size, address]) => openPattern(address, product, size)));
  const matching = sizes.filter((_, index) => patterns[index]?.fingerprint === code.fingerprint);
  return matching.length === 1 ? matching[0]?.[0] : undefined;
}

/** Takes the upload's page for whichever of `pages` it is most like. Instructions vary in height, so bottoms are aligned. */
function placeByPage({ drawing: { page: own }, isPicture }: Upload, pages: [Box, ...Box[]]): Matrix {
  const isSame = (page: Box): boolean =>
    Math.abs(page.x - own.x) + Math.abs(page.width - own.width) < page.width / 1000;
  if (!isPicture && pages.some(isSame)) return IDENTITY;
  const misfit = (page: Box): number => Math.abs(Math.log(page.width / page.height / (own.width / own.height)));
  const page = pages.reduce((best, each) => (misfit(each) < misfit(best) ? each : best));
  const scale = page.width / own.width;
  return [scale, 0, 0, scale, page.x - own.x * scale, page.y + page.height - (own.y + own.height) * scale];
}
