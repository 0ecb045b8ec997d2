import { EXCEL_WORKBOOK, type SpreadsheetFormat } from '../format.js';

export const xlsx: SpreadsheetFormat = {
  ...EXCEL_WORKBOOK,
  extensions: ['xlsx'],
  type: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  recognise: { zip: ({ has, mainPart }) => mainPart !== undefined || has(/^xl\//i) },
  readStream: async () => (await import('./read/read-xlsx.js')).readXlsx,
  scan: async () => (await import('./read/scan-rows.js')).scanRows,
  writtenIn: 'blocks',
};

export const xlsm: SpreadsheetFormat = {
  ...EXCEL_WORKBOOK,
  extensions: ['xlsm'],
  type: 'application/vnd.ms-excel.sheet.macroenabled.12',
  macros: true,
  writtenIn: 'blocks',
};
