import { BobbinError } from '../../common/errors.js';
import { drawPicture, openPicture } from './draw-picture.js';
import { openingsOf } from './dress.js';
import { say } from './phrases.js';
import type { Pixels } from './pixels.js';

export const MAX_PHOTO_PIXELS = 36_000_000;
/** How far a mask's proportions may be from its photo's, which allows for rounding when it was resized. */
const SHAPE_TOLERANCE = 0.01;

export interface NamedBlob {
  name: string;
  blob: Blob;
}

export interface ViewFiles {
  photo: NamedBlob;
  mask?: NamedBlob;
}

/** The photo of the blank garment, and for each of its pixels how much of the artwork the mask lets through. */
export async function decodeView(files: ViewFiles): Promise<{ photo: Pixels; openings?: Uint8Array }> {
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
