import { unzipSync, zipSync, type Zippable } from 'fflate';
import * as XLSX from 'xlsx';
import { BobbinError, messageOf } from '../../../../common/errors.js';
import { cellName } from '../../../model/addresses.js';
import type { Sheet } from '../../../model/sheet.js';
import type { SheetJSSheet, SheetJSWorkbook } from '../../sheetjs/sheetjs-types.js';
import { type CellMaker, sheetJSWorkbook } from '../../sheetjs/to-sheetjs.js';
import { badOption } from '../check-options.js';
import { type Encoder, encoderFor, UTF16, UTF8, WESTERN } from '../../../../codecs/encodings/encode.js';
import { type Format, FORMATS } from '../../formats.js';
import { type Loss, Losses } from '../losses.js';
import type { ContentOptions } from '../options.js';
import { say } from '../phrases.js';
import { legalSheetNames } from '../sheet-names.js';
import { type Keep, storable } from '../storable.js';
import { guardFormula } from '../text/delimited.js';
import { byteString, cellFor } from './cells.js';
import { writeDbf } from './dbf.js';
import { odsMeta } from './ods-meta.js';
import { odsNumberStyle } from './ods-number-style.js';
import { writePrn } from './prn.js';

type Bytes = Uint8Array<ArrayBuffer>;

export interface OtherInput {
  format: Format;
  sheets: Sheet[];
  vba?: Uint8Array;
  options: ContentOptions;
}

export interface OtherOutput {
  blob: Blob;
  /** For each sheet, the changes that were made on purpose. Reading the file back finds the rest. */
  losses: Loss[][];
}

/** Spreadsheet programs take their strings as if they were typed in. */
const RUNS_FORMULAS: Format[] = ['dif', 'prn'];
const ENCODED_AFTERWARDS: Format[] = ['sylk', 'dif'];
const ZIPPED: Format[] = ['xlsb', 'ods'];

/** Formats that are neither xlsx nor delimited text. */
export function writeOther(input: OtherInput): OtherOutput {
  const { format, sheets, options } = input;
  const { codepage = WESTERN, guardFormulas = true } = options;
  const isUnicode = codepage === UTF16 || (codepage === UTF8 && format.startsWith('biff'));
  if (isUnicode && FORMATS[format].codePages) throw badOption('codepage', codepage);
  const encoder = encoderFor(FORMATS[format].codePages ? codepage : UTF8);
  const losses = sheets.map(() => new Losses());
  const keeperOf = (sheet: Sheet): Keep => {
    const own = losses[sheets.indexOf(sheet)]!;
    return (value, row, column) => {
      const kept = storable(value, row, column, own, FORMATS[format].cellLength);
      const isRun = typeof kept === 'string' && guardFormulas && RUNS_FORMULAS.includes(format);
      return isRun ? guardFormula(kept, row, column, own) : kept;
    };
  };

  let bytes: Bytes;
  if (format === 'dbf') bytes = writeDbf(sheets[0]!, keeperOf(sheets[0]!), codepage);
  else if (format === 'prn') bytes = writePrn(sheets[0]!, keeperOf(sheets[0]!), encoder);
  else {
    const cellMakerFor = (sheet: Sheet): CellMaker => {
      const keep = keeperOf(sheet);
      return (value, code, row, column) => cellFor(format, keep(value, row, column), code, encoder);
    };
    bytes = writeBook(sheetJSWorkbook(input, cellMakerFor, true), input, encoder);
  }
  const isExcel = /^(biff|xl|sylk)/.test(format);
  return {
    blob: new Blob([bytes]),
    losses: losses.map(({ list }) => list.filter(({ kind }) => isExcel || kind !== 'date-out-of-range')),
  };
}

