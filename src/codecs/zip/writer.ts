import { BobbinError } from '../../common/errors.js';
import { joinBytes, totalLength } from '../bytes.js';
import { combineCrc } from './combine-crc.js';
import { say } from './phrases.js';
import type { BlobSegment, ZipSegment } from './segment.js';

// The layout is that of PKWARE's APPNOTE.TXT, 4.3.7, 4.3.12 and 4.3.16.
const Signature = { File: 0x04034b50, Listing: 0x02014b50, End: 0x06054b50 };
const Method = { Stored: 0, Deflated: 8 };
const VERSION = 20;
/** Info-ZIP's `unzip` garbles the names of a file made on DOS, even where they are marked as UTF-8. */
const MADE_ON_UNIX = 0x0300;
const UNIX_FILE_MODE = 0o100644;
const UTF8_NAMES = 0x0800;
/** Every file is dated 1 January 1980, so that the same content gives the same bytes. */
const DOS_DATE = 0x21;
const FINAL_EMPTY_BLOCK = new Uint8Array([3, 0]);
/** A field with all its bits set would announce zip64. */
export const MAX_SIZE = 0xffff_fffe;
export const MAX_FILES = 0xfffe;

export interface ZipFile {
  name: string;
  segments: (ZipSegment | BlobSegment)[];
}

interface Listing {
  name: Uint8Array<ArrayBuffer>;
  /** What a file's header and its entry in the directory have in common, in 16-bit words. */
  facts: number[];
  offset: number;
}

/** Some files of a zip, end to end. Each core can pack its own. */
export interface Pack {
  blob: Blob;
  listings: Listing[];
}

function long(value: number): number[] {
  if (value > MAX_SIZE) throw new BobbinError('too-large', say('tooLarge'));
  return halves(value);
}

function halves(value: number): number[] {
  return [value & 0xffff, value >>> 16];
}

function record(signature: number, words: number[], name: Uint8Array = new Uint8Array()): Uint8Array<ArrayBuffer> {
  return new Uint8Array([...[...halves(signature), ...words].flatMap((word) => [word & 0xff, word >> 8]), ...name]);
}

/** `deflated` says how the segments were made. */
export function packFiles(files: ZipFile[], deflated = true): Pack {
  const listings: Listing[] = [];
  let offset = 0;
  const parts = files.flatMap((file) => {
    const name = new TextEncoder().encode(file.name);
    const content = [...file.segments.map(({ data }) => data), ...(deflated ? [FINAL_EMPTY_BLOCK] : [])];
    const crc = file.segments.reduce((sum, segment) => combineCrc(sum, segment.crc, segment.size), 0);
    const size = file.segments.reduce((sum, segment) => sum + segment.size, 0);
    const stored = content.reduce((sum, data) => sum + (data instanceof Blob ? data.size : data.length), 0);
    const kind = [VERSION, UTF8_NAMES, deflated ? Method.Deflated : Method.Stored, 0, DOS_DATE];
    const facts = [...kind, ...halves(crc), ...long(stored), ...long(size), name.length, 0];
    const header = record(Signature.File, facts, name);
    listings.push({ name, facts, offset });
    offset += header.length + stored;
    return [header, ...content];
  });
  return { blob: new Blob(parts), listings };
}

export function finishZip(packs: Pack[]): Blob {
  const contents = packs.map(({ blob, listings }) => ({ size: blob.size, listings }));
  return new Blob([...packs.map(({ blob }) => blob), zipDirectory(contents)]);
}

/** What ends a zip. It needs only the size of each pack, whose bytes may have been written out. */
export function zipDirectory(packs: { size: number; listings: Pack['listings'] }[]): Blob {
  const directory: Uint8Array<ArrayBuffer>[] = [];
  // No comment, the first disk, and a plain file that all may read.
  const attributes = [0, 0, 0, 0, UNIX_FILE_MODE];
  let start = 0;
  for (const { size, listings } of packs) {
    for (const { name, facts, offset } of listings) {
      directory.push(
        record(Signature.Listing, [MADE_ON_UNIX | VERSION, ...facts, ...attributes, ...long(start + offset)], name),
      );
    }
    start += size;
  }
  const count = directory.length;
  if (count > MAX_FILES) throw new BobbinError('too-large', say('tooManyFiles', { limit: MAX_FILES }));
  const end = record(Signature.End, [0, 0, count, count, ...long(totalLength(directory)), ...long(start), 0]);
  return new Blob([joinBytes([...directory, end])]);
}
