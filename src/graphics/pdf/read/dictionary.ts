// pdf-lib's objects as plain values: a name is a string, a string is bytes, and references are followed.
import {
  decodePDFRawStream,
  PDFArray,
  PDFBool,
  type PDFContext,
  PDFDict,
  PDFHexString,
  PDFName,
  PDFNumber,
  type PDFObject,
  PDFRawStream,
  PDFString,
} from '@cantoo/pdf-lib';
import { joinBytes } from '../../../codecs/bytes.js';
import { unfilter } from '../../../codecs/png/png-reader.js';
import { type Box, boxAround } from '../../geometry/box.js';
import { IDENTITY, type Matrix } from '../../geometry/matrix.js';
import type { Bytes } from '../../svg/document/load-bytes.js';

export type PdfValue = number | boolean | string | Uint8Array | Dictionary | PdfValue[] | undefined;

const MAX_ARRAY_DEPTH = 16;
const known = new WeakMap<PDFObject, Dictionary>();

export function plainValue(context: PDFContext, given: PDFObject | undefined, depth = 0): PdfValue {
  const object = given && context.lookup(given);
  if (object instanceof PDFNumber) return object.asNumber();
  if (object instanceof PDFBool) return object.asBoolean();
  if (object instanceof PDFName) return object.decodeText();
  if (object instanceof PDFString || object instanceof PDFHexString) return object.asBytes();
  if (object instanceof PDFArray)
    return depth < MAX_ARRAY_DEPTH ? object.asArray().map((item) => plainValue(context, item, depth + 1)) : undefined;
  if (!(object instanceof PDFDict || object instanceof PDFRawStream)) return undefined;
  return known.get(object) ?? known.set(object, new Dictionary(object)).get(object);
}

export const listOf = (value: PdfValue): PdfValue[] =>
  Array.isArray(value) ? value : value === undefined ? [] : [value];
export const dictionariesIn = (value: PdfValue): Dictionary[] =>
  listOf(value).filter((item) => item instanceof Dictionary);

/** A dictionary or a stream. The same object always has the same one. */
export class Dictionary {
  readonly #entries: PDFDict;
  readonly #stream?: PDFRawStream;

  constructor(object: PDFDict | PDFRawStream) {
    this.#entries = object instanceof PDFDict ? object : object.dict;
    if (object instanceof PDFRawStream) this.#stream = object;
  }

  get(key: string): PdfValue {
    return plainValue(this.#entries.context, this.#entries.get(PDFName.of(key)));
  }

  dictionary(key: string): Dictionary | undefined {
    return dictionariesIn(this.get(key))[0];
  }

  number(key: string): number | undefined {
    return this.numbers(key)?.[0];
  }

  numbers(key: string): number[] | undefined {
    const numbers = listOf(this.get(key)).filter((item) => typeof item === 'number');
    return numbers.length > 0 ? numbers : undefined;
  }

  name(key: string): string | undefined {
    const value = this.get(key);
    return typeof value === 'string' ? value : undefined;
  }

  matrix(key: string): Matrix {
    const numbers = this.numbers(key);
    return numbers?.length === 6 ? (numbers as unknown as Matrix) : IDENTITY;
  }

  box(key: string): Box | undefined {
    const [left, bottom, right, top] = this.numbers(key) ?? [];
    return top === undefined
      ? undefined
      : boxAround([
          [left!, bottom!],
          [right!, top],
        ]);
  }

  get filters(): string[] {
    return listOf(this.get('Filter')).filter((name) => typeof name === 'string');
  }

  /** A stream's content. With `keepsLast`, its last filter is not undone, as for a JPEG. */
  bytes(keepsLast = false): Bytes {
    const { context } = this.#entries;
    const filters = keepsLast ? this.filters.slice(0, -1) : this.filters;
    const settings = dictionariesIn(this.get('DecodeParms')).at(-1);
    const bare = context.obj({
      Filter: filters,
      DecodeParms: filters.map(() => ({ EarlyChange: settings?.number('EarlyChange') ?? 1 })),
    });
    const bytes = decodePDFRawStream(
      PDFRawStream.of(bare, this.#stream?.contents ?? new Uint8Array()),
    ).decode() as Bytes;
    return settings && !keepsLast ? withoutPrediction(bytes, settings) : bytes;
  }

  /** An image that stands in a content stream, as one of its own. */
  inlineStream(entries: Record<string, unknown>, content: Uint8Array): Dictionary {
    return new Dictionary(PDFRawStream.of(this.#entries.context.obj(entries as Record<string, number>), content));
  }
}

/** ISO 32000-1, section 7.4.4.4. */
function withoutPrediction(bytes: Bytes, settings: Dictionary): Bytes {
  const predictor = settings.number('Predictor') ?? 1;
  if (predictor === 1) return bytes;
  const bits = (settings.number('Colors') ?? 1) * (settings.number('BitsPerComponent') ?? 8);
  const stride = Math.max(1, Math.ceil((bits * (settings.number('Columns') ?? 1)) / 8));
  const lead = predictor >= 10 ? 1 : 0;
  const rows: Uint8Array[] = [];
  for (let at = 0; at + lead + stride <= bytes.length; at += lead + stride) {
    const row = bytes.slice(at + lead, at + lead + stride);
    unfilter(lead ? bytes[at]! : 1, row, rows.at(-1) ?? new Uint8Array(stride), Math.ceil(bits / 8));
    rows.push(row);
  }
  return joinBytes(rows);
}
