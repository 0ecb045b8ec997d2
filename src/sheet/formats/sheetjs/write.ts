import { unzipSync, type Zippable, zipSync } from 'fflate';
import * as XLSX from 'xlsx';
import type { Encoder } from '../../../codecs/encodings/encode.js';
import { BobbinError, messageOf } from '../../../common/errors.js';
import { cellName } from '../../model/addresses.js';
import { Sheet } from '../../model/sheet.js';
import { type Format, FORMATS } from '../formats.js';
import type { ContentOptions } from '../writing/options.js';
import { say } from '../writing/phrases.js';
import type { Filled } from '../writing/storable.js';
import type { WholeTask, WholeWriter } from '../writing/write-whole.js';
import { withCleanSheetJS } from './parse.js';
import type { SheetJSCell, SheetJSSheet, SheetJSWorkbook } from './sheetjs-types.js';
import { type CellMaker, sheetJSCell, sheetJSWorkbook } from './to-sheetjs.js';

type Bytes = Uint8Array<ArrayBuffer>;

/** How a format is best given to SheetJS. */
interface Rules {
  /** Where the format lacks a value's type, its cell should be text, and not left out. */
  cell?: (value: Filled, code: string, encoder: Encoder) => SheetJSCell;
  /** Changes the workbook before it is written, and may return further options for SheetJS. */
  prepare?: (book: SheetJSWorkbook, task: WholeTask) => object | void;
}

export const textCell = (v: string): SheetJSCell => ({ t: 's', v, w: v });

/** Makes the writer of a format that SheetJS writes. */
export function sheetJSWriter({ cell = (value, code) => sheetJSCell(value, code), prepare }: Rules = {}): WholeWriter {
  return (task) => {
    const { format, sheets, options, encoder, keeperOf } = task;
    const cellMakerFor = (sheet: Sheet): CellMaker => {
      const keep = keeperOf(sheet);
      return (value, code, row, column) => cell(keep(value, row, column), code, encoder);
    };
    const withLooks = FORMATS[format].numberFormats && options.cellStyles !== false;
    const book = { ...sheetJSWorkbook(task, cellMakerFor, true, withLooks), Props: propertiesOf(options) };
    for (const sheet of sheets) coverMerges(book.Sheets[sheet.name]!, sheet, format);
    // SheetJS checks names even for a format that has none.
    if (!FORMATS[format].sheets) renameSheets(book, ['Sheet1']);
    const { isText, codePages } = FORMATS[format];
    const settings = {
      bookType: format,
      type: isText && codePages ? 'string' : 'buffer',
      bookSST: options.bookSST !== false,
      cellStyles: true,
      fileCodepage: task.codepage,
      themeXLSX: options.themeXLSX,
      ignoreEC: options.ignoreEC,
      Props: book.Props,
      ...prepare?.(book, task),
    };
    try {
      const written = withCleanSheetJS(
        () => XLSX.write(book, settings as XLSX.WritingOptions) as string | ArrayLike<number>,
      );
      return settings.type === 'string'
        ? encoder.encode(written as string)
        : new Uint8Array(written as ArrayLike<number>);
    } catch (cause) {
      throw new BobbinError('unsupported-format', say('failed', { format, reason: messageOf(cause) }), { cause });
    }
  };
}

export function renameSheets(book: SheetJSWorkbook, names: string[]): void {
  book.Sheets = Object.fromEntries(names.map((name, index) => [name, book.Sheets[book.SheetNames[index]!]!]));
  book.SheetNames = names;
}

/** SheetJS writes only what lies in `!ref`, and a merge only where its first cell exists. */
function coverMerges(worksheet: SheetJSSheet, sheet: Sheet, format: Format): void {
  const { rows = Infinity, columns = Infinity } = FORMATS[format];
  worksheet['!rows']!.splice(rows);
  let lastRow = Math.max(0, sheet.rowCount - 1);
  let lastColumn = Math.max(0, sheet.columnCount - 1);
  worksheet['!merges'] = worksheet['!merges']!.filter(({ s }) => s.r < rows && s.c < columns);
  for (const { s: start, e: end } of worksheet['!merges']) {
    Object.assign(end, { r: Math.min(end.r, rows - 1), c: Math.min(end.c, columns - 1) });
    (worksheet['!data']![start.r] ??= [])[start.c] ??= { t: 's', v: '' };
    lastRow = Math.max(lastRow, start.r);
    lastColumn = Math.max(lastColumn, Math.min(end.c, start.c + 255));
  }
  worksheet['!ref'] = `A1:${cellName(lastRow, lastColumn)}`;
  worksheet['!cols'] = worksheet['!cols']!.slice(0, columns);
}

function propertiesOf({ Props = {} }: ContentOptions): object {
  const given = Object.entries(Props).filter(([, value]) => value !== undefined && value !== null);
  return Object.fromEntries(
    given.map(([key, value]) => [key, key.endsWith('Date') ? new Date(value as Date) : String(value)]),
  );
}

/** SheetJS deflates to over twice the size, and does not leave OpenDocument's `mimetype` first and stored. */
export function rezipped(stored: Uint8Array, { options: { compression = true } }: WholeTask): Bytes {
  const { mimetype, ...parts } = unzipSync(stored);
  const first: Zippable = mimetype ? { mimetype: [mimetype, { level: 0 }] } : {};
  return zipSync({ ...first, ...parts }, { level: compression ? 4 : 0 });
}
