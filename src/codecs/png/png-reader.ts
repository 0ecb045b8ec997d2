// The common kinds of PNG are read here, since native inflating and one pass is several times as fast as resvg.
import { viewOf } from '../bytes.js';
import { PNG_SIGNATURE } from '../picture-info.js';
import { OPAQUE, type Pixels, wordsOf } from '../pixels.js';

/** Bytes a pixel, by colour type: grey, RGB, grey with alpha, RGBA. */
const CHANNELS: Record<number, number> = { 0: 1, 2: 3, 4: 2, 6: 4 };
const CHUNK_FRAME_BYTES = 12;
const FILTER = { none: 0, sub: 1, up: 2, average: 3, paeth: 4 };

/** The deflated rows. Gives nothing for a file with a palette, a colour key, interlacing or another depth than 8. */
export function plainPngRows(
  bytes: Uint8Array<ArrayBuffer>,
): { channels: number; parts: Uint8Array<ArrayBuffer>[] } | undefined {
  const view = viewOf(bytes);
  const [depth, colourType = -1, , , interlaced] = bytes.subarray(24, 29);
  const channels = CHANNELS[colourType];
  if (depth !== 8 || interlaced || !channels) return undefined;

  const parts: Uint8Array<ArrayBuffer>[] = [];
  for (let at = PNG_SIGNATURE.length; at + CHUNK_FRAME_BYTES <= bytes.length;) {
    const length = view.getUint32(at);
    const type = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    if (type === 'tRNS') return undefined;
    if (type === 'IDAT') parts.push(bytes.subarray(at + 8, at + 8 + length));
    at += length + CHUNK_FRAME_BYTES;
  }
  return { channels, parts };
}

/** Gives nothing for a file that has no plain rows, or any damage. */
export async function readPlainPng(bytes: Uint8Array<ArrayBuffer>): Promise<Pixels | undefined> {
  const { channels, parts } = plainPngRows(bytes) ?? {};
  if (!channels) return undefined;
  const view = viewOf(bytes);
  const [width, height] = [view.getUint32(16), view.getUint32(20)];
  const stride = width * channels;
  // A refused write past the end also stops a small file that unpacks without end.
  const rows = await inflate(new Blob(parts), (stride + 1) * height).catch(() => undefined);
  if (!rows) return undefined;

  const data = new Uint8ClampedArray(width * height * 4);
  const words = wordsOf({ width, height, data });
  let above: Uint8Array = new Uint8Array(stride);
  for (let y = 0, at = 0; y < height; y++, at += stride + 1) {
    const row = rows.subarray(at + 1, at + 1 + stride);
    if (rows[at]! > FILTER.paeth) return undefined;
    unfilter(rows[at]!, row, above, channels);
    if (channels === 4) data.set(row, y * stride);
    else spread(row, channels, words, y * width);
    above = row;
  }
  return { width, height, data };
}

async function inflate(deflated: Blob, length: number): Promise<Uint8Array | undefined> {
  const reader = deflated.stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  const bytes = new Uint8Array(length);
  for (let filled = 0; ;) {
    const { value } = await reader.read();
    if (!value) return filled === length ? bytes : undefined;
    bytes.set(value, filled);
    filled += value.length;
  }
}

function unfilter(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  const { length } = row;
  if (filter === FILTER.sub) for (let at = step; at < length; at++) row[at]! += row[at - step]!;
  else if (filter === FILTER.up) for (let at = 0; at < length; at++) row[at]! += above[at]!;
  else if (filter === FILTER.average) {
    for (let at = 0; at < step; at++) row[at]! += above[at]! >> 1;
    for (let at = step; at < length; at++) row[at]! += (row[at - step]! + above[at]!) >> 1;
  } else if (filter === FILTER.paeth) {
    for (let at = 0; at < step; at++) row[at]! += above[at]!;
    for (let at = step; at < length; at++) row[at]! += paeth(row[at - step]!, above[at]!, above[at - step]!);
  }
}

function paeth(left: number, up: number, corner: number): number {
  const offLeft = Math.abs(up - corner);
  const offUp = Math.abs(left - corner);
  const offCorner = Math.abs(left + up - 2 * corner);
  return offLeft <= offUp && offLeft <= offCorner ? left : offUp <= offCorner ? up : corner;
}

function spread(row: Uint8Array, channels: number, words: Int32Array, start: number): void {
  const colourStep = channels === 3 ? 1 : 0;
  for (let from = 0, to = start; from < row.length; from += channels) {
    const alpha = channels === 2 ? row[from + 1]! : OPAQUE;
    words[to++] = row[from]! | (row[from + colourStep]! << 8) | (row[from + 2 * colourStep]! << 16) | (alpha << 24);
  }
}
