import { ByteFile } from '../../../codecs/byte-file.js';
import { cutOff, tooLarge } from '../../../codecs/errors.js';
import { ZipReader } from '../../../codecs/zip/reader.js';
import type { WorkbookData } from '../../model/sheet-data.js';
import { featuresOfParts } from '../reading/features.js';
import type { Settings } from '../reading/options.js';
import { parseEntries, unpack, workbookData } from '../sheetjs/parse.js';
import { rezipped, sheetJSWriter } from '../sheetjs/write.js';
import type { WholeWriter } from '../writing/write-whole.js';

const XLSB_SHEET_END = 0x82;

export async function readXlsb(file: ByteFile, { limits }: Settings): Promise<WorkbookData> {
  const zip = await ZipReader.open(file, limits);
  const parts = await unpack(zip, /\.(bin|xml|rels|vml)$/i);
  let cells = 0;
  for (const [name, part] of parts) if (/worksheets\/sheet\d+\.bin$/i.test(name)) cells += checkXlsbSheet(part);
  if (cells > limits.cells) throw tooLarge(limits, 'cells');
  return workbookData(parseEntries(parts), 'xlsb', featuresOfParts(zip));
}

/** Returns how many cells a worksheet part holds. Its records are those of [MS-XLSB] 2.1.4. */
function checkXlsbSheet(part: Uint8Array): number {
  let at = 0;
  const varint = (): number => {
    let number = 0;
    for (let shift = 0, byte = 0x80; byte & 0x80 && shift < 28; shift += 7)
      number |= ((byte = part[at++] ?? 0) & 0x7f) << shift;
    return number;
  };
  let cells = 0;
  while (at < part.length) {
    const [type, length] = [varint(), varint()];
    at += length;
    if (type >= 2 && type <= 18 && type !== 12) cells++;
    if (type === XLSB_SHEET_END) return cells;
  }
  throw cutOff();
}

export const writeXlsb: WholeWriter = (task) => rezipped(sheetJSWriter()(task), task);
