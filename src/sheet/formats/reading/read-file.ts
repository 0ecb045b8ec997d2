import { markedEncoding } from '../../../codecs/encodings/byte-order-mark.js';
import { BobbinError } from '../../../common/errors.js';
import type { SourceFacts } from '../../model/sheet-data.js';
import { ByteFile } from '../../../codecs/byte-file.js';
import { decode, unmarkedUtf16, UTF8 } from '../../../codecs/encodings/decode.js';
import { say } from './phrases.js';
import type { ReadContext } from './reading.js';
import { binaryFormat, type OtherFormat, textFormat } from './sniff.js';
import { isFixedWidth } from '../csv/read/fixed-width.js';
import { readText } from '../csv/read/read-text.js';
import { NotUtf8 } from './text-collector.js';
import { readXlsx } from '../xlsx/read/read-xlsx.js';
import { identifyZip } from './identify-zip.js';
import { ZipReader } from '../../../codecs/zip/reader.js';

export const HEAD_BYTES = 2 ** 16;

export interface ReadOutcome {
  facts?: Partial<SourceFacts>;
  /** Set in place of `facts` where the file takes something that is seldom needed, and so is in another worker. */
  needs?: OtherFormat | 'encoding';
}

/** Reads xlsx and delimited text. The bytes decide which, never a name or a MIME type. */
export async function readFile(blob: Blob, reading: ReadContext, chunkBytes?: number): Promise<ReadOutcome> {
  const { settings } = reading;
  const file = new ByteFile(blob, chunkBytes);
  const head = await file.read(0, HEAD_BYTES);
  if (head.length === 0) throw new BobbinError('empty', say('empty'));
  const format = binaryFormat(head);
  if (format === 'zip') {
    const zip = await ZipReader.open(file, settings.limits);
    const found = await identifyZip(zip, settings.limits);
    return typeof found === 'string' ? { needs: found } : { facts: await readXlsx(zip, found, reading) };
  }
  if (format) return { needs: format };

  // A mark is certain, so it outranks an option that a page sets for all files.
  const known = markedEncoding(head) ?? settings.encoding ?? unmarkedUtf16(head);
  const encoding = known ?? UTF8;
  const sample = decode(head, encoding);
  if (sample === '') throw new BobbinError('empty', say('empty'));
  const needs = textFormat(sample) ?? (!settings.delimiter && isFixedWidth(sample) && 'prn');
  if (needs) return { needs };
  try {
    return { facts: await readText({ file, head, encoding, lenient: false }, reading) };
  } catch (error) {
    if (!(error instanceof NotUtf8)) throw error;
    return known ? { facts: await readText({ file, head, encoding, lenient: true }, reading) } : { needs: 'encoding' };
  }
}
