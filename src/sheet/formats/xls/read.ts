// The record types of [MS-XLS] 2.3, and their forerunners.
import { ByteFile } from '../../../codecs/byte-file.js';
import { viewOf } from '../../../codecs/bytes.js';
import { readCompoundFile } from '../../../codecs/compound-file.js';
import { codePageOf } from '../../../codecs/encodings/code-pages.js';
import { cutOff, encrypted, type Limits, tooLarge } from '../../../codecs/errors.js';
import type { Feature, WorkbookData } from '../../model/sheet-data.js';
import { notSheet, otherKind } from '../reading/detect.js';
import type { Settings } from '../reading/options.js';
import { parseBytes, parseStreams, workbookData } from '../sheetjs/parse.js';
import { walkRecords } from '../sheetjs/records.js';

const BIFF_VERSIONS: Record<number, string> = { 0x009: 'biff2', 0x209: 'biff3', 0x409: 'biff4', 0x809: 'biff5' };
const BIFF8 = 0x600;
const BIFF_END = 0x0a;
const BIFF_PROTECT = 0x12;
const BIFF_PASSWORD = 0x2f;
const BIFF_SHEET = 0x85;
const BIFF_NUMBER_RUN = 0xbd;
const BIFF_CELLS = new Set([0x02, 0x03, 0x04, 0x05, 0x06, 0xd6, 0xfd, 0x203, 0x204, 0x205, 0x206, 0x27e, 0x406]);
const BIFF_FEATURES: Record<number, Feature> = {
  0x06: 'formulas',
  0xb0: 'pivot-tables',
  0xeb: 'images',
  0x1b0: 'conditional-formats',
  0x1be: 'validation',
  0x9d: 'filters',
  0x1002: 'charts',
};
const COMPOUND_FILE = 0xd0;

export async function readXls(file: ByteFile, { limits, encoding }: Settings): Promise<WorkbookData> {
  const bytes = await file.read();
  const streams = bytes[0] === COMPOUND_FILE ? workbookStreams(bytes) : undefined;
  const { format, dropped } = checkBiff(streams?.get('Workbook') ?? bytes, limits);
  const options = { codepage: codePageOf(encoding) };
  return workbookData(streams ? parseStreams(streams, options) : parseBytes(bytes, options), format, dropped);
}

/** A compound file also holds other Office documents, and encrypted packages. */
function workbookStreams(bytes: Uint8Array): Map<string, Uint8Array> {
  const streams = readCompoundFile(bytes);
  const find = (pattern: RegExp): Uint8Array | undefined => [...streams].find(([path]) => pattern.test(path))?.[1];
  if (find(/^Encrypt(edPackage|ionInfo)$/i)) throw encrypted();
  if (find(/^WordDocument$/i)) throw otherKind('Word');
  if (find(/^PowerPoint Document$/i)) throw otherKind('PowerPoint');
  const workbook = find(/^Workbook$/i) ?? find(/^Book$/i);
  if (!workbook) throw notSheet();
  return new Map([['Workbook', workbook], ...[...streams].filter(([path]) => path.startsWith('_VBA_PROJECT_CUR/'))]);
}

function checkBiff(stream: Uint8Array, limits: Limits): { format: string; dropped: Feature[] } {
  const dropped = new Set<Feature>();
  const view = viewOf(stream);
  let format: string | undefined;
  let [depth, cells, sheetsListed, partsEnded] = [0, 0, 0, 0];
  walkRecords(stream, (type, start, length) => {
    if (type === BIFF_PASSWORD) throw encrypted();
    if (BIFF_VERSIONS[type] && length >= 2) {
      format ??= type === 0x809 && view.getUint16(start, true) === BIFF8 ? 'biff8' : BIFF_VERSIONS[type];
      depth++;
    }
    if (!format) throw cutOff();
    if (type === BIFF_SHEET) sheetsListed++;
    if (type === BIFF_PROTECT && length > 0 && stream[start]) dropped.add('protection');
    if (BIFF_FEATURES[type]) dropped.add(BIFF_FEATURES[type]);
    cells += type === BIFF_NUMBER_RUN ? Math.floor(length / 6) - 1 : Number(BIFF_CELLS.has(type));
    if (cells > limits.cells) throw tooLarge(limits, 'cells');
    // From BIFF5 on, the workbook's own records end before its sheets begin.
    return type === BIFF_END && --depth === 0 && (++partsEnded > sheetsListed || format === 'biff4');
  });
  return { format: format!, dropped: [...dropped] };
}
