import { binaryString } from '../../../codecs/bytes.js';
import { dataUrlBytes } from '../../../codecs/data-url.js';
import { BobbinError } from '../../../common/errors.js';
import { inkBoxOf } from '../../drawing/bounds.js';
import { omission } from '../../drawing/build.js';
import type { Drawing, DrawingNode, EmbeddedFont } from '../../drawing/drawing.js';
import { PictureReader } from '../../raster/picture-reader.js';
import { MM_PER_PX } from '../css/length.js';
import { addressIn, splitAt, wordsIn } from '../css/values.js';
import { descendants, type SvgElement } from '../document/dom.js';
import type { Bytes } from '../document/load-bytes.js';
import { readSvg } from '../document/load.js';
import { hrefOf } from '../document/references.js';
import { DEFAULT_VIEWPORT, type Page, pageOf } from '../scene/page.js';
import type { Embedded } from './context.js';
import { checkCost, type ReaderOptions, SvgReader } from './svg-reader.js';

const ACTIVE = /(^|:)(script|handler|set|animate\w*)$/;
const MAX_PICTURE_NESTING = 2;

export interface ReadOptions extends ReaderOptions {
  /** Files that are read with the same one share their pictures, and the limit on pixels. */
  pictures?: PictureReader;
}

/** Reduces an SVG to a typed drawing. Nothing in it runs, and nothing that it refers to is fetched. */
export async function readDrawing(root: SvgElement, options: ReadOptions = {}, nesting = 0): Promise<Drawing> {
  const { pictures = new PictureReader() } = options;
  const elements = descendants(root);
  const embedded = new Map<SvgElement, Embedded>();
  const byAddress = new Map<string, Embedded>();
  const fonts: EmbeddedFont[] = [];
  let hadActiveContent = elements.some(
    (element) => ACTIVE.test(element.localName) || element.getAttributeNames().some((name) => name.startsWith('on')),
  );

  const readInner = async (bytes: Bytes): Promise<Embedded> => {
    try {
      if (nesting >= MAX_PICTURE_NESTING) return omission('damaged-picture', 'SVG');
      const inner = await readDrawing(await readSvg({ name: '', bytes }), { pictures }, nesting + 1);
      fonts.push(...inner.fonts);
      hadActiveContent ||= !!inner.hadActiveContent;
      return { children: [{ kind: 'group', children: inner.children }], box: inner.page, isSvg: true };
    } catch (error) {
      if (!(error instanceof BobbinError) || error.code === 'too-large') throw error;
      return omission('damaged-picture', 'SVG');
    }
  };
  const readAddress = async (address: string): Promise<Embedded> => {
    if (!/^data:/i.test(address)) return omission('linked-picture', address);
    const bytes = dataUrlBytes(address);
    if (!bytes) return omission('damaged-picture', '');
    const picture = await pictures.read(bytes);
    return (
      picture ??
      (/^data:image\/svg/i.test(address) || /^\s*</.test(binaryString(bytes.subarray(0, 99)))
        ? readInner(bytes)
        : omission('damaged-picture', ''))
    );
  };
  for (const element of elements) {
    const address = /^(image|feImage)$/.test(element.localName) ? hrefOf(element) : undefined;
    if (!address || address.startsWith('#')) continue;
    if (!byAddress.has(address)) byAddress.set(address, await readAddress(address));
    embedded.set(element, byAddress.get(address)!);
  }

  const readOn = (page: Page): { reader: SvgReader; children: DrawingNode[] } => {
    const reader = new SvgReader(root, page, embedded, options);
    const children = reader.read();
    checkCost(children);
    return { reader, children };
  };
  const page = pageOf(root, () =>
    inkBoxOf(
      readOn({
        page: DEFAULT_VIEWPORT,
        viewport: DEFAULT_VIEWPORT,
        pixelsPerUnit: [1, 1],
        mmPerUnit: MM_PER_PX,
      }).children.filter(({ kind }) => kind !== 'omission'),
    ),
  );
  const {
    reader: { sheets },
    children,
  } = readOn(page);
  // A linked sheet of web fonts is common, and a font that is missing has a finding of its own.
  const linked = sheets.imports
    .filter((address) => !/font|typekit/i.test(address))
    .map((address) => omission('linked-file', address));
  hadActiveContent ||= elements.some(
    (element) => element.localName === 'style' && element.textContent.includes('@keyframes'),
  );
  return {
    page: page.page,
    mmPerUnit: page.mmPerUnit,
    children: [...children, ...linked, ...sheets.unsupported.map((name) => omission('rule', name))],
    fonts: [...fonts, ...sheets.fontFaces.flatMap(embeddedFont)],
    hadActiveContent,
  };
}

function embeddedFont(declarations: { property: string; value: string }[]): EmbeddedFont | [] {
  const { src = '', ...descriptors } = Object.fromEntries(declarations.map(({ property, value }) => [property, value]));
  const files = splitAt(src, ',').flatMap((source) => dataUrlBytes(addressIn(wordsIn(source)[0]) ?? '') ?? []);
  const bytes = files.find((file) => /^(wOF[F2]|OTTO|true|ttcf|\0.\0\0)/.test(binaryString(file.subarray(0, 4))));
  return bytes && descriptors['font-family'] ? { bytes, descriptors } : [];
}
