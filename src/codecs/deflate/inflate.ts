import { viewOf } from '../bytes.js';
import type { Chunks } from '../byte-file.js';
import { BadDeflate, CodeTable, meaning, QUICK_MASK } from './code-table.js';

/** The greatest distance of a match. */
const WINDOW_BYTES = 2 ** 15;
/** Output is handed over in pieces of about this size, which stay in a core's cache. */
const PIECE_BYTES = 2 ** 17;
/** The longest match, and what copying it in whole words runs over. */
const OVERRUN_BYTES = 258 + 16;
const INPUT_BYTES = 2 ** 16;
/** More than the longest block header. With this much input in hand, no step needs to check for its end. */
const LOOKAHEAD_BYTES = 1024;

const END_OF_BLOCK = 256;
const CODE_LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
const Block = { None: -1, Stored: 0, Fixed: 1, Dynamic: 2 } as const;

/** Lengths and distances come in groups of codes, each group with one more extra bit than the last. */
function ranges(count: number, first: number, groupSize: number): number[] {
  let base = first;
  return Array.from({ length: count }, (_, code) => {
    const extraBits = Math.max(0, Math.floor(code / groupSize) - 1);
    base += 1 << extraBits;
    return meaning(base - (1 << extraBits), extraBits);
  });
}

const plain = (count: number): number[] => Array.from({ length: count }, (_, value) => meaning(value));
/** A match's length is kept as `END_OF_BLOCK` more than it is, to tell it from a byte. */
const SYMBOLS = [...plain(END_OF_BLOCK + 1), ...ranges(28, END_OF_BLOCK + 3, 4), meaning(END_OF_BLOCK + 258)];
const DISTANCES = ranges(30, 1, 2);

/**
 * Inflates raw deflate data (RFC 1951, 3.2).
 *
 * Not `DecompressionStream` or fflate: they make a new buffer for every piece, and for a sheet's fifty megabytes of XML
 * that fresh memory costs more time than the inflating, and most of a reading's peak.
 */
export async function* inflate(chunks: Chunks): Chunks {
  const inflater = new Inflater();
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += INPUT_BYTES) {
      inflater.feed(chunk.subarray(at, at + INPUT_BYTES));
      while (inflater.run(LOOKAHEAD_BYTES)) yield inflater.take();
      if (inflater.isDone) break;
    }
    if (inflater.isDone) break;
  }
  while (inflater.run(0)) yield inflater.take();
  if (!inflater.isDone) throw new BadDeflate();
  yield inflater.take();
}

class Inflater {
  readonly #input = new Uint8Array(INPUT_BYTES + 2 * LOOKAHEAD_BYTES);
  readonly #inputView = viewOf(this.#input);
  #inputEnd = 0;
  /** In bits. */
  #position = 0;
  readonly #output = new Uint8Array(WINDOW_BYTES + PIECE_BYTES + OVERRUN_BYTES);
  readonly #outputView = viewOf(this.#output);
  #written = 0;
  #taken = 0;
  #block: number = Block.None;
  #isLastBlock = false;
  #storedBytes = 0;
  readonly #symbols = new CodeTable(SYMBOLS);
  readonly #distances = new CodeTable(DISTANCES);
  readonly #codeLengths = new CodeTable(plain(CODE_LENGTH_ORDER.length));

  get isDone(): boolean {
    return this.#isLastBlock && this.#block === Block.None;
  }

  feed(bytes: Uint8Array): void {
    const used = this.#position >> 3;
    this.#input.copyWithin(0, used, this.#inputEnd).set(bytes, this.#inputEnd - used);
    this.#inputEnd += bytes.length - used;
    this.#position &= 7;
  }

  take(): Uint8Array {
    return this.#output.subarray(this.#taken, (this.#taken = this.#written));
  }

