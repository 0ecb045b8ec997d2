import type { Body } from './objects.js';
import { joinBytes } from '../../codecs/bytes.js';
import { pictureInfo } from '../../codecs/picture-info.js';
import { everyAlphaIs, OPAQUE, type Pixels, type Size, wordsOf } from '../../codecs/pixels.js';
import { deflateRuns } from '../../codecs/png/deflate-runs.js';
import { pngChunks, readPlainPng } from '../../codecs/png/png-reader.js';
import { filteredRows } from '../../codecs/png/png-writer.js';
import type { DrawingNode, Picture } from '../drawing/drawing.js';
import type { Box } from '../geometry/box.js';
import { Indirect, type PdfDictionary, type PdfValue } from './objects.js';

/** Draws `region` of some nodes at a size in pixels. */
export type Rasteriser = (nodes: DrawingNode[], region: Box, size: Size) => Promise<Pixels>;

/** "PNG optimum": each row names its own filter (7.4.4.4). */
const PNG_PREDICTOR = 15;
const PNG_RGB = 2;
const ADOBE_MARK = [0xff, 0xee, 0x00, 0x0e, 0x41, 0x64, 0x6f, 0x62, 0x65];

const imageOf = ({ width, height }: Size, ColorSpace: PdfValue, smooth: boolean): PdfDictionary => ({
  Subtype: 'Image',
  Width: width,
  Height: height,
  BitsPerComponent: 8,
  ColorSpace,
  Interpolate: smooth,
});

function rowsBody(
  size: Size,
  space: PdfValue,
  channels: number,
  data: Uint8Array,
  smooth: boolean,
  SMask?: Indirect,
): Body {
  const DecodeParms = { Predictor: PNG_PREDICTOR, Colors: channels, Columns: size.width };
  return { value: { ...imageOf(size, space, smooth), Filter: 'FlateDecode', DecodeParms, SMask }, data };
}

export function pixelsBody(pixels: Pixels, srgb: Indirect, smooth = true): Body {
  const deflate = (from: Pixels, channels: number): Uint8Array => deflateRuns(filteredRows(from, channels));
  let mask: Indirect | undefined;
  if (!everyAlphaIs(pixels, OPAQUE)) {
    const data = new Uint8ClampedArray(wordsOf(pixels).map((word) => word >>> 24).buffer);
    mask = new Indirect(rowsBody(pixels, 'DeviceGray', 1, deflate({ ...pixels, data }, 1), smooth));
  }
  return rowsBody(pixels, srgb, 3, deflate(pixels, 3), smooth, mask);
}

/** Adobe's programs store the inks inverted, and say so with a segment of their own. */
function isInverted(jpeg: Uint8Array): boolean {
  for (let at = jpeg.indexOf(0xff); at >= 0; at = jpeg.indexOf(0xff, at + 1)) {
    if (ADOBE_MARK.every((byte, index) => jpeg[at + index] === byte)) return true;
  }
  return false;
}

/** A JPEG goes in unchanged, and so do the rows of an opaque PNG. */
export async function pictureBody(
  picture: Picture,
  srgb: Indirect,
  smooth: boolean,
  rasterise: Rasteriser,
): Promise<Body> {
  const { type, bytes, cmykJpeg, width, height } = picture;
  if (cmykJpeg) {
    const Decode = isInverted(cmykJpeg) ? [1, 0, 1, 0, 1, 0, 1, 0] : undefined;
    return { value: { ...imageOf(picture, 'DeviceCMYK', smooth), Filter: 'DCTDecode', Decode }, data: cmykJpeg };
  }
  if (type === 'image/jpeg') {
    const space = pictureInfo(bytes)?.isGrey ? 'DeviceGray' : srgb;
    return { value: { ...imageOf(picture, space, smooth), Filter: 'DCTDecode' }, data: bytes };
  }
  const [depth, colourType, , , interlaced] = bytes.subarray(24, 29);
  const chunks = pngChunks(bytes);
  if (depth === 8 && colourType === PNG_RGB && !interlaced && !chunks.has('tRNS')) {
    return rowsBody(picture, srgb, 3, joinBytes(chunks.get('IDAT') ?? []), smooth);
  }
  const whole = { x: 0, y: 0, width, height };
  const pixels =
    (await readPlainPng(bytes)) ?? (await rasterise([{ kind: 'picture', picture, pixelated: true }], whole, whole));
  return pixelsBody(pixels, srgb, smooth);
}
