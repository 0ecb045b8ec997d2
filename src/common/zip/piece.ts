import { leaveOpen } from './leave-open.js';

const GZIP_HEADER = 10;
const GZIP_TRAILER = 8;

/** A run of a file's content, ready for a zip. Pieces can be made on different cores, and used in many files. */
export interface Piece<Data = Blob | Uint8Array<ArrayBuffer>> {
  data: Data;
  crc: number;
  /** Before deflating. */
  size: number;
}

async function gzip(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  const { readable, writable } = new CompressionStream('gzip');
  const writer = writable.getWriter();
  const [buffer] = await Promise.all([new Response(readable).arrayBuffer(), writer.write(bytes), writer.close()]);
  return new Uint8Array(buffer);
}

export async function makePiece(
  content: string | Uint8Array<ArrayBuffer>,
  deflate = true,
): Promise<Piece<Uint8Array<ArrayBuffer>>> {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  if (bytes.length === 0) return { data: bytes, crc: 0, size: 0 };
  // Gzip is deflate with the checksum that a zip needs, both from native code.
  const packed = await gzip(bytes);
  const crc = new DataView(packed.buffer).getUint32(packed.length - GZIP_TRAILER, true);
  return { data: deflate ? leaveOpen(packed.subarray(GZIP_HEADER, -GZIP_TRAILER)) : bytes, crc, size: bytes.length };
}

/** The piece as it crosses between threads without being copied. */
export function portable(piece: Piece): Piece<Blob> {
  return { ...piece, data: new Blob([piece.data]) };
}
