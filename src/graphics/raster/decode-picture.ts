import { readJpeg } from '../../codecs/jpeg/jpeg-reader.js';
import { everyAlphaIs, OPAQUE, type Pixels } from '../../codecs/pixels.js';
import { hasAlpha, readPlainPng } from '../../codecs/png/png-reader.js';
import { shrink } from '../../codecs/shrink.js';
import type { Picture } from '../drawing/drawing.js';
import type { Box } from '../geometry/box.js';
import { clamp } from '../svg/css/values.js';

/** The last decoding of each picture, since the panels or strips that are drawn in turn mostly need the same. */
const decoded = new WeakMap<Picture, { reduction: number; pixels: Pixels | undefined }>();

/** The largest power of two by which a picture can be shrunk, where one of its pixels is drawn `scale` pixels wide. */
export function reductionFor(scale: number): number {
  return 2 ** clamp(Math.floor(-Math.log2(scale)), 0, 8);
}

/** A picture's pixels, at its size divided by `reduction`. Gives nothing for an interlaced PNG and a damaged file. */
export async function decodePicture(picture: Picture, reduction = 1): Promise<Pixels | undefined> {
  let known = decoded.get(picture);
  if (!known || known.reduction > reduction) {
    const { type, bytes } = picture;
    known =
      type === 'image/png'
        ? { reduction, pixels: await readPlainPng(bytes, reduction) }
        : { reduction: Math.min(8, reduction), pixels: readJpeg(bytes, reduction) };
    decoded.set(picture, known);
  }
  return known.pixels && shrink(known.pixels, reduction / known.reduction);
}

const OPACITY_SIDE = 1000;

/** A picture's alpha at each of its pixels, from 0 to 1. Gives nothing where it has no transparent part. */
export async function opacityOf(picture: Picture): Promise<((x: number, y: number) => number) | undefined> {
  if (picture.type !== 'image/png' || !hasAlpha(picture.bytes)) return undefined;
  const reduction = reductionFor(OPACITY_SIDE / Math.max(picture.width, picture.height));
  const pixels = await decodePicture(picture, reduction);
  if (!pixels || everyAlphaIs(pixels, OPAQUE)) return undefined;
  const { width, height, data } = pixels;
  const cell = (at: number, length: number): number => clamp(Math.floor(at / reduction), 0, length - 1);
  return (x, y) => data[(cell(y, height) * width + cell(x, width)) * 4 + 3]! / OPAQUE;
}

export function cropPixels({ data, width: stride }: Pixels, { x, y, width, height }: Box): Pixels {
  const part = new Uint8ClampedArray(width * height * 4);
  for (let row = 0; row < height; row++)
    part.set(data.subarray(((y + row) * stride + x) * 4, ((y + row) * stride + x + width) * 4), row * width * 4);
  return { width, height, data: part };
}
