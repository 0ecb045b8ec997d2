import { viewOf } from '../bytes.js';
import { BitWriter } from './bit-writer.js';
import { codeLengths, codesOf } from './huffman.js';

// The numbers of RFC 1951.
const WINDOW = 32_768;
const MIN_MATCH = 3;
const MAX_MATCH = 257;
const END_OF_BLOCK = 256;
const LITERAL_SYMBOLS = 286;
const DISTANCE_SYMBOLS = 30;
const DYNAMIC_BLOCK = 0b100;
const HEADER_BYTES = 256;

/** Lengths and distances go in ranges that double in size after each `2 ** bits` of them. This counts extra bits. */
function extraBits(offset: number, bits: number): number {
  return Math.max(0, 31 - Math.clz32(offset) - bits);
}

function extraValue(offset: number, bits: number): number {
  return offset & ((1 << extraBits(offset, bits)) - 1);
}

function rangeOf(offset: number, bits: number): number {
  const extra = extraBits(offset, bits);
  return (extra << bits) + (offset >> extra);
}

/**
 * Deflates bytes whose writer knows where they repeat. Searching for repeats is nearly all of a general deflater's time,
 * so this is many times as fast as the native one. Each hint is checked: a wrong one costs size, never correctness.
 */
export class GuidedDeflater {
  /** All before it is dealt with. */
  position = 0;
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  /** A literal byte, or a match as its distance times 256 plus its length above the least. */
  readonly #tokens: Int32Array;
  #tokenCount = 0;
  #matchCount = 0;
  readonly #literalCounts = new Uint32Array(LITERAL_SYMBOLS);
  // A code needs two symbols, even where nothing repeats.
  readonly #distanceCounts = new Uint32Array(DISTANCE_SYMBOLS).fill(1, 0, 2);

  /** `tokens` is working memory, at least as long as `bytes`. */
  constructor(bytes: Uint8Array, tokens: Int32Array) {
    this.#bytes = bytes;
    this.#view = viewOf(bytes);
    this.#tokens = tokens;
  }

  /** How many bytes from `start` on, but before `end`, repeat those at `source`. */
  repeatLength(source: number, start: number, end: number): number {
    if (source < 0 || source >= start || start - source > WINDOW) return 0;
    const bytes = this.#bytes;
    const view = this.#view;
    const limit = Math.min(end - start, MAX_MATCH);
    let length = 0;
    while (length + 4 <= limit && view.getInt32(source + length, true) === view.getInt32(start + length, true))
      length += 4;
    while (length < limit && bytes[source + length] === bytes[start + length]) length++;
    return length;
  }

  /** Takes the bytes before `start` as they are, and a repeat of a length that `repeatLength` gave. */
  repeat(source: number, start: number, length: number): void {
    if (length < MIN_MATCH) return;
    this.#takeLiterals(start);
    this.#tokens[this.#tokenCount++] = ((start - source) << 8) | (length - MIN_MATCH);
    this.#literalCounts[END_OF_BLOCK + 1 + rangeOf(length - MIN_MATCH, 2)]!++;
    this.#distanceCounts[rangeOf(start - source - 1, 1)]!++;
    this.#matchCount++;
    this.position = start + length;
  }

  /** One block, which is not final and ends on a byte. There must be at least one byte to deflate. */
  finish(): Uint8Array<ArrayBuffer> {
    this.#takeLiterals(this.#bytes.length);
    this.#literalCounts[END_OF_BLOCK] = 1;
    const literalLengths = codeLengths(this.#literalCounts);
    const distanceLengths = codeLengths(this.#distanceCounts);
    const out = new BitWriter(HEADER_BYTES + this.#tokenCount * 2 + this.#matchCount * 4);
    writeHeader(out, [...literalLengths, ...distanceLengths]);
    writeTokens(out, this.#tokens.subarray(0, this.#tokenCount), literalLengths, distanceLengths);
    // An empty stored block fills the last byte.
    out.write(0, 3);
    out.fillByte();
    out.write(0, 16);
    out.write(0xffff, 16);
    return out.bytes;
  }

  #takeLiterals(end: number): void {
    for (let at = this.position; at < end; at++) {
      const byte = this.#bytes[at]!;
      this.#tokens[this.#tokenCount++] = byte;
      this.#literalCounts[byte]!++;
    }
  }
}

/** The code lengths are written plainly, four bits each: packing them would save 100 bytes a block. */
function writeHeader(out: BitWriter, lengths: number[]): void {
  out.write(DYNAMIC_BLOCK, 3);
  out.write(LITERAL_SYMBOLS - 257, 5);
  out.write(DISTANCE_SYMBOLS - 1, 5);
  out.write(19 - 4, 4);
  // The three symbols for runs come first, and are not used.
  for (let symbol = 0; symbol < 19; symbol++) out.write(symbol < 3 ? 0 : 4, 3);
  const codes = codesOf(new Uint8Array(16).fill(4));
  for (const length of lengths) out.write(codes[length]!, 4);
}

function writeTokens(
  out: BitWriter,
  tokens: Int32Array,
  literalLengths: Uint8Array,
  distanceLengths: Uint8Array,
): void {
  const literalCodes = codesOf(literalLengths);
  const distanceCodes = codesOf(distanceLengths);
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index]!;
    if (token < 256) {
      out.write(literalCodes[token]!, literalLengths[token]!);
      continue;
    }
    const length = token & 0xff;
    const distance = (token >> 8) - 1;
    const lengthSymbol = END_OF_BLOCK + 1 + rangeOf(length, 2);
    const distanceSymbol = rangeOf(distance, 1);
    out.write(literalCodes[lengthSymbol]!, literalLengths[lengthSymbol]!);
    out.write(extraValue(length, 2), extraBits(length, 2));
    out.write(distanceCodes[distanceSymbol]!, distanceLengths[distanceSymbol]!);
    out.write(extraValue(distance, 1), extraBits(distance, 1));
  }
  out.write(literalCodes[END_OF_BLOCK]!, literalLengths[END_OF_BLOCK]!);
}
