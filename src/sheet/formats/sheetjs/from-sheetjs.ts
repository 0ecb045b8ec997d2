import type { CellObject, ColInfo, WorkBook, WorkSheet } from 'xlsx';
import { cellName, parseAddress } from '../../model/addresses.js';
import type { Value } from '../../model/cell-block.js';
import { builtInFormat } from '../../model/number-format/codes.js';
import { isDateFormat } from '../../model/number-format/is-date.js';
import { ValuePacker } from '../../model/pack-rows.js';
import { DAYS_1900_TO_1904, isDateSerial, serialToTime } from '../../model/serial-dates.js';
import { type Feature, sheetData, type WorkbookData } from '../../model/sheet-data.js';
import { FormatTable } from '../reading/format-table.js';
import { ERROR_CODES } from '../writing/storable.js';

const ERRORS = new Map([...ERROR_CODES].map(([text, code]) => [code, text]));
const PIXELS_PER_CHARACTER = 7;

type Placed = [row: number, column: number, cell: CellObject];

/** The cells of a dense or a sparse worksheet, in reading order. Its `!ref` is often wrong, and is not used. */
export function* cellsOf(worksheet: WorkSheet): Generator<Placed> {
  const dense = (worksheet['!data'] ?? (Array.isArray(worksheet) && worksheet)) as CellObject[][] | false;
  if (dense) {
    // Keys, unlike indexes, skip the holes between cells that lie far apart.
    for (const row of Object.keys(dense).filter((key) => key[0] !== '!')) {
      for (const [column, cell] of Object.entries(dense[+row] ?? []))
        if (cell && +row >= 0 && +column >= 0) yield [+row, +column, cell];
    }
    return;
  }
  const placed = Object.entries(worksheet).flatMap(([name, cell]): Placed[] => {
    const address = parseAddress(name);
    return address && cell ? [[address.row, address.column, cell as CellObject]] : [];
  });
  yield* placed.sort((one, other) => one[0] - other[0] || one[1] - other[1]);
}

function valueOf({ t, v, w }: CellObject, isDate: boolean, dateOffset: number): Value {
  if (t === 'e') return { error: ERRORS.get(v as number) ?? w ?? (typeof v === 'string' ? v : '#VALUE!') };
  if (t === 'z' || v === undefined) return null;
  if (t === 'd') return new Date(v as Date | string);
  return typeof v === 'number' && isDate && isDateSerial(v) ? new Date(serialToTime(v, dateOffset)) : v;
}

function widthOf({ hidden, width, wch, wpx }: ColInfo): number | undefined {
  const characters = width ?? wch ?? (wpx && wpx / PIXELS_PER_CHARACTER);
  return hidden ? 0 : characters || undefined;
}

/** A SheetJS workbook object as Bobbin's data. Chart and macro sheets are left out. */
export function dataFromSheetJS(book: WorkBook): WorkbookData {
  const table = new FormatTable();
  const dateFormats: boolean[] = [];
  const dateOffset = book.Workbook?.WBProps?.date1904 ? DAYS_1900_TO_1904 : 0;
  const dropped = new Set<Feature>(book.vbaraw ? ['macros'] : []);
  const sheets = book.SheetNames.flatMap((name, index) => {
    const worksheet = book.Sheets[name] ?? {};
    if (worksheet['!type'] === 'chart') dropped.add('charts');
    if (worksheet['!type'] && worksheet['!type'] !== 'sheet') return [];
    const packer = new ValuePacker();
    const links = new Map<string, string>();
    let lastRow = -1;
    for (const [row, column, cell] of cellsOf(worksheet)) {
      if (row !== lastRow) packer.builder.startRow((lastRow = row));
      const format = table.indexOf(typeof cell.z === 'number' ? builtInFormat(cell.z) : (cell.z ?? ''));
      dateFormats[format] ??= isDateFormat(table.codes[format]!);
      packer.add(column, valueOf(cell, dateFormats[format], dateOffset), format);
      if (cell.f) dropped.add('formulas');
      if (cell.l) dropped.add('links');
      if (cell.l?.Target) links.set(cellName(row, column), cell.l.Target);
      if (cell.c) dropped.add('comments');
    }
    const merges = (worksheet['!merges'] ?? []).map(({ s, e }) => ({
      row: s.r,
      column: s.c,
      rowSpan: e.r - s.r + 1,
      columnSpan: e.c - s.c + 1,
    }));
    const { Hidden, CodeName } = book.Workbook?.Sheets?.[index] ?? {};
    if (worksheet['!autofilter']) dropped.add('filters');
    if (worksheet['!protect']) dropped.add('protection');
    const rows = Object.entries(worksheet['!rows'] ?? []);
    return sheetData(name, {
      hidden: Boolean(Hidden),
      ...(Hidden === 2 && { veryHidden: true }),
      ...(book.vbaraw ? { codeName: CodeName } : {}),
      hiddenRows: rows.flatMap(([row, info]) => (info?.hidden && +row >= 0 && +row <= lastRow ? +row : [])),
      blocks: packer.builder.finish(),
      formats: table.codes,
      ...(links.size > 0 && { links }),
      merges: merges.filter(({ rowSpan, columnSpan }) => rowSpan >= 1 && columnSpan >= 1 && rowSpan * columnSpan > 1),
      columnWidths: (worksheet['!cols'] ?? []).map((column) => widthOf(column ?? {})),
    });
  });
  if (book.Workbook?.Names?.some(({ Name }) => !/^_xl|^_FilterDatabase/.test(Name))) dropped.add('names');
  const codeName = book.Workbook?.WBProps?.CodeName;
  const vba = book.vbaraw ? { vba: Uint8Array.from(book.vbaraw as ArrayLike<number>), codeName } : {};
  return { format: book.bookType ?? 'xlsx', sheets, warnings: [], dropped: [...dropped], ...vba };
}
