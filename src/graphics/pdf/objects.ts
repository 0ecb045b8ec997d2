import { PDFContext, PDFHexString, PDFName, type PDFObject, type PDFRef, PDFWriter } from '@cantoo/pdf-lib';
import { zlibSync } from 'fflate';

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

/** Writes all that the catalog leads to. */
export async function saveFile(catalog: Indirect, info: PdfDictionary): Promise<Uint8Array<ArrayBuffer>> {
  const context = PDFContext.create();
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
    context.assign(reference, data ? context.stream(data, entriesOf(value as PdfDictionary)) : convert(value));
  }
  return (await PDFWriter.forContext(context, Infinity).serializeToBuffer()) as Uint8Array<ArrayBuffer>;
}
