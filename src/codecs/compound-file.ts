import { viewOf } from './bytes.js';
import { cutOff } from './errors.js';

const HEADER_BYTES = 512;
const HEADER_FAT_SECTORS = 109;
const ENTRY_BYTES = 128;
const MINI_SECTOR_BYTES = 64;
const MINI_STREAM_LIMIT = 4096;
const STREAM = 2;
/** Other streams, such as a document's properties, are listed as empty: their damage need not cost the cells. */
const NEEDED = /^((Work)?book|Encrypt\w+|_VBA_PROJECT_CUR\/.*)$/is;

/**
 * The streams of an OLE compound file ([MS-CFB] 2), by path. SheetJS's own reader fills what a cut-off file lacks with nothing, and
 * follows a looped chain for ever.
 */
export function readCompoundFile(bytes: Uint8Array): Map<string, Uint8Array> {
  if (bytes.length < HEADER_BYTES) throw cutOff();
  const header = viewOf(bytes);
  const word = (at: number): number => header.getInt32(at, true);
  const sectorBytes = 2 ** header.getUint16(30, true);
  if (sectorBytes !== 512 && sectorBytes !== 4096) throw cutOff();
  const body = bytes.subarray(sectorBytes);
  const sector = (index: number): number[] => words(body.subarray(index * sectorBytes, (index + 1) * sectorBytes));

  const fatSectors = words(bytes.subarray(76, 76 + 4 * HEADER_FAT_SECTORS));
  const mostFatSectors = Math.min(word(44), Math.ceil(body.length / sectorBytes));
  for (let next = word(68); next >= 0 && fatSectors.length < mostFatSectors; next = fatSectors.pop()!) {
    if (sector(next).length < sectorBytes / 4) throw cutOff();
    fatSectors.push(...sector(next));
  }
  const fat = new Int32Array((Math.max(0, mostFatSectors) * sectorBytes) / 4).fill(-1);
  fatSectors
    .slice(0, Math.max(0, mostFatSectors))
    .forEach((index, place) => index >= 0 && fat.set(sector(index), (place * sectorBytes) / 4));
  const readLarge = chainReader(body, sectorBytes, fat);
  const directory = readLarge(word(48));
  const entry = (index: number): DataView => {
    if ((index + 1) * ENTRY_BYTES > directory.length) throw cutOff();
    return viewOf(directory.subarray(index * ENTRY_BYTES, (index + 1) * ENTRY_BYTES));
  };
  let readSmall: ReturnType<typeof chainReader> | undefined;
  const readStream = (start: number, size: number): Uint8Array => {
    if (size >= MINI_STREAM_LIMIT || size === 0) return readLarge(start, size);
    readSmall ??= chainReader(readLarge(entry(0).getInt32(116, true)), MINI_SECTOR_BYTES, words(readLarge(word(60))));
    return readSmall(start, size);
  };

  const streams = new Map<string, Uint8Array>();
  const folders = new Map([[entry(0).getInt32(76, true), '']]);
  for (const [index, folder] of folders) {
    if (index <= 0) continue;
    const view = entry(index);
    const length = Math.min(32, view.getUint16(64, true) / 2) - 1;
    const path = folder + String.fromCharCode(...Array.from({ length }, (_, at) => view.getUint16(2 * at, true)));
    if (view.getUint8(66) === STREAM)
      streams.set(path, readStream(view.getInt32(116, true), NEEDED.test(path) ? view.getUint32(120, true) : 0));
    for (const link of [68, 72, 76]) {
      const linked = view.getInt32(link, true);
      if (!folders.has(linked)) folders.set(linked, link === 76 ? `${path}/` : folder);
    }
  }
  return streams;
}

function words(bytes: Uint8Array): number[] {
  const view = viewOf(bytes);
  return Array.from({ length: bytes.length >> 2 }, (_, index) => view.getInt32(4 * index, true));
}

/** Reads chains of sectors: `size` bytes of one, or else all of it. No sector belongs to two. */
function chainReader(
  body: Uint8Array,
  sectorBytes: number,
  next: ArrayLike<number>,
): (start: number, size?: number) => Uint8Array {
  const used = new Uint8Array(Math.ceil(body.length / sectorBytes));
  return (start, size) => {
    const chain: number[] = [];
    for (let index = start; index >= 0 && chain.length * sectorBytes < (size ?? Infinity); index = next[index] ?? -1) {
      if (used[index] !== 0) throw cutOff();
      used[index] = 1;
      chain.push(index);
    }
    const joined = new Uint8Array(chain.length * sectorBytes);
    let length = 0;
    chain.forEach((index, place) => {
      const piece = body.subarray(index * sectorBytes, (index + 1) * sectorBytes);
      joined.set(piece, place * sectorBytes);
      if (length === place * sectorBytes) length += piece.length;
    });
    if (length < (size ?? 0)) throw cutOff();
    return joined.subarray(0, size);
  };
}
