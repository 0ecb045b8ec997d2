import { pictureInfo, type PictureInfo } from '../../codecs/picture-info.js';
import { divideByAlpha, everyAlphaIs, type Pixels, type Size } from '../../codecs/pixels.js';
import { readPlainPng } from '../../codecs/png/png-reader.js';
import { BobbinError } from '../../common/errors.js';
import type { Phrase } from '../../common/phrase.js';
import type { Box } from '../geometry/box.js';
import { say } from '../phrases.js';
import { UPRIGHT } from './picture-reader.js';
import { premultipliedPixels, withDrawing } from './resvg.js';

export const MAX_PICTURE_PIXELS = 100_000_000;

/** A PNG or JPEG whose header has been checked. */
export interface PictureFile extends PictureInfo {
  bytes: Uint8Array<ArrayBuffer>;
  name: string | Phrase;
}

/** resvg hands over only web addresses to be resolved. It fetches none itself. */
const PLACEHOLDER = 'https://picture.invalid/';

export async function openPicture(blob: Blob, fileName: string, limit = MAX_PICTURE_PIXELS): Promise<PictureFile> {
  const name = fileName || say('picture');
  const bytes = new Uint8Array(await blob.arrayBuffer());
  const info = pictureInfo(bytes);
  if (!info) throw new BobbinError('unsupported-format', say('notPicture', { name }));
  if (info.isCmyk) throw new BobbinError('unsupported-format', say('cmykPicture', { name }));
  const { width, height } = info;
  if (width * height > limit)
    throw new BobbinError('too-large', say('pictureTooLarge', { name, width, height, limit }));
  return { ...info, bytes, name };
}

/** Draws `region` of the picture, in its own pixels, at `size`. `startResvg` must have finished. */
export async function drawPicture(picture: PictureFile, size: Size = picture, region?: Box): Promise<Pixels> {
  const isAsItIs = !region && size.width === picture.width && size.height === picture.height;
  const plain = isAsItIs && picture.type === 'image/png' && (await readPlainPng(picture.bytes));
  if (plain) return plain;

  const { x, y, width, height } = region ?? { x: 0, y: 0, width: picture.width, height: picture.height };
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${size.width}" height="${size.height}"
    viewBox="${x} ${y} ${width} ${height}" preserveAspectRatio="none">
    <image width="1" height="1" preserveAspectRatio="none" href="${PLACEHOLDER}"
      image-rendering="${isAsItIs ? 'optimizeSpeed' : 'optimizeQuality'}"
      transform="scale(${picture.width} ${picture.height}) matrix(${UPRIGHT[picture.orientation - 1]!.join(' ')})"/></svg>`;
  const pixels = withDrawing(svg, {}, (drawing) => {
    drawing.resolveImage(PLACEHOLDER, picture.bytes);
    return premultipliedPixels(drawing);
  });
  // resvg leaves out a picture that it cannot decode, and says nothing. A part of a PNG can be empty by right.
  if ((!region || picture.type === 'image/jpeg') && everyAlphaIs(pixels, 0)) {
    throw new BobbinError('corrupt', say('brokenPicture', { name: picture.name }));
  }
  divideByAlpha(pixels);
  return pixels;
}
