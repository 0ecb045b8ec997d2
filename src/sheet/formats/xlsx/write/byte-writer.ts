const ZERO = 0x30;
const POINT = 0x2e;
const MAX_INT32 = 2 ** 31 - 1;
/** Prices and measures have few decimals, and writing those as whole numbers is several times as fast as `String`. */
const DECIMAL_SCALE = 10_000;

const encoder = new TextEncoder();

/** ASCII text as little-endian words, to be written four bytes at a time. */
export interface Snippet {
  words: Int32Array;
  length: number;
}

export function snippet(text: string): Snippet {
  const words = new Int32Array(Math.ceil(text.length / 4));
  for (let index = 0; index < text.length; index++) words[index >> 2]! |= text.charCodeAt(index) << (8 * (index & 3));
  return { words, length: text.length };
}

/** Builds markup as bytes, since joining strings and then encoding them takes several times as long. */
export class ByteWriter {
  length = 0;
  #bytes = new Uint8Array(0);
  #view = new DataView(this.#bytes.buffer);

  get written(): Uint8Array<ArrayBuffer> {
    return this.#bytes.subarray(0, this.length);
  }

  /** Only `text` makes its own room. */
  reserve(size: number): void {
    if (this.length + size <= this.#bytes.length) return;
    const { written } = this;
    this.#bytes = new Uint8Array(2 * (this.length + size));
    this.#bytes.set(written);
    this.#view = new DataView(this.#bytes.buffer);
  }

  /** Needs room for all its words. */
  snippet({ words, length }: Snippet): void {
    const view = this.#view;
    const { length: start } = this;
    for (let index = 0; index < words.length; index++) view.setInt32(start + 4 * index, words[index]!, true);
    this.length = start + length;
  }

  text(text: string, bytesAfter: number): void {
    this.reserve(text.length * 3 + bytesAfter);
    this.length += encoder.encodeInto(text, this.#bytes.subarray(this.length)).written;
  }

  /** Digits that read back as the same number. */
  number(value: number): void {
    if (value >= 0 && value <= MAX_INT32 && Number.isInteger(value)) return this.#digits(value | 0, 1);
    const scaled = Math.round(value * DECIMAL_SCALE);
    if (scaled > 0 && scaled <= MAX_INT32 && scaled / DECIMAL_SCALE === value) {
      this.#digits((scaled / DECIMAL_SCALE) | 0, 1);
      this.#bytes[this.length++] = POINT;
      this.#digits((scaled | 0) % DECIMAL_SCALE, 4);
      while (this.#bytes[this.length - 1] === ZERO) this.length--;
      return;
    }
    const text = String(value);
    for (let index = 0; index < text.length; index++) this.#bytes[this.length++] = text.charCodeAt(index);
  }

  /** Writes a number of up to eight digits, and makes `copy` a snippet of it. */
  numberToRepeat(value: number, copy: Snippet): void {
    const start = this.length;
    this.#digits(value, 1);
    copy.words[0] = this.#view.getInt32(start, true);
    copy.words[1] = this.#view.getInt32(start + 4, true);
    copy.length = this.length - start;
  }

  #digits(whole: number, leastCount: number): void {
    let count = 1;
    for (let power = 10; power <= whole; power *= 10) count++;
    const bytes = this.#bytes;
    const { length: start } = this;
    this.length += Math.max(count, leastCount);
    for (let at = this.length - 1; at >= start; at--) {
      const rest = (whole / 10) | 0;
      bytes[at] = ZERO + whole - rest * 10;
      whole = rest;
    }
  }
}
