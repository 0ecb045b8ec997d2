import { BobbinError } from '../common/errors.js';
import { joinBytes } from './bytes.js';
import { say } from './phrases.js';

/** A chunk's memory may be used again for the next: fresh memory can cost more time than all that is done with it. */
export type Chunks = AsyncGenerator<Uint8Array, void>;

/** Each read of a Blob is a round trip to another process, so a small file is read once, and so are a large one's ends. */
const SMALL_FILE_BYTES = 2 ** 20;
const END_BYTES = 2 ** 17;
const CHUNK_BYTES = 2 ** 18;
const SLICE_BYTES = 2 ** 20;

export class ByteFile {
  readonly size: number;
  readonly #blob: Blob;
  readonly #chunkBytes: number;
  #head?: Promise<Uint8Array>;
  #tail?: Promise<Uint8Array>;

  constructor(blob: Blob, chunkBytes = CHUNK_BYTES) {
    this.#blob = blob;
    this.size = blob.size;
    this.#chunkBytes = chunkBytes;
  }

  static of(bytes: Uint8Array): ByteFile {
    return new ByteFile(new Blob([bytes as BlobPart]));
  }

  async read(start = 0, end = this.size): Promise<Uint8Array> {
    const headEnd = this.size > SMALL_FILE_BYTES ? END_BYTES : Infinity;
    if (end <= headEnd)
      return (await (this.#head ??= bytesOf(this.#blob.slice(0, Math.min(headEnd, this.size))))).subarray(start, end);
    const tailStart = this.size - END_BYTES;
    if (start < tailStart) return bytesOf(this.#blob.slice(start, end));
    return (await (this.#tail ??= bytesOf(this.#blob.slice(tailStart)))).subarray(start - tailStart, end - tailStart);
  }

  /** Reads slices, one ahead. Chromium's `Blob.stream()` with a reused buffer stalls for good in about one large read of twenty. */
  async *chunks(start = 0, end = this.size): Chunks {
    const sliceAt = (at: number): Promise<Uint8Array> => this.read(at, Math.min(end, at + SLICE_BYTES));
    let ahead: Promise<Uint8Array> | undefined;
    for (let at = start; at < end; at += SLICE_BYTES) {
      const slice = await (ahead ?? sliceAt(at));
      ahead = at + SLICE_BYTES < end ? sliceAt(at + SLICE_BYTES) : undefined;
      // A reader that stops early never awaits it.
      ahead?.catch(() => undefined);
      for (let from = 0; from < slice.length; from += this.#chunkBytes)
        yield slice.subarray(from, from + this.#chunkBytes);
    }
  }
}

async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer().catch(unreadable));
}

function unreadable(cause: unknown): never {
  throw new BobbinError('network', say('unreadable'), { cause });
}

export async function joinChunks(chunks: Chunks): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  for await (const chunk of chunks) pieces.push(chunk.slice());
  return joinBytes(pieces);
}

/** For short runs, where a `TextDecoder` call would cost more than the loop. */
export function asciiText(bytes: Uint8Array, start: number, end: number): string {
  let text = '';
  for (let at = start; at < end; at++) text += String.fromCharCode(bytes[at]!);
  return text;
}
