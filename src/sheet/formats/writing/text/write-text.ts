import { Sheet } from '../../../model/sheet.js';
import type { SheetData } from '../../../model/sheet-data.js';
import { encoderFor, UTF16, UTF8 } from '../../../../codecs/encodings/encode.js';
import { type Loss, Losses } from '../losses.js';
import type { ContentOptions, TextOptions } from '../options.js';
import { delimitedRows } from './delimited.js';
import { htmlRows } from './html.js';
import { jsonRows, type JsonShape } from './json.js';
import type { Span } from './spans.js';

export type TextFormat = 'csv' | 'txt' | 'html' | 'json';

export interface TextInput extends Omit<Span, 'block'> {
  format: TextFormat;
  /** With the span's block and merges. */
  sheet: SheetData;
  /** Of the whole sheet. */
  columnCount: number;
  /** Given for JSON, and only then. */
  shape?: JsonShape;
  options: TextOptions & Pick<ContentOptions, 'codepage'>;
}

export interface TextOutput {
  bytes: Uint8Array<ArrayBuffer>;
  losses: Loss[];
}

/** `txt` is Excel's "Unicode Text". HTML and JSON are always UTF-8. */
export function textCodePage(format: TextFormat, { codepage }: TextInput['options']): number {
  if (format === 'txt') return codepage ?? UTF16;
  return (format === 'csv' && codepage) || UTF8;
}

/** Writes one span of a sheet. The spans' bytes, end to end, are the file. */
export function writeText(input: TextInput): TextOutput {
  const { format, shape, options } = input;
  const sheet = new Sheet(input.sheet);
  const codepage = textCodePage(format, options);
  const { kept, encode } = encoderFor(codepage);
  const losses = new Losses();
  let text: string;
  if (shape) text = jsonRows(sheet, input, shape, losses);
  else if (format === 'html') text = htmlRows(sheet, input, kept, losses);
  else {
    const isMarked = input.fromRow === 0 && options.bom !== false && (codepage === UTF8 || codepage === UTF16);
    text = (isMarked ? '\uFEFF' : '') + delimitedRows(sheet, input, kept, losses);
  }
  return { bytes: encode(text), losses: losses.list };
}
