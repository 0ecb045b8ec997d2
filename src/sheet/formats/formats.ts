import { BobbinError } from '../../common/errors.js';
import { say } from './writing/phrases.js';

/** What a format can hold. A limit that is left out is none. */
export interface FormatFacts {
  /** The first is the one that a file is given. */
  extensions: [string, ...string[]];
  type: string;
  /** The name that visitors know it by, where that is not its extension. */
  title?: string;
  rows?: number;
  columns?: number;
  cellLength?: number;
  /** How many sheets; one where it is left out. */
  sheets?: number;
  merges?: boolean;
  hiddenSheets?: boolean;
  /** With hidden columns. */
  columnWidths?: boolean;
  macros?: boolean;
  /** Whether its text is in a code page, Windows-1252 unless another is asked for. */
  codePages?: boolean;
}

const FULL = { sheets: Infinity, merges: true, hiddenSheets: true, columnWidths: true, cellLength: 32_767 };
const MODERN = { ...FULL, rows: 1_048_576, columns: 16_384 };
const XLS = 'application/vnd.ms-excel';
const OPEN_DOCUMENT = 'application/vnd.oasis.opendocument.spreadsheet';
const LOTUS = { type: 'application/vnd.lotus-1-2-3', rows: 8192, columns: 256, cellLength: 239 };
const EARLY_XLS = { type: XLS, rows: 16_384, columns: 256, cellLength: 255, codePages: true };

const FACTS = {
  xlsx: {
    ...MODERN,
    extensions: ['xlsx'],
    title: 'Excel',
    type: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  },
  xlsm: { ...MODERN, extensions: ['xlsm'], title: 'Excel', type: `${XLS}.sheet.macroenabled.12`, macros: true },
  xlsb: { ...MODERN, extensions: ['xlsb'], title: 'Excel', type: `${XLS}.sheet.binary.macroenabled.12`, macros: true },
  biff8: { ...FULL, extensions: ['xls'], type: XLS, title: 'Excel 97–2003', rows: 65_536, columns: 256, macros: true },
  biff5: { ...FULL, ...EARLY_XLS, extensions: ['xls'], title: 'Excel 5.0', merges: false },
  biff4: { ...EARLY_XLS, extensions: ['xls'], title: 'Excel 4.0', columnWidths: true },
  biff3: { ...EARLY_XLS, extensions: ['xls'], title: 'Excel 3.0', columnWidths: true },
  biff2: { ...EARLY_XLS, extensions: ['xls'], title: 'Excel 2.0' },
  xlml: { ...MODERN, extensions: ['xml', 'xls'], type: 'application/xml', title: 'Excel 2003 XML' },
  numbers: {
    extensions: ['numbers'],
    title: 'Numbers',
    type: 'application/vnd.apple.numbers',
    rows: 1_000_000,
    columns: 1000,
    sheets: Infinity,
    merges: true,
  },
  ods: { ...MODERN, extensions: ['ods'], title: 'OpenDocument', type: OPEN_DOCUMENT, cellLength: undefined },
  fods: {
    ...MODERN,
    extensions: ['fods'],
    title: 'OpenDocument',
    type: `${OPEN_DOCUMENT}-flat-xml`,
    cellLength: undefined,
  },
  wk3: { ...LOTUS, extensions: ['wk3'], title: 'Lotus 1-2-3', sheets: 256 },
  csv: { extensions: ['csv', 'tsv'], type: 'text/csv' },
  txt: { extensions: ['txt'], type: 'text/plain' },
  sylk: { extensions: ['slk'], title: 'SYLK', columnWidths: true, type: 'application/x-sylk', codePages: true },
  html: { extensions: ['html', 'htm'], type: 'text/html', merges: true },
  dif: { extensions: ['dif'], type: 'application/x-dif', codePages: true },
  dbf: {
    extensions: ['dbf'],
    title: 'dBASE',
    type: 'application/vnd.dbf',
    columns: 255,
    cellLength: 254,
    codePages: true,
  },
  wk1: { ...LOTUS, extensions: ['wk1'] },
  rtf: { extensions: ['rtf'], type: 'application/rtf' },
  prn: { extensions: ['prn'], type: 'text/plain', cellLength: 255, codePages: true },
  eth: { extensions: ['eth'], title: 'EtherCalc', type: 'text/plain' },
} satisfies Record<string, FormatFacts>;

export type Format = keyof typeof FACTS;
export const FORMATS: Record<Format, FormatFacts> = FACTS;
export const FORMAT_NAMES = Object.keys(FORMATS) as Format[];

export function extensionOf(filename: string): string {
  return /\.(\w+)$/.exec(filename)?.[1]?.toLowerCase() ?? '';
}

/** The format with that name or extension. */
export function findFormat(name: string): Format | undefined {
  const key = String(name).toLowerCase().replace(/^\./, '');
  return FORMAT_NAMES.find((format) => format === key || FORMATS[format].extensions.includes(key));
}

export function requireFormat(name: string): Format {
  const format = findFormat(name);
  if (format) return format;
  throw new BobbinError('unsupported-format', say('unknownFormat', { name, names: FORMAT_NAMES.join(', ') }));
}

/** The extension for a format's name. One that is itself an extension, such as `tsv`, stays. */
export function extensionFor(name: string): string {
  const { extensions } = FORMATS[requireFormat(name)];
  const given = extensionOf(`.${name}`);
  return extensions.includes(given) ? given : extensions[0];
}

/** The file name with an extension of that format, in place of another format's. */
export function withExtension(filename: string, name: string): string {
  const extension = extensionOf(filename);
  // Only the name tells CSV from TSV.
  const isFitting = requireFormat(name) !== 'csv' && FORMATS[requireFormat(name)].extensions.includes(extension);
  if (isFitting || extension === extensionFor(name)) return filename;
  const stem = findFormat(extension) ? filename.slice(0, -extension.length - 1) : filename;
  return `${stem}.${extensionFor(name)}`;
}
