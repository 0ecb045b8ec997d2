import { BobbinError } from '../../common/errors.js';
import { say } from './phrases.js';

/** A chunk's memory may be used again for the next: fresh memory can cost more time than all that is done with it. */
export type Chunks = AsyncGenerator<Uint8Array, void>;

/** Each read of a Blob is a round trip to another process, so a small file is read once, and so are a large one's ends. */
const SMALL_FILE_BYTES = 2 ** 20;
const END_BYTES = 2 ** 17;
const CHUNK_BYTES = 2 ** 18;
/** Node copies all of a Blob to stream it, so a large one is streamed in sections. */
const SECTION_BYTES = 2 ** 24;

export class ByteFile {
  readonly size: number;
  private readonly blob: Blob;
  private readonly chunkBytes: number;
  private head?: Promise<Uint8Array>;
  private tail?: Promise<Uint8Array>;

  constructor(blob: Blob, chunkBytes = CHUNK_BYTES) {
    this.blob = blob;
    this.size = blob.size;
    this.chunkBytes = chunkBytes;
  }

  async read(start = 0, end = this.size): Promise<Uint8Array> {
    const headEnd = this.size > SMALL_FILE_BYTES ? END_BYTES : Infinity;
    if (end <= headEnd)
      return (await (this.head ??= bytesOf(this.blob.slice(0, Math.min(headEnd, this.size))))).subarray(start, end);
    const tailStart = this.size - END_BYTES;
    if (start < tailStart) return bytesOf(this.blob.slice(start, end));
    return (await (this.tail ??= bytesOf(this.blob.slice(tailStart)))).subarray(start - tailStart, end - tailStart);
  }

  async *chunks(start = 0, end = this.size): Chunks {
    const isLong = end - start > SMALL_FILE_BYTES;
    for (let at = start; at < end;) {
      const reader = isLong && reusingReader(this.blob.slice(at, Math.min(end, at + SECTION_BYTES)));
      const next = Math.min(end, at + (reader ? SECTION_BYTES : this.chunkBytes));
      if (reader) yield* readInto(new Uint8Array(this.chunkBytes), reader);
      else yield await this.read(at, next);
      at = next;
    }
  }
}

/** Safari and older browsers have no such reader. */
function reusingReader(blob: Blob): ReadableStreamBYOBReader | undefined {
  try {
    return blob.stream().getReader({ mode: 'byob' });
  } catch {
    return undefined;
  }
}

async function* readInto(memory: Uint8Array<ArrayBuffer>, reader: ReadableStreamBYOBReader): Chunks {
  try {
    for (let read; !(read = await reader.read(memory).catch(unreadable)).done;) {
      yield read.value;
      memory = new Uint8Array(read.value.buffer);
    }
  } finally {
    reader.cancel().catch(() => undefined);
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
  const joined = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    joined.set(piece, at);
    at += piece.length;
  }
  return joined;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** For short runs, where a `TextDecoder` call would cost more than the loop. */
export function asciiText(bytes: Uint8Array, start: number, end: number): string {
  let text = '';
  for (let at = start; at < end; at++) text += String.fromCharCode(bytes[at]!);
  return text;
}
