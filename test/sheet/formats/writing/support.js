import { strFromU8, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import * as SheetJS from 'xlsx';
import { fromSheetJS, readWorkbook, Workbook, writeWorkbook } from '../../../../dist/node.js';

export const FORMATS = (
  'xlsx xlsm xlsb biff8 biff5 biff4 biff3 biff2 xlml numbers ods fods wk3 ' +
  'csv txt sylk html dif dbf wk1 rtf prn eth'
).split(' ');

/** What writers get wrong. */
export const AWKWARD_TEXTS = [
  ...['வணக்கம் 你好', '😀', ' outer ', 'a  b', 'a\nb', 'a\tb', '_x0041_', '<&>"\'', ']]>', '=1+1', 'a;b,c:d\\e', '00501'],
];

export const rowsOf = (sheet) => [...sheet.rows()];

export function workbookOf(sheets) {
  const workbook = new Workbook();
  for (const [name, rows] of Object.entries(sheets)) workbook.appendSheet(name, rows);
  return workbook;
}

export const NUMBER_FORMATS = [
  '0.00',
  '#,##0.00',
  '0.0%',
  '"$"#,##0.00',
  '00000',
  '0.00E+00',
  'dd/mm/yyyy',
  'h:mm AM/PM',
];

/** A workbook with number formats in row 2, a merge, column widths, a hidden column and a hidden sheet. */
export function dressedWorkbook() {
  const prices = {
    '!data': [[{ t: 's', v: 'Prices' }], NUMBER_FORMATS.map((z) => ({ t: 'n', v: 45750.5, z }))],
    '!merges': [{ s: { r: 0, c: 0 }, e: { r: 0, c: 2 } }],
    '!cols': [{ width: 30 }, { width: 12 }, { hidden: true }],
  };
  const Sheets = { Größe: prices, Costs: { A1: { t: 'n', v: 1 } } };
  return fromSheetJS({ SheetNames: Object.keys(Sheets), Sheets, Workbook: { Sheets: [{}, { Hidden: 1 }] } });
}

/** Writes, and gives the file, its bytes, and the warnings with their codes. */
export async function written(data, options) {
  const warnings = [];
  const file = await writeWorkbook(data, { ...options, onWarning: (warning) => warnings.push(warning) });
  return { file, bytes: Buffer.from(await file.arrayBuffer()), warnings, codes: warnings.map(({ code }) => code) };
}

/** The same, with the workbook and first sheet that are read from the file. */
export async function roundTrip(data, options) {
  const result = await written(data, options);
  const workbook = await readWorkbook(result.file);
  return { ...result, workbook, sheet: workbook.sheets[0] };
}

/** As SheetJS from npm reads it, without the build's corrections. */
export const plainSheetJS = (bytes, options) => SheetJS.read(bytes, { cellDates: true, UTC: true, ...options });

export const partOf = (bytes, path) => strFromU8(unzipSync(bytes)[path]);

/** Throws unless the file, or every XML part of it, is well-formed with its namespaces. */
export function checkXml(bytes) {
  const parts = bytes[0] === 0x50 ? Object.entries(unzipSync(bytes)) : [['file.xml', bytes]];
  for (const [fileName, part] of parts.filter(([name]) => /\.(xml|rels|rdf)$/.test(name))) {
    new SaxesParser({ xmlns: true, fileName }).write(new TextDecoder('utf-8', { fatal: true }).decode(part)).close();
  }
}
