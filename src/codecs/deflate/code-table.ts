/** The deflated data breaks the format's rules. */
export class BadDeflate extends Error {}

/** Nearly all codes are this short, and the table stays in the nearest cache. */
export const QUICK_BITS = 10;
export const QUICK_MASK = 2 ** QUICK_BITS - 1;
const MAX_CODE_BITS = 15;

/**
 * An entry has a code's length in its lowest four bits, the number of extra bits in the next four, and above those its
 * value: a byte, or a length or distance before the extra bits are added.
 */
export function meaning(value: number, extraBits = 0): number {
  return (value << 8) | (extraBits << 4);
}

/** Decodes one of deflate's Huffman codes (RFC 1951, 3.2.2). */
export class CodeTable {
  /** Entries by the next `QUICK_BITS` bits of the data; 0 where the code is longer. */
  readonly quick = new Int32Array(2 ** QUICK_BITS);
  readonly #counts = new Uint16Array(MAX_CODE_BITS + 1);
  /** Entries in the order of their codes. */
  readonly #sorted: Int32Array;
  readonly #meanings: number[];

  /** A symbol beyond `meanings` may have a code, but must not be used. */
  constructor(meanings: number[]) {
    this.#meanings = meanings;
    this.#sorted = new Int32Array(meanings.length + 2);
  }

  load(lengths: Uint8Array): void {
    const counts = this.#counts;
    const sorted = this.#sorted;
    const meanings = this.#meanings;
    const { quick } = this;
    quick.fill(0);
    counts.fill(0);
    for (const length of lengths) counts[length]!++;
    const [codes, places] = [[0], [0]];
    for (let length = 1, code = 0, place = 0; length <= MAX_CODE_BITS; length++) {
      codes.push(code);
      places.push(place);
      place += counts[length]!;
      code = (code + counts[length]!) * 2;
      if (code > 2 << length) throw new BadDeflate();
    }
    lengths.forEach((length, symbol) => {
      if (length === 0) return;
      const entry = symbol < meanings.length ? meanings[symbol]! | length : 0;
      const code = codes[length]!++;
      sorted[places[length]!++] = entry;
      if (length > QUICK_BITS) return;
      let reversed = 0;
      for (let bit = 0; bit < length; bit++) reversed = (reversed << 1) | ((code >> bit) & 1);
      for (; reversed <= QUICK_MASK; reversed += 1 << length) quick[reversed] = entry;
    });
  }

  /** The entry of the code that `bits` start with, found a bit at a time. */
  find(bits: number): number {
    for (let length = 1, offset = 0, place = 0; length <= MAX_CODE_BITS; length++, bits >>= 1) {
      const count = this.#counts[length]!;
      offset = offset * 2 + (bits & 1);
      if (offset < count && this.#sorted[place + offset]) return this.#sorted[place + offset]!;
      if (offset < count) break;
      place += count;
      offset -= count;
    }
    throw new BadDeflate();
  }
}
