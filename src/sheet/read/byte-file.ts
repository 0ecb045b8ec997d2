import { BobbinError } from '../../common/errors.js';
import { say } from './phrases.js';

export type Chunks = AsyncGenerator<Uint8Array, void>;

/** Each read of a Blob is a round trip to another process, so reads are large and a small file is read once. */
const READ_BYTES = 2 ** 20;

export class ByteFile {
  readonly size: number;
  private readonly blob: Blob;
  private readonly chunkBytes: number;
  private whole?: Promise<Uint8Array>;

  constructor(blob: Blob, chunkBytes = READ_BYTES) {
    this.blob = blob;
    this.size = blob.size;
    this.chunkBytes = chunkBytes;
  }

  async read(start = 0, end = this.size): Promise<Uint8Array> {
    if (this.size > READ_BYTES) return bytesOf(this.blob.slice(start, end));
    return (await (this.whole ??= bytesOf(this.blob))).subarray(start, end);
  }

  /** Reads each chunk while the caller works on the one before. */
  async *chunks(start = 0, end = this.size): Chunks {
    const readFrom = (at: number): Promise<Uint8Array> => this.read(at, Math.min(end, at + this.chunkBytes));
    let next = readFrom(start);
    for (let at = start + this.chunkBytes; at < end; at += this.chunkBytes) {
      const chunk = await next;
      next = readFrom(at);
      next.catch(() => undefined);
      yield chunk;
    }
    yield await next;
  }
}

async function bytesOf(blob: Blob): Promise<Uint8Array> {
  try {
    return new Uint8Array(await blob.arrayBuffer());
  } catch (cause) {
    throw new BobbinError('network', say('unreadable'), { cause });
  }
}

export async function joinChunks(chunks: Chunks): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  for await (const chunk of chunks) pieces.push(chunk);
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
