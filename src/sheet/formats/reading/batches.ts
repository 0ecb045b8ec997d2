import { BobbinError } from '../../../common/errors.js';
import type { Chunks } from '../../../codecs/byte-file.js';
import { say } from './phrases.js';

/** Large enough that handing one to another worker costs little, and small enough to stay in a core's cache. */
export const BATCH_BYTES = 2 ** 19;
/** The first rows are wanted on screen at once. */
const FIRST_BATCH_SHARE = 8;
const MAX_BATCH_BYTES = 2 ** 28;
/** Scanners look a few bytes ahead without checking for the end. */
export const BATCH_PADDING = 16;

/** Where the last whole record of `bytes` ends, or 0. */
export type FindCut = (bytes: Uint8Array) => number;

/** Cuts a stream into runs of whole records, each in a buffer of its own that can be transferred. */
export class BatchCutter {
  readonly #spare: ArrayBuffer[] = [];
  readonly #batchBytes: number;

  constructor(batchBytes = BATCH_BYTES) {
    this.#batchBytes = batchBytes;
  }

  /** Takes back a batch that has been scanned: fresh memory is slow to touch for the first time. */
  recycle(batch: Uint8Array): void {
    this.#spare.push(batch.buffer as ArrayBuffer);
  }

  async *cut(chunks: Chunks, findCut: FindCut): Chunks {
    let wanted = Math.ceil(this.#batchBytes / FIRST_BATCH_SHARE);
    let batch = this.#allocate(wanted);
    let length = 0;
    for await (let chunk of chunks) {
      while (length + chunk.length > wanted) {
        batch.set(chunk.subarray(0, wanted - length), length);
        chunk = chunk.subarray(wanted - length);
        const cut = findCut(batch.subarray(0, wanted));
        const rest = batch.subarray(cut, wanted);
        length = rest.length;
        wanted = Math.max(this.#batchBytes, 2 * length);
        if (wanted > MAX_BATCH_BYTES)
          throw new BobbinError('too-large', say('rowSize', { limit: MAX_BATCH_BYTES / 2 }));
        const full = batch;
        batch = this.#allocate(wanted);
        batch.set(rest);
        if (cut > 0) yield padded(full, cut);
      }
      batch.set(chunk, length);
      length += chunk.length;
    }
    yield padded(batch, length);
  }

  #allocate(length: number): Uint8Array {
    const spare = this.#spare.pop();
    const fits = spare && spare.byteLength >= length + BATCH_PADDING;
    return new Uint8Array(fits ? spare : new ArrayBuffer(length + BATCH_PADDING));
  }
}

function padded(batch: Uint8Array, length: number): Uint8Array {
  return batch.fill(0, length, length + BATCH_PADDING).subarray(0, length);
}

/** A batch with the zeros that follow it. */
export function withPadding(batch: Uint8Array): Uint8Array {
  return new Uint8Array(batch.buffer, batch.byteOffset, batch.length + BATCH_PADDING);
}
