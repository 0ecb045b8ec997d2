import { crc32 } from '../../common/crc32.js';
import { deflateRuns } from './deflate-runs.js';
import { PNG_SIGNATURE } from './picture-info.js';
import { everyAlphaIs, OPAQUE, type Pixels, type Size } from './pixels.js';

const COLOUR_TYPE = { grey: 0, rgb: 2, rgba: 6 };
export const FILTER_UP = 2;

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
function filteredRows({ width, height, data }: Pixels, hasAlpha: boolean): Uint8Array<ArrayBuffer> {
  const rows = new Uint8Array((width * (hasAlpha ? 4 : 3) + 1) * height);
  let above: Uint8ClampedArray = new Uint8ClampedArray(width * 4);
  for (let y = 0, to = 0; y < height; y++) {
    const row = data.subarray(y * width * 4, (y + 1) * width * 4);
    rows[to++] = FILTER_UP;
    for (let at = 0; at < row.length; at += 4) {
      rows[to++] = row[at]! - above[at]!;
      rows[to++] = row[at + 1]! - above[at + 1]!;
      rows[to++] = row[at + 2]! - above[at + 2]!;
      if (hasAlpha) rows[to++] = row[at + 3]! - above[at + 3]!;
    }
    above = row;
  }
  return rows;
}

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
  return pngOf(pixels, hasAlpha ? 'rgba' : 'rgb', deflateRuns(filteredRows(pixels, hasAlpha)));
}
