import { Deflate } from 'fflate';
import { joinBytes } from '../bytes.js';
import { crc32 } from './crc32.js';

type Bytes = Uint8Array<ArrayBuffer>;

/**
 * A run of a file's content, ready for a zip. Segments can be made on different cores, and used in many files: a deflated
 * one ends on a byte, and has no final block. A CompressionStream cannot make that.
 */
export interface ZipSegment {
  data: Bytes;
  crc: number;
  /** Before deflating. */
  size: number;
}

/** A zip that has one of these in many files holds its bytes once in memory. */
export interface BlobSegment extends Omit<ZipSegment, 'data'> {
  data: Blob;
}

/** `data` is `bytes` as the zip is to hold them. */
export function segmentOf(bytes: Bytes, data: Bytes): ZipSegment {
  return { data, crc: crc32(bytes), size: bytes.length };
}

function deflateOpen(bytes: Bytes): Bytes {
  const chunks: Uint8Array[] = [];
  const stream = new Deflate({ level: 3, mem: bytes.length < 65_536 ? 1 : 4 }, (chunk) => chunks.push(chunk));
  stream.push(bytes);
  stream.flush(true);
  return joinBytes(chunks);
}

export function makeSegment(content: string | Bytes, deflate = true): ZipSegment {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  return segmentOf(bytes, deflate && bytes.length > 0 ? deflateOpen(bytes) : bytes);
}
