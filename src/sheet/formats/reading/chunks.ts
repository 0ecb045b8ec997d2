import { BobbinError } from '../../../common/errors.js';
import type { Chunks } from '../../../codecs/byte-file.js';
import { say } from './phrases.js';

/** Large enough that handing one to another worker costs little, and small enough to stay in a core's cache. */
export const SLAB_BYTES = 2 ** 19;
/** The first rows are wanted on screen at once. */
const FIRST_SLAB_SHARE = 8;
const MAX_SLAB_BYTES = 2 ** 28;
/** Scanners look a few bytes ahead without checking for the end. */
export const SLAB_PADDING = 16;

/** Where the last whole record of `bytes` ends, or 0. */
export type FindCut = (bytes: Uint8Array) => number;

/** Cuts a stream into runs of whole records, each in a buffer of its own that can be transferred. */
export class Slabs {
  readonly #spare: ArrayBuffer[] = [];
  readonly #slabBytes: number;

  constructor(slabBytes = SLAB_BYTES) {
    this.#slabBytes = slabBytes;
  }

  /** Takes back a slab that has been scanned: fresh memory is slow to touch for the first time. */
  recycle(slab: Uint8Array): void {
    this.#spare.push(slab.buffer as ArrayBuffer);
  }

  async *cut(chunks: Chunks, findCut: FindCut): Chunks {
    let wanted = Math.ceil(this.#slabBytes / FIRST_SLAB_SHARE);
    let slab = this.#allocate(wanted);
    let length = 0;
    for await (let chunk of chunks) {
      while (length + chunk.length > wanted) {
        slab.set(chunk.subarray(0, wanted - length), length);
        chunk = chunk.subarray(wanted - length);
        const cut = findCut(slab.subarray(0, wanted));
        const rest = slab.subarray(cut, wanted);
        length = rest.length;
        wanted = Math.max(this.#slabBytes, 2 * length);
        if (wanted > MAX_SLAB_BYTES) throw new BobbinError('too-large', say('rowSize', { limit: MAX_SLAB_BYTES / 2 }));
        const full = slab;
        slab = this.#allocate(wanted);
        slab.set(rest);
        if (cut > 0) yield padded(full, cut);
      }
      slab.set(chunk, length);
      length += chunk.length;
    }
    yield padded(slab, length);
  }

  #allocate(length: number): Uint8Array {
    const spare = this.#spare.pop();
    const fits = spare && spare.byteLength >= length + SLAB_PADDING;
    return new Uint8Array(fits ? spare : new ArrayBuffer(length + SLAB_PADDING));
  }
}

function padded(slab: Uint8Array, length: number): Uint8Array {
  return slab.fill(0, length, length + SLAB_PADDING).subarray(0, length);
}

/** A slab with the zeros that follow it. */
export function withPadding(slab: Uint8Array): Uint8Array {
  return new Uint8Array(slab.buffer, slab.byteOffset, slab.length + SLAB_PADDING);
}
