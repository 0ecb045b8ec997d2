// PNG is read here, since native inflating and one pass is several times as fast as resvg, and can shrink a picture as it goes.
import { binaryString, viewOf } from '../bytes.js';
import { PNG_SIGNATURE } from '../picture-info.js';
import { OPAQUE, type Pixels } from '../pixels.js';
import { Shrinker } from '../shrink.js';

/** Samples a pixel, by colour type: grey, RGB, palette, grey with alpha, RGBA. */
const CHANNELS: Record<number, number> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
const PALETTE = 3;
/** A small slice at a time keeps what waits to be read small too. */
const SLICE_BYTES = 32_768;
const CHUNK_FRAME_BYTES = 12;
const FILTER = { none: 0, sub: 1, up: 2, average: 3, paeth: 4 };

/** The contents of each kind of chunk. Those of a file that is cut off lack `IEND`. */
export function pngChunks(bytes: Uint8Array<ArrayBuffer>): Map<string, Uint8Array<ArrayBuffer>[]> {
  const chunks = new Map<string, Uint8Array<ArrayBuffer>[]>();
  for (let at = PNG_SIGNATURE.length; at + CHUNK_FRAME_BYTES <= bytes.length;) {
    const length = viewOf(bytes).getUint32(at);
    const [type, content] = [binaryString(bytes.subarray(at + 4, at + 8)), bytes.subarray(at + 8, at + 8 + length)];
    if (!chunks.get(type)?.push(content)) chunks.set(type, [content]);
    at += length + CHUNK_FRAME_BYTES;
  }
  return chunks;
}

export function hasAlpha(png: Uint8Array<ArrayBuffer>): boolean {
  return png[25]! > PALETTE || pngChunks(png).has('tRNS');
}

/** Decodes at the size divided by `reduction`, a power of two. Gives nothing for a file that is interlaced or damaged. */
export async function readPlainPng(bytes: Uint8Array<ArrayBuffer>, reduction = 1): Promise<Pixels | undefined> {
  const [depth = 0, colourType = -1, , , interlaced] = bytes.subarray(24, 29);
  const channels = CHANNELS[colourType];
  if (interlaced || !channels || ![1, 2, 4, 8, 16].includes(depth)) return undefined;
  const chunks = pngChunks(bytes);
  const size = { width: viewOf(bytes).getUint32(16), height: viewOf(bytes).getUint32(20) };
  const shrinker = new Shrinker(size, reduction);
  const words = new Int32Array(size.width);
  const spreadRow = spreader(
    depth,
    channels,
    colourType === PALETTE ? chunks.get('PLTE')?.[0] : undefined,
    chunks.get('tRNS')?.[0],
  );
  // Each row starts with the kind of its filter.
  let [row, above] = [0, 1].map(() => new Uint8Array(1 + Math.ceil((size.width * channels * depth) / 8))) as [
    Uint8Array,
    Uint8Array,
  ];
  const reader = inflated(chunks.get('IDAT') ?? []).getReader();
  for (let y = 0, filled = 0; ;) {
    const { value } = await reader.read().catch(() => ({ value: undefined }));
    if (!value) return undefined;
    for (let at = 0; at < value.length;) {
      const part = value.subarray(at, (at += row.length - filled));
      row.set(part, filled);
      if ((filled += part.length) < row.length) break;
      if (row[0]! > FILTER.paeth) return undefined;
      unfilter(row[0]!, row.subarray(1), above.subarray(1), Math.ceil((channels * depth) / 8));
      if (y % shrinker.step === 0) {
        spreadRow(row.subarray(1), words, shrinker.step);
        shrinker.addRow(y, words);
      }
      [row, above, filled] = [above, row, 0];
      if (++y < size.height) continue;
      await reader.cancel().catch(() => undefined);
      return shrinker.pixels;
    }
  }
}

function inflated(parts: Uint8Array<ArrayBuffer>[]): ReadableStream<Uint8Array> {
  const slices = parts
    .flatMap((part) =>
      Array.from({ length: Math.ceil(part.length / SLICE_BYTES) }, (_, at) =>
        part.subarray(at * SLICE_BYTES, (at + 1) * SLICE_BYTES),
      ),
    )
    .reverse();
  const source = new ReadableStream<BufferSource>({
    pull(controller) {
      const slice = slices.pop();
      if (slice) controller.enqueue(slice);
      else controller.close();
    },
  });
  return source.pipeThrough(new DecompressionStream('deflate'));
}

export function unfilter(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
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

/** Gives a function that packs each `step`th pixel of a row into a word. */
function spreader(
  depth: number,
  channels: number,
  palette?: Uint8Array,
  clear?: Uint8Array,
): (row: Uint8Array, words: Int32Array, step: number) => void {
  const sampleBytes = depth === 16 ? 2 : 1;
  const colourStep = channels > 2 ? sampleBytes : 0;
  const keyAt = (sample: number): number => clear?.[2 * sample + 2 - sampleBytes] ?? 0;
  if (channels === 1 && depth <= 8) {
    const most = (1 << depth) - 1;
    const colours = Int32Array.from({ length: most + 1 }, (_, value) => {
      if (!palette) return (((value * OPAQUE) / most) * 0x010101) | (clear && value === keyAt(0) ? 0 : OPAQUE << 24);
      return (
        palette[3 * value]! |
        (palette[3 * value + 1]! << 8) |
        (palette[3 * value + 2]! << 16) |
        ((clear?.[value] ?? OPAQUE) << 24)
      );
    });
    return (row, words, step) => {
      for (let x = 0; x < words.length; x += step)
        words[x] = colours[(row[(x * depth) >> 3]! >> (8 - depth - ((x * depth) & 7))) & most]!;
    };
  }
  const key = clear ? keyAt(0) | (keyAt(colourStep && 1) << 8) | (keyAt(colourStep && 2) << 16) : -1;
  return (row, words, step) => {
    for (let x = 0; x < words.length; x += step) {
      const at = x * channels * sampleBytes;
      const colour = row[at]! | (row[at + colourStep]! << 8) | (row[at + 2 * colourStep]! << 16);
      words[x] =
        colour | ((channels % 2 === 0 ? row[at + (channels - 1) * sampleBytes]! : colour === key ? 0 : OPAQUE) << 24);
    }
  };
}
