import type { ByteFile } from '../byte-file.js';
import { viewOf } from '../bytes.js';
import { cutOff } from '../errors.js';

export interface ZipEntry {
  /** With forward slashes, and none in front. */
  name: string;
  encrypted: boolean;
  method: number;
  crc: number;
  packedSize: number;
  size: number;
  headerOffset: number;
}

// The layout is that of PKWARE's APPNOTE.TXT, 4.3.12 to 4.3.16, and for zip64's extra field 4.5.3.
const END_SIGNATURE = 0x06054b50;
const END_BYTES = 22;
const MAX_COMMENT_BYTES = 0xffff;
const LOCATOR_SIGNATURE = 0x07064b50;
const LOCATOR_BYTES = 20;
const END64_BYTES = 56;
const ENTRY_SIGNATURE = 0x02014b50;
const ENTRY_BYTES = 46;
const ZIP64_FIELD = 1;
const SEE_ZIP64 = 0xffffffff;

/** Lists a zip by its central directory: local headers often lack sizes, and a cut-off file has no directory. */
export async function readDirectory(file: ByteFile): Promise<ZipEntry[]> {
  try {
    const { offset, size, count } = await locateDirectory(file);
    const entries = parseEntries(await file.read(offset, offset + size));
    // Writers without zip64 let the count wrap around.
    if (entries.length % 0x10000 !== count % 0x10000) throw cutOff();
    return entries;
  } catch (error) {
    throw error instanceof RangeError ? cutOff() : error;
  }
}

function uint64(view: DataView, at: number): number {
  return Number(view.getBigUint64(at, true));
}

async function locateDirectory(file: ByteFile): Promise<{ offset: number; size: number; count: number }> {
  const tail = viewOf(await file.read(Math.max(0, file.size - END_BYTES - MAX_COMMENT_BYTES - LOCATOR_BYTES)));
  let at = tail.byteLength - END_BYTES;
  while (tail.getUint32(at, true) !== END_SIGNATURE) at--;
  if (at < LOCATOR_BYTES || tail.getUint32(at - LOCATOR_BYTES, true) !== LOCATOR_SIGNATURE) {
    return {
      count: tail.getUint16(at + 10, true),
      size: tail.getUint32(at + 12, true),
      offset: tail.getUint32(at + 16, true),
    };
  }
  const start = Math.min(file.size, uint64(tail, at - LOCATOR_BYTES + 8));
  const end64 = viewOf(await file.read(start, start + END64_BYTES));
  const [size, offset] = [uint64(end64, 40), uint64(end64, 48)];
  if (offset + size > file.size) throw cutOff();
  return { count: uint64(end64, 32), size, offset };
}

function parseEntries(bytes: Uint8Array): ZipEntry[] {
  const view = viewOf(bytes);
  const decoder = new TextDecoder();
  const entries: ZipEntry[] = [];
  for (let at = 0; at < bytes.length && view.getUint32(at, true) === ENTRY_SIGNATURE;) {
    const nameEnd = at + ENTRY_BYTES + view.getUint16(at + 28, true);
    const extraEnd = nameEnd + view.getUint16(at + 30, true);
    const entry = {
      name: decoder
        .decode(bytes.subarray(at + ENTRY_BYTES, nameEnd))
        .replaceAll('\\', '/')
        .replace(/^\//, ''),
      encrypted: (view.getUint16(at + 8, true) & 1) === 1,
      method: view.getUint16(at + 10, true),
      crc: view.getUint32(at + 16, true),
      packedSize: view.getUint32(at + 20, true),
      size: view.getUint32(at + 24, true),
      headerOffset: view.getUint32(at + 42, true),
    };
    for (let field = nameEnd; field + 4 <= extraEnd; field += 4 + view.getUint16(field + 2, true)) {
      if (view.getUint16(field, true) !== ZIP64_FIELD) continue;
      const wide = (['size', 'packedSize', 'headerOffset'] as const).filter((key) => entry[key] === SEE_ZIP64);
      wide.forEach((key, index) => (entry[key] = uint64(view, field + 4 + 8 * index)));
    }
    entries.push(entry);
    at = extraEnd + view.getUint16(at + 32, true);
  }
  return entries;
}
