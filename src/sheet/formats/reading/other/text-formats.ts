import type { Warning } from '../../../../common/errors.js';
import { parseAddress } from '../../../model/addresses.js';
import { MAX_COLUMNS } from '../../../model/cell-block.js';
import { dataFromSheetJS } from '../../sheetjs/from-sheetjs.js';
import { DAY_MS } from '../../../model/serial-dates.js';
import type { WorkbookData } from '../../../model/sheet-data.js';
import type { Limits, Settings } from '../options.js';
import { tooLarge } from '../too-large.js';
import { columnStarts } from '../../csv/read/fixed-width.js';
import { BadXml, XmlCursor } from '../../../../codecs/xml/cursor.js';
import { cutOff } from '../../../../codecs/zip/directory.js';
import { parseBytes, parseText } from './sheetjs.js';
import { TableBuilder } from './table-builder.js';

/** SheetJS makes an array for every row up to the last that a text file names. */
const MAX_NAMED_ROW = 2 ** 21;
/** When it reads column widths, it also makes a cell for each place under a merge. */
const MAX_MERGED_CELLS = 1_000_000;

function checkCells(text: string, cell: RegExp, limits: Limits): void {
  let count = 0;
  while (cell.test(text)) if (++count > limits.cells) throw tooLarge(limits, 'cells');
}

export function readSylk(text: string, { limits }: Settings): WorkbookData {
  if (!/[\r\n]E[\s\cZ]*$/.test(text.slice(-99))) throw cutOff();
  checkCells(text, /^C;/gm, limits);
  for (const [record] of text.matchAll(/^[CF];(?:(?!;K").)*/gm)) {
    for (const [, field, first, last] of record.matchAll(/;([XYWRC])\s*\+?(\d+)(?: (\d+))?/g)) {
      if (Number(last ?? first) > (field === 'Y' || field === 'R' ? MAX_NAMED_ROW : MAX_COLUMNS)) throw cutOff();
    }
  }
  return { ...dataFromSheetJS(parseText(text, { WTF: false })), format: 'sylk' };
}

export function readEth(text: string, { limits }: Settings): WorkbookData {
  if (!/--\s*$/.test(text.slice(-99)) && text.includes('MIME-Version')) throw cutOff();
  checkCells(text, /^cell:/gm, limits);
  for (const [, name] of text.matchAll(/^\s*cell:([^:\n]*)/gm)) {
    if (!((parseAddress(name!)?.row ?? Infinity) < MAX_NAMED_ROW)) throw cutOff();
  }
  return { ...dataFromSheetJS(parseText(text, { type: 'string' })), format: 'eth' };
}

/** SheetJS counts the days before 1899-12-30 one lower than `serialToTime` does, so they are moved up by one. */
function withEarlyDatesMoved(xml: string): string {
  return xml.replace(
    /(Type=["']DateTime["'][^<>]{0,99}>)(1[0-8]\d\d-\d\d-\d\d)/g,
    (whole, tag: string, day: string) => {
      const next = Date.parse(day) + DAY_MS;
      return day < '1899-12-30' && !Number.isNaN(next) ? tag + new Date(next).toISOString().slice(0, 10) : whole;
    },
  );
}

/** Excel 2003's XML. */
export function readXlml(text: string, { limits }: Settings): WorkbookData {
  // SheetJS tells this format from HTML and CSV by its declaration.
  const bytes = new TextEncoder().encode(
    `<?xml version="1.0"?>${withEarlyDatesMoved(text)
      .replace(/^\s*<\?xml\s[^>]*>/, '')
      .replace(/\r\n?/g, '\n')}`,
  );
  const cursor = new XmlCursor(bytes, limits);
  let [cells, covered] = [0, 0];
  while (cursor.next()) {
    if (cursor.opens('Data') && ++cells > limits.cells) throw tooLarge(limits, 'cells');
    if (cursor.opens('Cell'))
      covered += (Math.max(0, cursor.integer('MergeAcross')) + 1) * (Math.max(0, cursor.integer('MergeDown')) + 1) - 1;
    if (cursor.opens('Column') && Math.max(cursor.integer('Span'), cursor.integer('Index')) > MAX_COLUMNS)
      throw new BadXml();
  }
  if (cursor.depth !== 0) throw new BadXml();
  return { ...dataFromSheetJS(parseBytes(bytes, { cellStyles: covered < MAX_MERGED_CELLS })), format: 'xlml' };
}

/** Not SheetJS, which takes every column to be ten characters wide and makes 501 of `00501`. */
export function readPrn(text: string, settings: Settings): WorkbookData {
  const lines = text.split(/\r\n?|\n/);
  const starts = columnStarts(lines) ?? [0];
  const table = new TableBuilder(settings);
  lines.forEach((line, row) => {
    for (let column = 0; starts[column]! < line.length; column++)
      table.addField(row, column, line.slice(starts[column], starts[column + 1]).trim());
  });
  const warnings: Warning[] = [];
  return { format: 'prn', sheets: [table.finish('Sheet1', warnings)], warnings, dropped: [] };
}
