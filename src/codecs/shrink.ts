import { type Pixels, type Size, wordsOf } from './pixels.js';

/** Of a larger cell, only about this many pixels a side are looked at. */
const MOST_SAMPLES = 4;

/** Makes a picture smaller by a whole factor as its rows arrive, so that it is never in memory at full size. */
export class Shrinker {
  readonly pixels: Pixels;
  /** Only each `step`th row and column counts. */
  readonly step: number;
  readonly #sums: Uint32Array;

  constructor(
    readonly source: Size,
    readonly factor: number,
  ) {
    const [width, height] = [Math.ceil(source.width / factor), Math.ceil(source.height / factor)];
    this.pixels = { width, height, data: new Uint8ClampedArray(width * height * 4) };
    this.step = Math.ceil(factor / MOST_SAMPLES);
    this.#sums = new Uint32Array(width * 5);
  }

  /** `words` are packed as by `wordsOf`. */
  addRow(y: number, words: Int32Array): void {
    const { factor, step, source, pixels } = this;
    if (factor === 1) return wordsOf(pixels).set(words, y * source.width);
    const sums = this.#sums;
    for (let start = 0, at = 0; start < source.width; start += factor, at += 5) {
      for (let x = start, end = Math.min(start + factor, source.width); x < end; x += step) {
        const word = words[x]!;
        const alpha = word >>> 24;
        sums[at]! += (word & 0xff) * alpha;
        sums[at + 1]! += ((word >> 8) & 0xff) * alpha;
        sums[at + 2]! += ((word >> 16) & 0xff) * alpha;
        sums[at + 3]! += alpha;
        sums[at + 4]!++;
      }
    }
    const row = Math.floor(y / factor);
    if (y + step < source.height && Math.floor((y + step) / factor) === row) return;
    for (let at = 0, to = row * pixels.width * 4; at < sums.length; at += 5, to += 4) {
      for (let channel = 0; channel < 4; channel++)
        pixels.data[to + channel] = sums[at + channel]! / sums[at + (channel < 3 ? 3 : 4)]!;
    }
    sums.fill(0);
  }
}

export function shrink(pixels: Pixels, factor: number): Pixels {
  if (factor <= 1) return pixels;
  const shrinker = new Shrinker(pixels, factor);
  const words = wordsOf(pixels);
  for (let y = 0; y < pixels.height; y += shrinker.step)
    shrinker.addRow(y, words.subarray(y * pixels.width, (y + 1) * pixels.width));
  return shrinker.pixels;
}
