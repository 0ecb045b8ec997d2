import { ByteFile } from '../../../codecs/byte-file.js';
import { cutOff, tooLarge } from '../../../codecs/errors.js';
import { ZipReader } from '../../../codecs/zip/reader.js';
import type { Feature, WorkbookData } from '../../model/sheet-data.js';
import { featuresOfParts } from '../reading/features.js';
import type { Settings } from '../reading/options.js';
import { parseEntries, unpack, workbookData } from '../sheetjs/parse.js';
import { rezipped, sheetJSWriter } from '../sheetjs/write.js';
import type { WholeWriter } from '../writing/write-whole.js';

const XLSB_SHEET_END = 0x82;
const XLSB_PROTECTION = 0x217;
const XLSB_FEATURES: Record<number, Feature> = { 0x40: 'validation', 0x1cd: 'conditional-formats' };

export async function readXlsb(file: ByteFile, { limits }: Settings): Promise<WorkbookData> {
  const zip = await ZipReader.open(file, limits);
  const parts = await unpack(zip, /\.(bin|xml|rels|vml)$/i);
  const dropped = featuresOfParts(zip);
  let cells = 0;
  for (const [name, part] of parts)
    if (/worksheets\/sheet\d+\.bin$/i.test(name)) cells += checkXlsbSheet(part, dropped);
  if (cells > limits.cells) throw tooLarge(limits, 'cells');
  return workbookData(parseEntries(parts), 'xlsb', dropped);
}

/** Returns how many cells a worksheet part holds. Its records are those of [MS-XLSB] 2.1.4. */
function checkXlsbSheet(part: Uint8Array, dropped: Feature[]): number {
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
    // The record starts with a password's hash, and then says whether the sheet is locked.
    const feature = type === XLSB_PROTECTION && part[at + 2] ? 'protection' : XLSB_FEATURES[type];
    if (feature && !dropped.includes(feature)) dropped.push(feature);
    at += length;
    if (type >= 2 && type <= 18 && type !== 12) cells++;
    if (type === XLSB_SHEET_END) return cells;
  }
  throw cutOff();
}

export const writeXlsb: WholeWriter = (task) => rezipped(sheetJSWriter()(task), task);
