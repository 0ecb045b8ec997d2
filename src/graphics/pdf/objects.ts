import {
  PDFContext,
  PDFHexString,
  PDFName,
  type PDFObject,
  type PDFRawStream,
  type PDFRef,
  PDFWriter,
} from '@cantoo/pdf-lib';
import { zlibSync } from 'fflate';
import type { Bytes } from '../svg/document/load-bytes.js';

// pdf-lib's objects belong to one file. These belong to none, so artwork is encoded once and goes into every player's
// file as it is. pdf-lib numbers them and writes the file. Section numbers in this folder are those of ISO 32000-1.

/** A string is a name. */
export type PdfValue = number | boolean | string | PdfText | Indirect | readonly PdfValue[] | PdfDictionary;
export interface PdfDictionary {
  [key: string]: PdfValue | undefined;
}

export class PdfText {
  constructor(readonly text: string) {}
}

export interface Body {
  value: PdfValue;
  /** Makes it a stream, with `value` as its dictionary. */
  data?: Uint8Array;
}

/** An object that a file holds once, however often it is referred to. */
export class Indirect {
  #body: Body | Promise<Body> | (() => Promise<Body>);

  /** A function runs when the first file is written, so that slow work need not hold up the drawing. */
  constructor(body: Body | (() => Promise<Body>)) {
    this.#body = body;
  }

  get body(): Body | Promise<Body> {
    return typeof this.#body === 'function' ? (this.#body = this.#body()) : this.#body;
  }
}

export const indirect = (value: PdfValue): Indirect => new Indirect({ value });

/** Below this many bytes, deflating saves less than its filter's name costs. */
const WORTH_DEFLATING = 200;

export function deflated(dictionary: PdfDictionary, content: string | Uint8Array): Body {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  if (bytes.length < WORTH_DEFLATING) return { value: dictionary, data: bytes };
  const data = zlibSync(bytes, { level: 4, mem: bytes.length < 65_536 ? 1 : 6 });
  return { value: { ...dictionary, Filter: 'FlateDecode' }, data };
}

export const stream = (dictionary: PdfDictionary, content: string | Uint8Array): Indirect =>
  new Indirect(deflated(dictionary, content));

/** A name is UTF-8 (7.3.5). pdf-lib takes a character for a byte, and reads `#` as an escape. */
function nameOf(text: string): PDFName {
  if (/^[\w.]*$/.test(text)) return PDFName.of(text);
  return PDFName.of(
    Array.from(new TextEncoder().encode(text), (byte) => `#${byte.toString(16).toUpperCase().padStart(2, '0')}`).join(
      '',
    ),
  );
}

/** A stream of this many bytes is handed out as it is, and not copied into the file. */
export const LARGE_STREAM = 16_384;
const STREAM_END = '\nendstream';

/** A stream of which pdf-lib counts the data, but leaves a gap for it. */
function streamWithGap(written: PDFRawStream, length: number, onGap: (start: number) => void): PDFRawStream {
  const copyFrame = written.copyBytesInto.bind(written);
  written.getContentsSize = () => length;
  written.copyBytesInto = (buffer, offset) => {
    const frame = copyFrame(buffer, offset);
    const start = offset + frame - STREAM_END.length;
    buffer.copyWithin(start + length, start, offset + frame);
    onGap(start);
    return frame + length;
  };
  return written;
}

/** Writes all that the catalog leads to, in parts. A photo is the very same part in every file that has it. */
export async function saveFile(catalog: Indirect, info: PdfDictionary, onObject?: () => void): Promise<Bytes[]> {
  const context = PDFContext.create();
  const gaps: { start: number; data: Uint8Array }[] = [];
  const streamOf = (dictionary: PdfDictionary, data: Uint8Array): PDFRawStream =>
    data.length < LARGE_STREAM
      ? context.stream(data, entriesOf(dictionary))
      : streamWithGap(context.stream('', entriesOf(dictionary)), data.length, (start) => gaps.push({ start, data }));
  const references = new Map<Indirect, PDFRef>();
  const convert = (value: PdfValue): PDFObject => {
    if (value instanceof Indirect) return references.get(value) ?? references.set(value, context.nextRef()).get(value)!;
    if (value instanceof PdfText) return PDFHexString.fromText(value.text);
    if (typeof value === 'string') return nameOf(value);
    if (typeof value === 'number') return context.obj(Number(value.toFixed(9)));
    if (typeof value === 'boolean') return context.obj(value);
    return Array.isArray(value) ? context.obj(value.map(convert)) : context.obj(entriesOf(value as PdfDictionary));
  };
  const entriesOf = (dictionary: PdfDictionary): Record<string, PDFObject> => {
    const entries: Record<string, PDFObject> = {};
    for (const [key, value] of Object.entries(dictionary)) if (value !== undefined) entries[key] = convert(value);
    return entries;
  };
  context.trailerInfo = { Root: convert(catalog), Info: convert(indirect(info)) };
  // A map's iterator also visits what is added on the way.
  for (const [object, reference] of references) {
    const { value, data } = await object.body;
    onObject?.();
    context.assign(reference, data ? streamOf(value as PdfDictionary, data) : convert(value));
  }
  const file = await PDFWriter.forContext(context, Infinity).serializeToBuffer();
  let end = 0;
  const parts = gaps.flatMap(({ start, data }) => {
    const before = file.slice(end, start);
    end = start + data.length;
    return [before, data];
  });
  return [...parts, file.slice(end)] as Bytes[];
}
