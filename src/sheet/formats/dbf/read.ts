import { ByteFile } from '../../../codecs/byte-file.js';
import { viewOf } from '../../../codecs/bytes.js';
import { codePageOf } from '../../../codecs/encodings/code-pages.js';
import { type DetectedEncoding, detectEncoding } from '../../../codecs/encodings/detect.js';
import { cutOff, type Limits, tooLarge } from '../../../codecs/errors.js';
import { BobbinError, warning } from '../../../common/errors.js';
import type { WorkbookData } from '../../model/sheet-data.js';
import { notSheet } from '../reading/detect.js';
import type { Settings } from '../reading/options.js';
import { say } from '../reading/rare-phrases.js';
import { cellsOf } from '../sheetjs/from-sheetjs.js';
import { parseBytes, workbookData } from '../sheetjs/parse.js';

const DBF_CODE_PAGE_BYTE = 29;

export async function readDbf(file: ByteFile, { limits, encoding, locale }: Settings): Promise<WorkbookData> {
  const bytes = await file.read();
  checkDbf(bytes, limits);
  const records = bytes.subarray(bytes[8]! | (bytes[9]! << 8));
  const isUnnamed = !encoding && bytes[DBF_CODE_PAGE_BYTE] === 0;
  const detected: Partial<DetectedEncoding> = isUnnamed
    ? await detectEncoding(ByteFile.of(records), locale)
    : { encoding };
  const book = parseBytes(bytes, { codepage: codePageOf(detected.encoding), cellDates: true });
  // SheetJS answers a table that it cannot read with a workbook of no sheets.
  if (book.SheetNames.length === 0) throw cutOff();
  const { warnings = [] } = detected;
  for (const [, , cell] of cellsOf(book.Sheets[book.SheetNames[0]!]!)) {
    const isMemo = typeof cell.v === 'string' && cell.v.startsWith('##MEMO##');
    if (isMemo && !warnings.some(({ code }) => code === 'memo-fields'))
      warnings.push(warning('memo-fields', say('memoFields')));
    // A blank date is eight spaces, of which SheetJS makes a day in 1899.
    if (isMemo || (cell.t === 'd' && !((cell.v as Date).getTime() > Date.UTC(1899, 11, 1)))) cell.t = 'z';
  }
  return { ...workbookData(book, 'dbf'), warnings };
}

function checkDbf(bytes: Uint8Array, limits: Limits): void {
  if (bytes.length < 32) throw cutOff();
  const view = viewOf(bytes);
  const [records, headerBytes, recordBytes] = [
    view.getUint32(4, true),
    view.getUint16(8, true),
    view.getUint16(10, true),
  ];
  if (headerBytes < 33 || recordBytes === 0) throw notSheet();
  if (headerBytes + records * recordBytes > bytes.length) throw cutOff();
  if (records * Math.floor(headerBytes / 32 - 1) > limits.cells) throw tooLarge(limits, 'cells');
  // SheetJS keeps a million records of a longer table, and says nothing.
  if (records > 2 ** 20) throw new BobbinError('too-large', say('formatRows', { limit: 2 ** 20 }));
}
