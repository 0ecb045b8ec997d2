import { ByteFile } from '../../../codecs/byte-file.js';
import { markedEncoding } from '../../../codecs/encodings/byte-order-mark.js';
import { decode, unmarkedUnicode, UTF8 } from '../../../codecs/encodings/decode.js';
import { ZipReader } from '../../../codecs/zip/reader.js';
import { BobbinError } from '../../../common/errors.js';
import type { SourceFacts } from '../../model/sheet-data.js';
import { type Format, FORMATS } from '../formats.js';
import { BatchCutter } from './batches.js';
import { binaryFormat, textFormat, zippedFormat } from './detect.js';
import type { Settings } from './options.js';
import { ScanHelpers } from './parallel-reader.js';
import { say } from './phrases.js';
import { WorkbookSender } from './workbook-sender.js';

const HEAD_BYTES = 2 ** 16;

/** What a streaming reader works with. */
export interface ReadContext {
  settings: Settings;
  sender: WorkbookSender;
  batches: BatchCutter;
  helpers: ScanHelpers;
}

export interface OpenFile {
  file: ByteFile;
  head: Uint8Array;
  zip?: ZipReader;
  /** Of text, where a mark or the caller has named it. */
  encoding?: string;
}

export interface ReadOutcome {
  facts?: Partial<SourceFacts>;
  /** Set in place of `facts` where the file takes code that is seldom needed, and so is in another worker. */
  needs?: Format | 'encoding';
}

export type StreamReader = (opened: OpenFile, context: ReadContext) => Promise<ReadOutcome>;

/** Finds the file's format, and reads it if that format's reader streams. */
export async function readFile(blob: Blob, context: ReadContext, chunkBytes?: number): Promise<ReadOutcome> {
  const { settings } = context;
  const file = new ByteFile(blob, chunkBytes);
  const head = await file.read(0, HEAD_BYTES);
  const opened: OpenFile = { file, head };
  let format = binaryFormat(head);
  if (format === 'zip') {
    opened.zip = await ZipReader.open(file, settings.limits);
    format = await zippedFormat(opened.zip, settings.limits);
  } else if (!format) {
    // A mark is certain, so it outranks an option that a page sets for all files.
    opened.encoding = markedEncoding(head) ?? settings.encoding ?? unmarkedUnicode(head);
    const sample = decode(head, opened.encoding ?? UTF8);
    if (sample === '') throw new BobbinError('empty', say('empty'));
    format = textFormat(sample, settings);
  }
  const read = await FORMATS[format].readStream?.();
  return read ? read(opened, context) : { needs: format };
}
