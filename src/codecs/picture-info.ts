import { viewOf } from './bytes.js';
import type { Size } from './pixels.js';

/** The size is that of the picture as it is shown, after its orientation. */
export interface PictureInfo extends Size {
  type: 'image/png' | 'image/jpeg';
  /** EXIF's 1 to 8. From 5 on, the stored rows are the shown columns. */
  orientation: number;
  /** Where in a JPEG the byte of its orientation is. */
  orientationAt?: number;
  isCmyk?: boolean;
  isGrey?: boolean;
  /** A JPEG that is lossless, arithmetically coded or deeper than 8 bits, which browsers do not draw either. */
  isExotic?: boolean;
}

export const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const JPEG_SIGNATURE = [0xff, 0xd8, 0xff];
const JPEG_FILL = 0xff;
const JPEG_APP1 = 0xe1;
const JPEG_PROGRESSIVE = 0xc2;
const JPEG_FRAMES = new Set([0xc0, 0xc1, 0xc2, 0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf]);
const EXIF = 0x45786966;
const TIFF_LITTLE_ENDIAN = 0x4949;
const TIFF_ENTRY_BYTES = 12;
const ORIENTATION_TAG = 0x0112;

/** Reads a PNG's or JPEG's header. Anything else, or a header that is cut off, gives nothing. */
export function pictureInfo(bytes: Uint8Array): PictureInfo | undefined {
  const view = viewOf(bytes);
  const startsWith = (signature: number[]): boolean => signature.every((byte, at) => bytes[at] === byte);
  try {
    const info = startsWith(PNG_SIGNATURE) ? pngInfo(view) : startsWith(JPEG_SIGNATURE) ? jpegInfo(view) : undefined;
    return info?.width && info.height ? info : undefined;
  } catch {
    return undefined;
  }
}

function pngInfo(view: DataView): PictureInfo {
  return { type: 'image/png', width: view.getUint32(16), height: view.getUint32(20), orientation: 1 };
}

function jpegInfo(view: DataView): PictureInfo {
  let orientationAt: number | undefined;
  for (let at = 2; ;) {
    const marker = view.getUint8(at + 1);
    if (JPEG_FRAMES.has(marker)) {
      const orientation = orientationAt ? view.getUint8(orientationAt) : 1;
      const channels = view.getUint8(at + 9);
      const isExotic = marker > JPEG_PROGRESSIVE || view.getUint8(at + 4) !== 8;
      const [rows, columns] = [view.getUint16(at + 5), view.getUint16(at + 7)];
      const size = orientation < 5 ? { width: columns, height: rows } : { width: rows, height: columns };
      return {
        type: 'image/jpeg',
        ...size,
        orientation,
        orientationAt,
        isExotic,
        isCmyk: channels === 4,
        isGrey: channels === 1,
      };
    }
    if (marker === JPEG_APP1 && view.getUint32(at + 4) === EXIF) orientationAt = findOrientation(view, at + 10);
    at += marker === JPEG_FILL ? 1 : 2 + view.getUint16(at + 2);
  }
}

function findOrientation(view: DataView, tiff: number): number | undefined {
  const little = view.getUint16(tiff) === TIFF_LITTLE_ENDIAN;
  const directory = tiff + view.getUint32(tiff + 4, little);
  if (directory + 2 > view.byteLength) return undefined;
  const end = Math.min(directory + 2 + view.getUint16(directory, little) * TIFF_ENTRY_BYTES, view.byteLength);
  for (let entry = directory + 2; entry + TIFF_ENTRY_BYTES <= end; entry += TIFF_ENTRY_BYTES) {
    const value = view.getUint16(entry + 8, little);
    if (view.getUint16(entry, little) === ORIENTATION_TAG && value >= 1 && value <= 8) return entry + (little ? 8 : 9);
  }
  return undefined;
}
