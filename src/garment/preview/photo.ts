import { BobbinError } from '../../common/errors.js';
import type { NamedBlob } from '../../common/open-source.js';
import type { Blank } from './cloth.js';
import { drawPicture, openPicture } from '../../graphics/raster/draw-picture.js';
import { say } from '../../graphics/phrases.js';
import { OPAQUE, type Pixels, wordsOf } from '../../codecs/pixels.js';

export const MAX_PHOTO_PIXELS = 36_000_000;
/** How far a mask's proportions may be from its photo's, which allows for rounding when it was resized. */
const SHAPE_TOLERANCE = 0.01;

export interface ViewFiles {
  photo: NamedBlob;
  mask?: NamedBlob;
}

/** White lets the artwork through. So does a dark shape on a transparent ground, which would otherwise hide it all. */
export function openingsOf(mask: Pixels): Uint8Array<ArrayBuffer> {
  const words = wordsOf(mask);
  const openings = new Uint8Array(words.length);
  let hasLight = false;
  let hasClear = false;
  for (let pixel = 0; pixel < words.length; pixel++) {
    const word = words[pixel]!;
    const alpha = word >>> 24;
    const opening = ((((word & 0xff) + ((word >> 8) & 0xff) + ((word >> 16) & 0xff)) * alpha) / (3 * OPAQUE)) | 0;
    openings[pixel] = opening;
    hasLight ||= opening > OPAQUE >> 1;
    hasClear ||= alpha === 0;
  }
  return hasClear && !hasLight ? openings.map((_, pixel) => words[pixel]! >>> 24) : openings;
}

export async function decodeView(files: ViewFiles): Promise<Blank> {
  const photo = await openPicture(files.photo.blob, files.photo.name, MAX_PHOTO_PIXELS);
  if (!files.mask) return { photo: await drawPicture(photo) };
  const mask = await openPicture(files.mask.blob, files.mask.name, MAX_PHOTO_PIXELS);
  const { name, width, height } = mask;
  if (Math.abs((width * photo.height) / (height * photo.width) - 1) > SHAPE_TOLERANCE) {
    const sizes = { width, height, photoWidth: photo.width, photoHeight: photo.height };
    throw new BobbinError('invalid-config', say('maskShape', { name, ...sizes }));
  }
  const [pixels, openings] = await Promise.all([drawPicture(photo), drawPicture(mask, photo).then(openingsOf)]);
  return { photo: pixels, openings };
}
