import { EXCEL_WORKBOOK, type SpreadsheetFormat } from '../format.js';

/* eslint-disable no-control-regex -- signatures are bytes */
const XLS: SpreadsheetFormat = { extensions: ['xls'], type: 'application/vnd.ms-excel', columns: 256 };
const EARLY = { ...XLS, superseded: true, rows: 16_384, cellLength: 255, codePages: true, excelDates: true };

export const biff8: SpreadsheetFormat = {
  ...EXCEL_WORKBOOK,
  ...XLS,
  title: 'Excel 97–2003',
  rows: 65_536,
  macros: true,
  // A compound file, or the bare records of the earliest versions.
  recognise: { bytes: /^(\xd0\xcf\x11\xe0|\x09[\0\x02\x04\x08][\x04\x06\x08\x10]\0)/ },
  read: async () => (await import('./read.js')).readXls,
  write: async () => (await import('./write.js')).writeXls,
};

export const biff5: SpreadsheetFormat = {
  ...EXCEL_WORKBOOK,
  ...EARLY,
  title: 'Excel 5.0',
  merges: false,
  write: async () => (await import('./write.js')).writeEarlyXls,
};

export const biff4: SpreadsheetFormat = {
  ...EARLY,
  title: 'Excel 4.0',
  columnWidths: true,
  write: async () => (await import('./write.js')).writeEarlyXls,
};

export const biff3: SpreadsheetFormat = {
  ...EARLY,
  title: 'Excel 3.0',
  columnWidths: true,
  write: async () => (await import('./write.js')).writeEarlyXls,
};

export const biff2: SpreadsheetFormat = {
  ...EARLY,
  title: 'Excel 2.0',
  write: async () => (await import('./write.js')).writeEarlyXls,
};
