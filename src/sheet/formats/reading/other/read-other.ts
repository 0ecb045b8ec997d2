import { markedEncoding } from '../../../../codecs/encodings/byte-order-mark.js';
import { BobbinError, warning } from '../../../../common/errors.js';
import { MAX_ROWS, endRow } from '../../../model/cell-block.js';
import type { WorkbookData } from '../../../model/sheet-data.js';
import { ByteFile } from '../../../../codecs/byte-file.js';
import { type DetectedEncoding, detectEncoding } from '../../../../codecs/encodings/detect.js';
import { decode, encodingName, unmarkedUtf16, UTF8 } from '../../../../codecs/encodings/decode.js';
import type { Limits, Settings } from '../options.js';
import { tooLarge } from '../too-large.js';
import { say } from '../phrases.js';
import type { OtherFormat } from '../sniff.js';
import { NotUtf8 } from '../text-collector.js';
import { BadXml } from '../../../../codecs/xml/cursor.js';
import { cutOff } from '../../../../codecs/zip/directory.js';
import { ZipReader } from '../../../../codecs/zip/reader.js';
import { checkWholeSize, readBiff, readCompound, readDbf, readLotus, readNumbers, readXlsb } from './binary-formats.js';
import { readDif } from './dif.js';
import { htmlInArchive, readHtml } from './html.js';
import { readOds, readOpenDocument } from './ods.js';
import { readRtf } from './rtf.js';
import { readEth, readPrn, readSylk, readXlml } from './text-formats.js';

const DECLARATION_BYTES = 4096;

const TEXT_READERS = {
  html: readHtml,
  xlml: readXlml,
  sylk: readSylk,
  dif: readDif,
  eth: readEth,
  prn: readPrn,
  fods: (text: string, settings: Settings) => readOpenDocument([new TextEncoder().encode(text)], settings),
};

/** Reads any format but xlsx and delimited text. */
export async function readOther(blob: Blob, format: OtherFormat, settings: Settings): Promise<WorkbookData> {
  checkWholeSize(blob.size);
  try {
    const data = await readFormat(new ByteFile(blob), format, settings);
    checkResult(data, settings.limits);
    for (const sheet of data.sheets) sheet.headerRow = settings.headerRow;
    return data;
  } catch (error) {
    throw error instanceof BadXml || error instanceof NotUtf8 || error instanceof DOMException ? cutOff() : error;
  }
}

async function readFormat(file: ByteFile, format: OtherFormat, settings: Settings): Promise<WorkbookData> {
  const { limits } = settings;
  if (format === 'xlsb') return readXlsb(await ZipReader.open(file, limits), limits);
  if (format === 'numbers') return readNumbers(await ZipReader.open(file, limits), limits);
  if (format === 'ods') return readOds(await ZipReader.open(file, limits), settings);
  const bytes = await file.read();
  if (format === 'cfb') return readCompound(bytes, settings);
  if (format === 'biff') return readBiff(bytes, settings);
  if (format === 'lotus') return readLotus(bytes, settings);
  if (format === 'dbf') return readDbf(bytes, settings);
  if (format === 'rtf') return readRtf(byteString(bytes), settings);

  const content = format === 'mhtml' ? htmlInArchive(byteString(bytes)) : bytes;
  const { encoding, warnings } = await encodingOf(content, settings);
  const text = decode(content, encoding);
  if (text.includes('\ufffd') && !isValid(content, encoding))
    warnings.push(warning('invalid-encoding', say('wrongEncoding', { encoding })));
  const data = TEXT_READERS[format === 'mhtml' ? 'html' : format](text, settings);
  return { ...data, encoding, warnings: [...warnings, ...data.warnings] };
}

function byteString(bytes: Uint8Array): string {
  const pieces = [];
  for (let at = 0; at < bytes.length; at += 8192) pieces.push(String.fromCharCode(...bytes.subarray(at, at + 8192)));
  return pieces.join('');
}

function isValid(bytes: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Exports often declare an encoding that they are not in, so valid UTF-8 outranks a declaration. */
async function encodingOf(bytes: Uint8Array, settings: Settings): Promise<DetectedEncoding> {
  const head = bytes.subarray(0, DECLARATION_BYTES);
  let encoding =
    markedEncoding(head) ?? settings.encoding ?? unmarkedUtf16(head) ?? (isValid(bytes, UTF8) ? UTF8 : undefined);
  const declared = /<(?:\?xml|meta)[^>]*(?:encoding|charset)\s*=\s*["']?((?!utf|us-ascii)\w[\w-]*)/i.exec(
    byteString(head),
  )?.[1];
  try {
    encoding ??= declared && encodingName(declared);
  } catch {
    // An unknown name is no better than none.
  }
  return encoding
    ? { encoding, warnings: [] }
    : detectEncoding(new ByteFile(new Blob([bytes as BlobPart])), settings.locale);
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
