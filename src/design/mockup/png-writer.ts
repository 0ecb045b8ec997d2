import { crc32 } from '../../common/crc32.js';
import { deflateRuns } from './deflate-runs.js';
import { PNG_SIGNATURE } from './picture-info.js';
import { everyAlphaIs, OPAQUE, type Pixels, type Size, wordsOf } from './pixels.js';

const COLOUR_TYPE = { grey: 0, rgb: 2, rgba: 6 };
export const FILTER_UP = 2;
const TOP_BITS = 0x80808080 | 0;

function chunk(type: string, content: Uint8Array): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(content.length + 12);
  const view = new DataView(bytes.buffer);
  view.setUint32(0, content.length);
  bytes.set(new TextEncoder().encode(type), 4);
  bytes.set(content, 8);
  view.setUint32(content.length + 8, crc32(bytes.subarray(4, -4)));
  return bytes;
}

/** Each row as its difference from the row above, which leaves mostly zeros and small numbers. */
function filteredRows(pixels: Pixels, channels: number): Uint8Array<ArrayBuffer> {
  const { width, height } = pixels;
  const words = wordsOf(pixels);
  const length = (width * channels + 1) * height;
  // A pixel is written as four bytes. Without alpha, the next one overwrites the last of them.
  const rows = new DataView(new ArrayBuffer(length + 1));
  for (let y = 0, at = 0, to = 0; y < height; y++) {
    rows.setUint8(to++, FILTER_UP);
    for (const end = at + width; at < end; at++, to += channels) {
      rows.setInt32(to, subtractBytes(words[at]!, y > 0 ? words[at - width]! : 0), true);
    }
  }
  return new Uint8Array(rows.buffer, 0, length);
}

/** Four subtractions at once: with each byte's top bit set aside, none borrows from its neighbour. */
const subtractBytes = (a: number, b: number): number => ((a | TOP_BITS) - (b & ~TOP_BITS)) ^ ((a ^ ~b) & TOP_BITS);

/** Wraps filtered and deflated rows of 8-bit samples. */
export function pngOf({ width, height }: Size, colours: keyof typeof COLOUR_TYPE, content: Uint8Array): Blob {
  const header = new Uint8Array(13);
  new DataView(header.buffer).setUint32(0, width);
  new DataView(header.buffer).setUint32(4, height);
  header.set([8, COLOUR_TYPE[colours]], 8);
  const chunks = [chunk('IHDR', header), chunk('IDAT', content), chunk('IEND', new Uint8Array())];
  return new Blob([new Uint8Array(PNG_SIGNATURE), ...chunks], { type: 'image/png' });
}

export function writePng(pixels: Pixels): Blob {
  const hasAlpha = !everyAlphaIs(pixels, OPAQUE);
  return pngOf(pixels, hasAlpha ? 'rgba' : 'rgb', deflateRuns(filteredRows(pixels, hasAlpha ? 4 : 3)));
}