  /** Inflates until no more than `reserve` bytes of input are left, or until a piece is full, and then returns true. */
  run(reserve: number): boolean {
    if (this.#taken >= WINDOW_BYTES + PIECE_BYTES) {
      this.#output.copyWithin(0, this.#taken - WINDOW_BYTES, this.#taken);
      this.#taken = this.#written = WINDOW_BYTES;
    }
    const stop = (this.#inputEnd - reserve) * 8;
    while (this.#position < stop && !this.isDone) {
      if (this.#block === Block.None) this.#startBlock();
      else if (this.#block === Block.Stored) this.#copyStored();
      else this.#decode(stop);
      if (this.#position > this.#inputEnd * 8) throw new BadDeflate();
      if (this.#written >= WINDOW_BYTES + PIECE_BYTES) return true;
    }
    return false;
  }

  #read(count: number): number {
    const bits = bitsAt(this.#inputView, this.#position) & ((1 << count) - 1);
    this.#position += count;
    return bits;
  }

  #startBlock(): void {
    this.#isLastBlock = this.#read(1) === 1;
    this.#block = this.#read(2);
    if (this.#block === Block.Stored) {
      this.#position = (this.#position + 7) & ~7;
      this.#storedBytes = this.#read(16);
      if (this.#storedBytes + this.#read(16) !== 0xffff) throw new BadDeflate();
      if (this.#storedBytes === 0) this.#block = Block.None;
    } else if (this.#block === Block.Fixed) {
      this.#symbols.load(new Uint8Array(288).fill(8).fill(9, 144, 256).fill(7, 256, 280));
      this.#distances.load(new Uint8Array(32).fill(5));
    } else if (this.#block === Block.Dynamic) this.#readCodes();
    else throw new BadDeflate();
  }

  #readCodes(): void {
    const [symbolCount, distanceCount, lengthCount] = [this.#read(5) + 257, this.#read(5) + 1, this.#read(4) + 4];
    const ownLengths = new Uint8Array(CODE_LENGTH_ORDER.length);
    for (const symbol of CODE_LENGTH_ORDER.slice(0, lengthCount)) ownLengths[symbol] = this.#read(3);
    this.#codeLengths.load(ownLengths);
    const lengths = new Uint8Array(symbolCount + distanceCount);
    for (let at = 0; at < lengths.length;) {
      const entry = this.#codeLengths.find(bitsAt(this.#inputView, this.#position));
      this.#position += entry & 15;
      const symbol = entry >> 8;
      if (symbol < 16) lengths[at++] = symbol;
      else if (symbol === 16) lengths.fill(lengths[at - 1] ?? 0, at, (at += 3 + this.#read(2)));
      else at += symbol === 17 ? 3 + this.#read(3) : 11 + this.#read(7);
    }
    this.#symbols.load(lengths.subarray(0, symbolCount));
    this.#distances.load(lengths.subarray(symbolCount));
  }

  #copyStored(): void {
    const start = this.#position >> 3;
    const count = Math.min(this.#storedBytes, this.#inputEnd - start, this.#output.length - this.#written);
    this.#output.set(this.#input.subarray(start, start + count), this.#written);
    this.#written += count;
    this.#position += count * 8;
    if ((this.#storedBytes -= count) === 0) this.#block = Block.None;
  }

  #decode(stop: number): void {
    const inputView = this.#inputView;
    const output = this.#output;
    const outputView = this.#outputView;
    const symbols = this.#symbols;
    const distances = this.#distances;
    const [quickSymbols, quickDistances] = [symbols.quick, distances.quick];
    let position = this.#position;
    let written = this.#written;
    while (position < stop && written < WINDOW_BYTES + PIECE_BYTES) {
      let bits = bitsAt(inputView, position);
      let entry = quickSymbols[bits & QUICK_MASK]! || symbols.find(bits);
      position += entry & 15;
      if (entry >> 8 < END_OF_BLOCK) {
        output[written++] = entry >> 8;
        continue;
      }
      if (entry >> 8 === END_OF_BLOCK) {
        this.#block = Block.None;
        break;
      }
      let extraBits = (entry >> 4) & 15;
      const end = written + (entry >> 8) - END_OF_BLOCK + ((bits >> (entry & 15)) & ((1 << extraBits) - 1));
      bits = bitsAt(inputView, (position += extraBits));
      entry = quickDistances[bits & QUICK_MASK]! || distances.find(bits);
      extraBits = (entry >> 4) & 15;
      const distance = (entry >> 8) + (bitsAt(inputView, (position += entry & 15)) & ((1 << extraBits) - 1));
      position += extraBits;
      let from = written - distance;
      if (from < 0) throw new BadDeflate();
      if (distance < 4) while (written < end) output[written++] = output[from++]!;
      for (; written < end; written += 16, from += 16) {
        outputView.setInt32(written, outputView.getInt32(from, true), true);
        outputView.setInt32(written + 4, outputView.getInt32(from + 4, true), true);
        outputView.setInt32(written + 8, outputView.getInt32(from + 8, true), true);
        outputView.setInt32(written + 12, outputView.getInt32(from + 12, true), true);
      }
      written = end;
    }
    this.#position = position;
    this.#written = written;
  }
}

/** At least 25 bits, from that bit on. */
function bitsAt(view: DataView, position: number): number {
  return view.getInt32(position >> 3, true) >> (position & 7);
}
