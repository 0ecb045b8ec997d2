import { type Chunks, joinChunks } from '../../../codecs/byte-file.js';
import { markedEncoding } from '../../../codecs/encodings/byte-order-mark.js';
import { encodingName, toUtf8, unmarkedUnicode, UTF8 } from '../../../codecs/encodings/decode.js';
import { NotUtf8 } from '../../../codecs/encodings/utf8.js';
import { damagedPart, type Limits, tooLarge } from '../../../codecs/errors.js';
import { BadXml, XmlCursor } from '../../../codecs/xml/cursor.js';
import type { ZipEntry } from '../../../codecs/zip/directory.js';
import type { ZipReader } from '../../../codecs/zip/reader.js';

const DECLARATION_BYTES = 128;
/** Parts other than sheets and strings are read whole. */
const MAX_WHOLE_PART_BYTES = 2 ** 27;

export interface Relationship {
  id: string;
  /** The last word of its URI, which the strict and the transitional form share. */
  type: string;
  entry?: ZipEntry;
  path: string;
  /** As it is written. For a link, that is its address. */
  target: string;
}

/** A part's XML as UTF-8, whatever it was written in. */
export async function* xmlChunks(zip: ZipReader, entry: ZipEntry): Chunks {
  const chunks = zip.chunks(entry);
  const first: Uint8Array[] = [];
  const head: number[] = [];
  for (let next; head.length < DECLARATION_BYTES && (next = (await chunks.next()).value); first.push(next.slice())) {
    head.push(...next.subarray(0, DECLARATION_BYTES));
  }
  async function* all(): Chunks {
    yield* first;
    yield* chunks;
  }
  const encoding = xmlEncoding(Uint8Array.from(head));
  yield* encoding === UTF8 ? all() : toUtf8(all(), encoding);
}

export function xmlEncoding(head: Uint8Array): string {
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']((?!utf)[\w-]+)/i.exec(new TextDecoder().decode(head))?.[1];
  try {
    return markedEncoding(head) ?? unmarkedUnicode(head) ?? encodingName(declared ?? UTF8);
  } catch {
    return UTF8;
  }
}

/** Names the part in an error that comes from its XML. */
export async function inPart<Result>(entry: ZipEntry, read: () => Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof BadXml || error instanceof NotUtf8 ? damagedPart(entry.name, error) : error;
  }
}

/** Calls `visit` at each start tag of a part. */
export function eachTag(
  zip: ZipReader,
  entry: ZipEntry,
  limits: Limits,
  visit: (tag: XmlCursor) => void,
): Promise<void> {
  return inPart(entry, async () => {
    if (entry.size > MAX_WHOLE_PART_BYTES) {
      throw tooLarge({ ...limits, unpackedSize: MAX_WHOLE_PART_BYTES }, 'unpackedSize');
    }
    const cursor = new XmlCursor(await joinChunks(xmlChunks(zip, entry)), limits);
    while (cursor.next()) if (!cursor.closing) visit(cursor);
    if (cursor.depth !== 0) throw new BadXml();
  });
}

/** The relationships of the part at `path`; those of the package for an empty path (ECMA-376 part 2). */
export async function readRelationships(zip: ZipReader, path: string, limits: Limits): Promise<Relationship[]> {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  const list = zip.find(`${folder}_rels/${path.slice(folder.length)}.rels`);
  const relationships: Relationship[] = [];
  if (!list) return relationships;
  await eachTag(zip, list, limits, (tag) => {
    if (!tag.opens('Relationship')) return;
    const target = (tag.attribute('Target') ?? '').replaceAll('\\', '/');
    const path = normalised(target.startsWith('/') ? target : folder + target);
    const entry = zip.find(path) ?? zip.find(unescaped(path)) ?? zip.find(normalised(target));
    relationships.push({
      id: tag.attribute('Id') ?? '',
      type: tag.attribute('Type')?.split('/').pop() ?? '',
      entry,
      path,
      target: tag.attribute('Target') ?? '',
    });
  });
  return relationships;
}

export async function findMainPart(zip: ZipReader, limits: Limits): Promise<Relationship | undefined> {
  return (await readRelationships(zip, '', limits)).find(({ type }) => type === 'officeDocument');
}

function normalised(path: string): string {
  const steps: string[] = [];
  for (const step of path.split('/')) {
    if (step === '..') steps.pop();
    else if (step && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

function unescaped(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
