// A zlib stream (RFC 1950) whose only deflate match (RFC 1951, 3.2.5) is a run of one byte. It is written by hand
// because, on the demo's six previews, it takes 40 ms each where fflate's fastest level takes 110 ms, for the same size.
// Each hot loop has a function of its own: in one with other work, the engine threw its compiled code away every time.
import { viewOf } from '../bytes.js';
import { BitWriter } from '../deflate/bit-writer.js';
import { codeLengths, codesOf } from '../deflate/huffman.js';

const END_OF_BLOCK = 256;
const SYMBOL_COUNT = 286;
const MIN_RUN = 3;
const MAX_RUN = 258;
const ZLIB_HEADER = 0x0178;
/** The last block, with its own codes. */
const BLOCK_HEADER = 0b101;
const ADLER_BASE = 65521;
/** So many bytes keep Adler's sums within 31 bits. */
const ADLER_STRIDE = 3800;

/** The symbol for a run's length, and how many bits of the length follow it. */
function runSymbol(length: number): [symbol: number, extraBits: number] {
  if (length === MAX_RUN) return [SYMBOL_COUNT - 1, 0];
  const offset = length - MIN_RUN;
  const extraBits = Math.max(0, 29 - Math.clz32(offset));
  return [END_OF_BLOCK + 1 + 4 * extraBits + (offset >> extraBits), extraBits];
}

/** Most of a photo's rows are long runs of zeros, so four bytes are compared at a time. */
function runAt(view: DataView, start: number, byte: number): number {
  const longest = Math.min(MAX_RUN, view.byteLength - start);
  const four = Math.imul(byte, 0x01010101);
  let run = MIN_RUN;
  while (run + 4 <= longest && view.getInt32(start + run) === four) run += 4;
  while (run < longest && view.getUint8(start + run) === byte) run++;
  return run;
}

/** A token below 256 is that byte. One above repeats the byte before it, `token - 256` times. */
function tokensOf(bytes: Uint8Array, counts: Uint32Array): Uint16Array {
  const tokens = new Uint16Array(bytes.length + 1);
  const view = viewOf(bytes);
  let count = 0;
  for (let at = 0, previous = -1; at < bytes.length;) {
    let token = bytes[at]!;
    if (token === previous && at + 2 < bytes.length && bytes[at + 1] === token && bytes[at + 2] === token) {
      const run = runAt(view, at, token);
      at += run;
      token = END_OF_BLOCK + run;
    } else {
      previous = token;
      at++;
    }
    tokens[count++] = token;
    counts[token]!++;
  }
  tokens[count++] = END_OF_BLOCK;
  return tokens.subarray(0, count);
}

function reversed(code: number, bits: number): number {
  let result = 0;
  for (let bit = 0; bit < bits; bit++) result = (result << 1) | ((code >> bit) & 1);
  return result;
}

function adler32(bytes: Uint8Array): number {
  let sums = 1;
  for (let at = 0; at < bytes.length; at += ADLER_STRIDE)
    sums = addToAdler(sums, bytes.subarray(at, at + ADLER_STRIDE));
  return sums;
}

function addToAdler(sums: number, bytes: Uint8Array): number {
  let low = sums & 0xffff;
  let high = sums >>> 16;
  for (let at = 0; at < bytes.length; at++) high = (high + (low = (low + bytes[at]!) | 0)) | 0;
  return ((high % ADLER_BASE) << 16) | (low % ADLER_BASE);
}

function writeHeader(writer: BitWriter, lengths: Uint8Array): void {
  writer.write(ZLIB_HEADER, 16);
  writer.write(BLOCK_HEADER, 3);
  writer.write(SYMBOL_COUNT - 257, 5);
  // One distance; then all 19 codes for lengths: none for the three that repeat, and four bits for the others.
  writer.write(0, 5);
  writer.write(19 - 4, 4);
  for (let code = 0; code < 19; code++) writer.write(code < 3 ? 0 : 4, 3);
  for (const length of [...lengths, 1]) writer.write(reversed(length, 4), 4);
}

function writeTokens(writer: BitWriter, tokens: Uint16Array, values: Int32Array, widths: Uint8Array): void {
  for (let at = 0; at < tokens.length; at++) writer.write(values[tokens[at]!]!, widths[tokens[at]!]!);
}

export function deflateRuns(bytes: Uint8Array): Uint8Array {
  const tokenCounts = new Uint32Array(END_OF_BLOCK + MAX_RUN + 1);
  const tokens = tokensOf(bytes, tokenCounts);
  const symbols = Array.from(tokenCounts, (_, token): [number, number] =>
    token < END_OF_BLOCK + MIN_RUN ? [token, 0] : runSymbol(token - END_OF_BLOCK),
  );
  // From one, so that every symbol has a code.
  const counts = new Uint32Array(SYMBOL_COUNT).fill(1);
  symbols.forEach(([symbol], token) => (counts[symbol]! += tokenCounts[token]!));
  const lengths = codeLengths(counts);
  const codes = codesOf(lengths);

  // A run's bits are its symbol's, the rest of its length, and one zero for the distance.
  const values = Int32Array.from(symbols, ([symbol, extraBits], token) => {
    const rest = (token - END_OF_BLOCK - MIN_RUN) & ((1 << extraBits) - 1);
    return codes[symbol]! | (rest << lengths[symbol]!);
  });
  const widths = Uint8Array.from(
    symbols,
    ([symbol, extra]) => lengths[symbol]! + extra + Number(symbol > END_OF_BLOCK),
  );

  const writer = new BitWriter(tokens.length * 3 + SYMBOL_COUNT);
  writeHeader(writer, lengths);
  writeTokens(writer, tokens, values, widths);
  writer.fillByte();
  const checksum = adler32(bytes);
  for (const shift of [24, 16, 8, 0]) writer.write((checksum >>> shift) & 0xff, 8);
  return writer.bytes;
}
