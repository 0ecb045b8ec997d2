import { binaryString } from '../../codecs/bytes.js';
import { BobbinError } from '../../common/errors.js';
import type { Phrase } from '../../common/phrase.js';
import type { Drawing } from '../../graphics/drawing/drawing.js';
import { PictureReader } from '../../graphics/raster/picture-reader.js';
import { MM_PER_PX } from '../../graphics/svg/css/length.js';
import { attribute, descendants, type SvgElement } from '../../graphics/svg/document/dom.js';
import type { NamedBytes } from '../../graphics/svg/document/load-bytes.js';
import { readSvg } from '../../graphics/svg/document/load.js';
import { readDrawing } from '../../graphics/svg/read/read-drawing.js';
import { LAYER_IDS, TEMPLATE_MARK } from '../template/layers.js';
import { say } from './phrases.js';

/** A designer's file. A file of pixels is a drawing that holds just that picture. */
export interface Upload {
  name: string | Phrase;
  drawing: Drawing;
  isPicture: boolean;
  /** Reads the file again, with the layers that the designer has hidden. */
  withHidden?: () => Promise<Drawing>;
}

export async function openUpload(file: NamedBytes, pictures = new PictureReader()): Promise<Upload> {
  const { name } = file;
  const picture = await pictures.read(file.bytes);
  if (picture && 'children' in picture) {
    return {
      name,
      drawing: { page: picture.box, mmPerUnit: MM_PER_PX, children: picture.children, fonts: [] },
      isPicture: true,
    };
  }
  if (picture?.reason === 'damaged-picture') throw new BobbinError('corrupt', say('badPicture', { name }));
  refuseOtherFormats(file);
  const root = await readSvg(file).catch((error: unknown) => explain(error, file));
  const options = { pictures, pasted: pastedElements(root) };
  const withHidden = (): Promise<Drawing> => readDrawing(root, { ...options, withHidden: true });
  return { name, drawing: await readDrawing(root, options), isPicture: false, withHidden };
}

export function isPdf(bytes: Uint8Array): boolean {
  return /^[^<]*%PDF-/.test(binaryString(bytes.subarray(0, 1024)));
}

const OTHER_FORMATS: [string, RegExp][] = [
  ['EPS', /^(%!PS|\xc5\xd0\xd3\xc6)/],
  ['PSD', /^8BPS/],
  ['CDR', /^(RIFF.{4}CDR|PK.*(corel|riffData))/is],
  ['PDF', /^%PDF-/],
];

function refuseOtherFormats({ name, bytes }: NamedBytes): void {
  const start = binaryString(bytes.subarray(0, 200));
  const [format] = OTHER_FORMATS.find(([, signature]) => signature.test(start)) ?? [];
  // Only a product's base design gets here as a PDF.
  if (format)
    throw new BobbinError(
      'unsupported-format',
      format === 'PDF' ? say('pdf', { name }) : say('otherFormat', { name, format }),
    );
}

/** The Artwork layer and all that was added above it. Nothing, once an editor has undone the template's layers. */
function pastedElements({ children }: SvgElement): Set<SvgElement> {
  const layers = LAYER_IDS.map((id) => children.find((child) => attribute(child, 'id') === id));
  const [artwork] = layers;
  if (!artwork || !children.some((child) => child.hasAttribute(TEMPLATE_MARK))) return new Set();
  const above = children.slice(children.indexOf(artwork)).filter((child) => !layers.includes(child));
  return new Set([artwork, ...above].flatMap((child) => descendants(child)));
}

function explain(error: unknown, { name, bytes }: NamedBytes): never {
  if (!(error instanceof BobbinError) || error.phrase.key !== 'svg.notSvg') throw error;
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === '\x89PNG' || start.startsWith('\xff\xd8'))
    throw new BobbinError('corrupt', say('badPicture', { name }));
  throw new BobbinError('unsupported-format', say('notDesign', { name }));
}
