// Images (ISO 32000-1, section 8.9). Each fills the unit square, with its first row at the top.
import { readJpeg } from '../../../codecs/jpeg/jpeg-reader.js';
import { pictureInfo } from '../../../codecs/picture-info.js';
import { OPAQUE, wordsOf } from '../../../codecs/pixels.js';
import { omission } from '../../drawing/build.js';
import type { DrawingNode, Mask, Picture, PictureNode } from '../../drawing/drawing.js';
import { picturesIn } from '../../drawing/walk.js';
import type { Box } from '../../geometry/box.js';
import { pictureOf, type PictureReader } from '../../raster/picture-reader.js';
import { DEVICE_CMYK, DEVICE_GREY, DEVICE_RGB, readColourSpace } from './colour-spaces.js';
import type { Dictionary } from './dictionary.js';
import { sampleAt } from './functions.js';

const UNREAD_FILTERS = new Map(
  Object.entries({ JPXDecode: 'JPEG 2000', JBIG2Decode: 'JBIG2', CCITTFaxDecode: 'CCITT', CCF: 'CCITT' }),
);
export const UNIT_SQUARE: Box = { x: 0, y: 0, width: 1, height: 1 };
const MAX_REMEMBERED_COLOURS = 1 << 20;

function inUnitSquare(picture: Picture): PictureNode {
  return { kind: 'picture', picture, transform: [1 / picture.width, 0, 0, -1 / picture.height, 0, 1] };
}

/** What a grey picture lets through. */
export function maskOfPicture(children: DrawingNode[]): Mask {
  return { type: 'luminance', region: UNIT_SQUARE, children };
}

/** A stencil comes out white where it paints, and black elsewhere. */
export async function readPdfImage(
  image: Dictionary,
  resources: Dictionary | undefined,
  pictures: PictureReader,
): Promise<DrawingNode[]> {
  const own = await readSamples(image, resources, pictures);
  const cutout = image.dictionary('SMask') ?? image.dictionary('Mask');
  const opening = cutout && (await readSamples(cutout, resources, pictures));
  const nodes =
    opening?.[0]?.kind === 'picture'
      ? [{ kind: 'group', mask: maskOfPicture(opening), children: own } as const]
      : [...own, ...(opening ?? [])];
  return nodes.map((node) => (node.kind === 'omission' ? { ...node, box: UNIT_SQUARE } : node));
}

async function readSamples(
  image: Dictionary,
  resources: Dictionary | undefined,
  pictures: PictureReader,
): Promise<DrawingNode[]> {
  const [filter = '', isStencil] = [image.filters.at(-1), image.get('ImageMask') === true];
  const unread = UNREAD_FILTERS.get(filter);
  if (unread) return [omission('picture-format', unread)];
  const space = isStencil ? DEVICE_GREY : readColourSpace(image.get('ColorSpace'), resources);
  const stated = image.numbers('Decode');
  const sample = space.colourOf(new Array<number>(space.channels).fill(1));
  const converted = sample?.cmyk || sample?.spot ? [omission('converted-inks', '')] : [];
  let size = { width: image.number('Width') ?? 0, height: image.number('Height') ?? 0 };
  let bits = isStencil ? 1 : (image.number('BitsPerComponent') ?? 8);
  let bytes: Uint8Array | undefined;

  if (filter.startsWith('DCT')) {
    const file = image.bytes(true).slice();
    // A JPEG file's own four inks are stored inverted.
    const isAsFile =
      space === DEVICE_CMYK ? stated?.[0] === 1 : (space === DEVICE_RGB || space === DEVICE_GREY) && !stated?.[0];
    const shown = isAsFile ? await pictures.read(file) : undefined;
    if (shown) return 'children' in shown ? [inUnitSquare(picturesIn(shown.children)[0]!)] : [shown];
    pictures.count(pictureInfo(file) ?? size, 'whole');
    const pixels = readJpeg(file, 1, true);
    if (pixels)
      [size, bits, bytes] = [pixels, 8, new Uint8Array(pixels.data.filter((_, at) => at % 4 < space.channels))];
  } else {
    pictures.count(size, 'whole');
    bytes = image.bytes();
  }
  const { width, height } = size;
  const stride = Math.ceil((width * space.channels * bits) / 8);
  if (!bytes || !(width > 0 && height > 0 && bits <= 16) || bytes.length < stride * (height - 1))
    return [omission('damaged-picture', filter)];

  const most = 2 ** bits - 1;
  const decode = isStencil ? (stated?.[0] ? [0, 1] : [1, 0]) : stated;
  const key = image.numbers('Mask');
  const wordOf = (samples: number[]): number => {
    const values = samples.map(
      (each, at) =>
        (decode?.[2 * at] ?? 0) +
        (each / most) * (decode ? decode[2 * at + 1]! - decode[2 * at]! : space.isIndexed ? most : 1),
    );
    const rgb =
      key && samples.every((each, at) => each >= key[2 * at]! && each <= key[2 * at + 1]!)
        ? undefined
        : space.colourOf(values)?.rgb;
    return rgb ? rgb[0] | (rgb[1] << 8) | (rgb[2] << 16) | (OPAQUE << 24) : 0;
  };
  const pixels = { width, height, data: new Uint8ClampedArray(width * height * 4) };
  const words = wordsOf(pixels);
  const isPlainRgb = space === DEVICE_RGB && bits === 8 && !decode && !key;
  const remembered = new Map<number, number>();
  const samples = new Array<number>(space.channels).fill(0);
  for (let pixel = 0; pixel < words.length; pixel++) {
    let id = 0;
    for (let at = 0; at < samples.length; at++)
      id =
        id * (most + 1) +
        (samples[at] = sampleAt(
          bytes,
          (pixel % width) * samples.length + at,
          bits,
          Math.floor(pixel / width) * stride,
        ));
    if (isPlainRgb) words[pixel] = samples[0]! | (samples[1]! << 8) | (samples[2]! << 16) | (OPAQUE << 24);
    else {
      if (remembered.size > MAX_REMEMBERED_COLOURS) remembered.clear();
      words[pixel] = remembered.get(id) ?? remembered.set(id, wordOf(samples)).get(id)!;
    }
  }
  return [inUnitSquare(await pictureOf(pixels)), ...converted];
}
