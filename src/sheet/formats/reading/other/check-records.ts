// SheetJS reads what there is of a cut-off file and says nothing, and it has no limits. These walks over a file's
// records come first, and take a small part of its time.
import { BobbinError } from '../../../../common/errors.js';
import { viewOf } from '../../../../codecs/bytes.js';
import type { Feature } from '../../../model/sheet-data.js';
import type { Limits } from '../options.js';
import { tooLarge } from '../too-large.js';
import { say } from '../phrases.js';
import { notSheet } from '../sniff.js';
import { cutOff } from '../../../../codecs/zip/directory.js';

const BIFF_VERSIONS: Record<number, string> = { 0x009: 'biff2', 0x209: 'biff3', 0x409: 'biff4', 0x809: 'biff5' };
const BIFF8 = 0x600;
const BIFF_END = 0x0a;
const BIFF_PASSWORD = 0x2f;
const BIFF_SHEET = 0x85;
const BIFF_NUMBER_RUN = 0xbd;
const BIFF_CELLS = new Set([0x02, 0x03, 0x04, 0x05, 0x06, 0xd6, 0xfd, 0x203, 0x204, 0x205, 0x206, 0x27e, 0x406]);
const BIFF_FEATURES: Record<number, Feature> = {
  0x06: 'formulas',
  0xb0: 'pivot-tables',
  0xeb: 'images',
  0x1002: 'charts',
};
const LOTUS_END = 0x01;
const LOTUS_PASSWORD = 0x4b;
const XLSB_SHEET_END = 0x82;

/** Calls `visit` for each record of a two-byte type and length, until it returns true. */
function walkRecords(bytes: Uint8Array, visit: (type: number, start: number, length: number) => boolean): void {
  const view = viewOf(bytes);
  for (let at = 0, length; at + 4 <= bytes.length; at += 4 + length) {
    length = view.getUint16(at + 2, true);
    if (at + 4 + length > bytes.length) break;
    if (visit(view.getUint16(at, true), at + 4, length)) return;
  }
  throw cutOff();
}

export function checkBiff(stream: Uint8Array, limits: Limits): { format: string; dropped: Feature[] } {
  const dropped = new Set<Feature>();
  const view = viewOf(stream);
  let format: string | undefined;
  let [depth, cells, sheetsListed, partsEnded] = [0, 0, 0, 0];
  walkRecords(stream, (type, start, length) => {
    if (type === BIFF_PASSWORD) throw new BobbinError('encrypted', say('encrypted'));
    if (BIFF_VERSIONS[type] && length >= 2) {
      format ??= type === 0x809 && view.getUint16(start, true) === BIFF8 ? 'biff8' : BIFF_VERSIONS[type];
      depth++;
    }
    if (!format) throw cutOff();
    if (type === BIFF_SHEET) sheetsListed++;
    if (BIFF_FEATURES[type]) dropped.add(BIFF_FEATURES[type]);
    cells += type === BIFF_NUMBER_RUN ? Math.floor(length / 6) - 1 : Number(BIFF_CELLS.has(type));
    if (cells > limits.cells) throw tooLarge(limits, 'cells');
    // From BIFF5 on, the workbook's own records end before its sheets begin.
    return type === BIFF_END && --depth === 0 && (++partsEnded > sheetsListed || format === 'biff4');
  });
  return { format: format!, dropped: [...dropped] };
}

export function checkLotus(bytes: Uint8Array): string {
  walkRecords(bytes, (type, start) => {
    if (type === LOTUS_PASSWORD && start < 16) throw new BobbinError('encrypted', say('encrypted'));
    return type === LOTUS_END && start > 4;
  });
  return bytes[2] === 2 ? 'wk1' : 'wk3';
}

/** Returns how many cells a worksheet part holds. */
export function checkXlsbSheet(part: Uint8Array): number {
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

export function checkDbf(bytes: Uint8Array, limits: Limits): void {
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
