import type { SheetData } from '../../model/sheet-data.js';
import { Sheet } from '../../model/sheet.js';
import { type Format, FORMATS } from '../formats.js';
import { type JsonShape, writeJson } from '../json/write.js';
import { type Loss, Losses } from './losses.js';
import type { ContentOptions, TextOptions } from './options.js';
import type { Span } from './spans.js';

export interface TextInput extends Omit<Span, 'block'> {
  /** JSON is only streamed, and so is no format of the table. */
  format: Format | 'json';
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

export type SpanWriter = (sheet: Sheet, input: TextInput, losses: Losses) => Uint8Array<ArrayBuffer>;

/** Writes one span of a sheet. The spans' bytes, end to end, are the file. */
export async function writeText(input: TextInput): Promise<TextOutput> {
  const write = input.format === 'json' ? writeJson : await FORMATS[input.format].writeSpan!();
  const losses = new Losses();
  return { bytes: write(new Sheet(input.sheet), input, losses), losses: losses.list };
}
