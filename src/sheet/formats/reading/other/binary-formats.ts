import { BobbinError, warning } from '../../../../common/errors.js';
import { cellsOf, dataFromSheetJS } from '../../sheetjs/from-sheetjs.js';
import type { Feature, WorkbookData } from '../../../model/sheet-data.js';
import { ByteFile, joinChunks } from '../../../../codecs/byte-file.js';
import { codePageOf } from '../../../../codecs/encodings/code-pages.js';
import { type DetectedEncoding, detectEncoding } from '../../../../codecs/encodings/detect.js';
import type { Limits, Settings } from '../options.js';
import { tooLarge } from '../too-large.js';
import { say } from '../phrases.js';
import { notSheet, otherKind } from '../sniff.js';
import { featuresOfParts } from '../../xlsx/read/features.js';
import { cutOff } from '../../../../codecs/zip/directory.js';
import { ZipReader } from '../../../../codecs/zip/reader.js';
import { checkBiff, checkDbf, checkLotus, checkXlsbSheet } from './check-records.js';
import { readCompoundFile } from '../../../../codecs/compound-file.js';
import { parseBytes, parseEntries, parseStreams } from './sheetjs.js';

/** SheetJS holds all of a file in memory, many times over. */
export const MAX_WHOLE_BYTES = 400 * 2 ** 20;
const DBF_CODE_PAGE_BYTE = 29;

export function checkWholeSize(size: number): void {
  if (size > MAX_WHOLE_BYTES) throw new BobbinError('too-large', say('formatSize', { limit: MAX_WHOLE_BYTES }));
}

function withFacts(data: WorkbookData, format: string, dropped: Feature[] = []): WorkbookData {
  return { ...data, format, dropped: [...new Set([...data.dropped, ...dropped])] };
}

export function readCompound(bytes: Uint8Array, { limits, encoding }: Settings): WorkbookData {
  const streams = readCompoundFile(bytes);
  const find = (pattern: RegExp): Uint8Array | undefined => [...streams].find(([path]) => pattern.test(path))?.[1];
  if (find(/^Encrypt(edPackage|ionInfo)$/i)) throw new BobbinError('encrypted', say('encrypted'));
  if (find(/^WordDocument$/i)) throw otherKind('Word');
  if (find(/^PowerPoint Document$/i)) throw otherKind('PowerPoint');
  const workbook = find(/^Workbook$/i) ?? find(/^Book$/i);
  if (!workbook) throw notSheet();
  const { format, dropped } = checkBiff(workbook, limits);
  const needed = new Map([
    ['Workbook', workbook],
    ...[...streams].filter(([path]) => path.startsWith('_VBA_PROJECT_CUR/')),
  ]);
  return withFacts(dataFromSheetJS(parseStreams(needed, { codepage: codePageOf(encoding) })), format, dropped);
}

export function readBiff(bytes: Uint8Array, { limits, encoding }: Settings): WorkbookData {
  const { format, dropped } = checkBiff(bytes, limits);
  return withFacts(dataFromSheetJS(parseBytes(bytes, { codepage: codePageOf(encoding) })), format, dropped);
}

export function readLotus(bytes: Uint8Array, { encoding }: Settings): WorkbookData {
  const format = checkLotus(bytes);
  return withFacts(dataFromSheetJS(parseBytes(bytes, { codepage: codePageOf(encoding) })), format);
}

export async function readDbf(bytes: Uint8Array, { limits, encoding, locale }: Settings): Promise<WorkbookData> {
  checkDbf(bytes, limits);
  const records = bytes.subarray(bytes[8]! | (bytes[9]! << 8));
  const isUnnamed = !encoding && bytes[DBF_CODE_PAGE_BYTE] === 0;
  const detected: Partial<DetectedEncoding> = isUnnamed
    ? await detectEncoding(new ByteFile(new Blob([records as BlobPart])), locale)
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
  return { ...withFacts(dataFromSheetJS(book), 'dbf'), warnings };
}

async function unpack(zip: ZipReader, wanted: RegExp): Promise<Map<string, Uint8Array>> {
  const entries = zip.entries.filter(({ name }) => wanted.test(name));
  checkWholeSize(entries.reduce((sum, { size }) => sum + size, 0));
  const unpacked = new Map<string, Uint8Array>();
  for (const entry of entries) unpacked.set(entry.name, await joinChunks(zip.chunks(entry)));
  return unpacked;
}

export async function readXlsb(zip: ZipReader, limits: Limits): Promise<WorkbookData> {
  const parts = await unpack(zip, /\.(bin|xml|rels|vml)$/i);
  let cells = 0;
  for (const [name, part] of parts) if (/worksheets\/sheet\d+\.bin$/i.test(name)) cells += checkXlsbSheet(part);
  if (cells > limits.cells) throw tooLarge(limits, 'cells');
  return withFacts(dataFromSheetJS(parseEntries(parts)), 'xlsb', featuresOfParts(zip));
}

export async function readNumbers(outer: ZipReader, limits: Limits): Promise<WorkbookData> {
  // Older versions save a folder, which reaches a web page zipped, with the document in a zip of its own.
  const [inner] = (await unpack(outer, /(^|\/)Index\.zip$/)).values();
  const zip = inner ? await ZipReader.open(new ByteFile(new Blob([inner as BlobPart])), limits) : outer;
  const parts = [...(await unpack(zip, /(^|\/)Index\/.*\.iwa$/))];
  const book = parseEntries(new Map(parts.map(([name, part]) => [name.replace(/^.*?\/(?=Index\/)/, ''), part])), {
    cellDates: true,
  });
  for (const worksheet of Object.values(book.Sheets)) {
    for (const [, , cell] of cellsOf(worksheet)) {
      // Only durations have a format here, and theirs would read as a date's.
      if (cell.t === 'n' && cell.z) cell.z = '[h]:mm:ss';
    }
  }
  return withFacts(dataFromSheetJS(book), 'numbers', ['styles']);
}
