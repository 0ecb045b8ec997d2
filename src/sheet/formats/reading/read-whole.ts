import { ByteFile } from '../../../codecs/byte-file.js';
import { binaryString } from '../../../codecs/bytes.js';
import { markedEncoding } from '../../../codecs/encodings/byte-order-mark.js';
import { decode, encodingName, unmarkedUnicode, UTF8 } from '../../../codecs/encodings/decode.js';
import { decoderFor } from '../../../codecs/encodings/decoders.js';
import { type DetectedEncoding, detectEncoding } from '../../../codecs/encodings/detect.js';
import { NotUtf8 } from '../../../codecs/encodings/utf8.js';
import { cutOff, tooLarge } from '../../../codecs/errors.js';
import { BadXml } from '../../../codecs/xml/cursor.js';
import { BobbinError, warning } from '../../../common/errors.js';
import { endRow, MAX_ROWS } from '../../model/cell-block.js';
import type { WorkbookData } from '../../model/sheet-data.js';
import { type Format, FORMATS } from '../formats.js';
import type { Limits, Settings } from './options.js';
import { say } from './phrases.js';

export type WholeReader = (file: ByteFile, settings: Settings) => Promise<WorkbookData>;

const DECLARATION_BYTES = 4096;
/** SheetJS holds all of a file in memory, many times over. */
const MAX_WHOLE_BYTES = 400 * 2 ** 20;

export function checkWholeSize(size: number): void {
  if (size > MAX_WHOLE_BYTES) throw new BobbinError('too-large', say('formatSize', { limit: MAX_WHOLE_BYTES }));
}

/** Reads a format whose reader does not stream. */
export async function readWhole(blob: Blob, format: Format, settings: Settings): Promise<WorkbookData> {
  checkWholeSize(blob.size);
  try {
    const read = await FORMATS[format].read!();
    const data = await read(new ByteFile(blob), settings);
    checkResult(data, settings.limits);
    for (const sheet of data.sheets) sheet.headerRow = settings.headerRow;
    return data;
  } catch (error) {
    if (error instanceof BobbinError) throw error;
    throw error instanceof BadXml || error instanceof NotUtf8 || error instanceof DOMException
      ? cutOff()
      : unreadable(error);
  }
}

/** A parser's own words, such as "Cannot read properties of undefined", are for the page's developer: they are the `cause`. */
export function unreadable(cause: unknown): BobbinError {
  return new BobbinError('corrupt', say('damaged'), { cause });
}

/** Makes a format's reader of one that takes the file as text. */
export function textReader(read: (text: string, settings: Settings) => WorkbookData): WholeReader {
  return async (file, settings) => {
    const bytes = await file.read();
    const { encoding, warnings } = await encodingOf(bytes, settings);
    const text = decode(bytes, encoding);
    if (text.includes('\ufffd') && !isValid(bytes, encoding))
      warnings.push(warning('invalid-encoding', say('wrongEncoding', { encoding })));
    const data = read(text, settings);
    return { ...data, encoding, warnings: [...warnings, ...data.warnings] };
  };
}

function isValid(bytes: Uint8Array, encoding: string): boolean {
  try {
    decoderFor(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Exports often declare an encoding that they are not in, so valid UTF-8 outranks a declaration. */
async function encodingOf(bytes: Uint8Array, settings: Settings): Promise<DetectedEncoding> {
  const head = bytes.subarray(0, DECLARATION_BYTES);
  let encoding =
    markedEncoding(head) ?? settings.encoding ?? unmarkedUnicode(head) ?? (isValid(bytes, UTF8) ? UTF8 : undefined);
  const declared = /<(?:\?xml|meta)[^>]*(?:encoding|charset)\s*=\s*["']?((?!utf|us-ascii)\w[\w-]*)/i.exec(
    binaryString(head),
  )?.[1];
  try {
    encoding ??= declared && encodingName(declared);
  } catch {
    // An unknown name is no better than none.
  }
  return encoding ? { encoding, warnings: [] } : detectEncoding(ByteFile.of(bytes), settings.locale);
}

function checkResult({ sheets }: WorkbookData, limits: Limits): void {
  if (sheets.length === 0) throw new BobbinError('empty', say('noSheets'));
  for (const block of sheets.flatMap(({ blocks }) => blocks)) {
    const { textStarts } = block;
    if (endRow(block) > MAX_ROWS) throw cutOff();
    for (let cell = 1; cell < textStarts.length; cell++) {
      if (textStarts[cell]! - textStarts[cell - 1]! > limits.cellLength) throw tooLarge(limits, 'cellLength');
    }
  }
}
