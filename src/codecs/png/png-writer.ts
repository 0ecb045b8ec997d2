import { crc32 } from '../zip/crc32.js';
import { deflateRuns } from './deflate-runs.js';
import { PNG_SIGNATURE } from '../picture-info.js';
import { everyAlphaIs, OPAQUE, type Pixels, type Size, wordsOf } from '../pixels.js';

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
export function filteredRows(
  pixels: Pixels,
  channels: number,
  before: Int32Array = new Int32Array(pixels.width),
): Uint8Array<ArrayBuffer> {
  const { width, height } = pixels;
  const words = wordsOf(pixels);
  const stride = width * channels + 1;
  // A pixel is written as four bytes. Without alpha, the next one overwrites the last of them.
  const rows = new DataView(new ArrayBuffer(stride * height + 3));
  let above = before;
  for (let y = 0; y < height; y++) {
    const row = words.subarray(y * width, (y + 1) * width);
    filterRow(row, above, channels, rows, y * stride);
    above = row;
  }
  return new Uint8Array(rows.buffer, 0, stride * height);
}

function filterRow(row: Int32Array, above: Int32Array, channels: number, rows: DataView, start: number): void {
  rows.setUint8(start, FILTER_UP);
  for (let at = 0, to = start + 1; at < row.length; at++, to += channels)
    rows.setInt32(to, subtractBytes(row[at]!, above[at]!), true);
}

/** Four subtractions at once: with each byte's top bit set aside, none borrows from its neighbour. */
const subtractBytes = (a: number, b: number): number => ((a | TOP_BITS) - (b & ~TOP_BITS)) ^ ((a ^ ~b) & TOP_BITS);

/** Wraps filtered and deflated rows of 8-bit samples. */
export function pngOf(
  { width, height }: Size,
  colours: keyof typeof COLOUR_TYPE,
  content: Uint8Array,
  dpi?: number,
): Blob {
  const header = new Uint8Array(13);
  new DataView(header.buffer).setUint32(0, width);
  new DataView(header.buffer).setUint32(4, height);
  header.set([8, COLOUR_TYPE[colours]], 8);
  const chunks = [
    chunk('IHDR', header),
    ...(dpi ? printChunks(dpi) : []),
    chunk('IDAT', content),
    chunk('IEND', new Uint8Array()),
  ];
  return new Blob([new Uint8Array(PNG_SIGNATURE), ...chunks], { type: 'image/png' });
}

export function writePng(pixels: Pixels): Blob {
  const hasAlpha = !everyAlphaIs(pixels, OPAQUE);
  return pngOf(pixels, hasAlpha ? 'rgba' : 'rgb', deflateRuns(filteredRows(pixels, hasAlpha ? 4 : 3)));
}

/** The resolution, in pixels a metre, and that the colours are sRGB. */
function printChunks(dpi: number): Uint8Array<ArrayBuffer>[] {
  const resolution = new Uint8Array(9).fill(1);
  for (const at of [0, 4]) new DataView(resolution.buffer).setUint32(at, Math.round(dpi / 0.0254));
  return [chunk('pHYs', resolution), chunk('sRGB', new Uint8Array(1))];
}

/** Writes a picture that is too large to hold, from its strips in order. */
export async function writePngInStrips(size: Size, dpi: number, strips: AsyncIterable<Pixels>): Promise<Blob> {
  const { readable, writable } = new CompressionStream('deflate');
  const deflated = new Response(readable).arrayBuffer();
  const writer = writable.getWriter();
  let lastRow: Int32Array | undefined;
  for await (const strip of strips) {
    await writer.write(filteredRows(strip, 4, lastRow));
    lastRow = wordsOf(strip).slice(-strip.width);
  }
  await writer.close();
  return pngOf(size, 'rgba', new Uint8Array(await deflated), dpi);
}