/** SheetJS writes only what lies in `!ref`, and a merge only where its first cell exists. */
function coverMerges(worksheet: SheetJSSheet, sheet: Sheet, format: Format): void {
  const { rows = Infinity, columns = Infinity } = FORMATS[format];
  let lastRow = Math.max(0, sheet.rowCount - 1);
  let lastColumn = Math.max(0, sheet.columnCount - 1);
  worksheet['!merges'] = worksheet['!merges']!.filter(({ s }) => s.r < rows && s.c < columns);
  for (const { s: start, e: end } of worksheet['!merges']) {
    Object.assign(end, { r: Math.min(end.r, rows - 1), c: Math.min(end.c, columns - 1) });
    (worksheet['!data']![start.r] ??= [])[start.c] ??= { t: 's', v: '' };
    lastRow = Math.max(lastRow, start.r);
    lastColumn = Math.max(lastColumn, Math.min(end.c, start.c + 255));
  }
  if (format === 'numbers') {
    // SheetJS cannot write a Numbers file with a hole for a row, nor read one that has an empty list of merges.
    for (let row = 0; row <= lastRow; row++) worksheet['!data']![row] ??= [];
    if (worksheet['!merges'].length === 0) delete worksheet['!merges'];
  }
  worksheet['!ref'] = `A1:${cellName(lastRow, lastColumn)}`;
  worksheet['!cols'] = worksheet['!cols']!.slice(0, columns);
}

function writeBook(book: SheetJSWorkbook, { format, sheets, options }: OtherInput, encoder: Encoder): Bytes {
  const worksheets = sheets.map((sheet) => book.Sheets[sheet.name]!);
  worksheets.forEach((worksheet, index) => coverMerges(worksheet, sheets[index]!, format));
  // SheetJS checks names even for a format that has none, and keeps sheets in a plain object.
  const names = FORMATS[format].sheets ? book.SheetNames : ['Sheet1'];
  const SheetNames =
    format === 'biff5' ? legalSheetNames(names.map(encoder.kept)).map((name) => byteString(name, encoder)) : names;
  const Sheets = Object.fromEntries(SheetNames.map((name, index) => [name, worksheets[index]]));
  // The build's corrections to SheetJS take these from the workbook.
  const forCorrections = { numberStyle: odsNumberStyle, odsMeta: odsMeta(options.Props ?? {}) };
  const whole = { ...book, SheetNames, Sheets, Props: propertiesOf(options), ...forCorrections };
  const isText = ENCODED_AFTERWARDS.includes(format);
  const settings = {
    bookType: format,
    type: isText ? 'string' : 'buffer',
    bookSST: format !== 'biff5' && options.bookSST !== false,
    cellStyles: true,
    fileCodepage: options.codepage ?? WESTERN,
    numbers: options.numbers,
    themeXLSX: options.themeXLSX,
    ignoreEC: options.ignoreEC,
    Props: whole.Props,
  };
  let written: unknown;
  try {
    written = XLSX.write(whole as XLSX.WorkBook, settings as XLSX.WritingOptions);
  } catch (cause) {
    throw new BobbinError('unsupported-format', say('failed', { format, reason: messageOf(cause) }), { cause });
  }
  if (isText) return encoder.encode(written as string);
  const bytes = new Uint8Array(written as ArrayLike<number>);
  return ZIPPED.includes(format) ? rezipped(bytes, options.compression) : bytes;
}

function propertiesOf({ Props = {} }: ContentOptions): object {
  const given = Object.entries(Props).filter(([, value]) => value !== undefined && value !== null);
  return Object.fromEntries(
    given.map(([key, value]) => [key, key.endsWith('Date') ? new Date(value as Date) : String(value)]),
  );
}

/** SheetJS deflates to over twice the size, and does not leave OpenDocument's `mimetype` first and stored. */
function rezipped(stored: Uint8Array, compression = true): Bytes {
  const { mimetype, ...parts } = unzipSync(stored);
  const first: Zippable = mimetype ? { mimetype: [mimetype, { level: 0 }] } : {};
  return zipSync({ ...first, ...parts }, { level: compression ? 4 : 0 });
}
