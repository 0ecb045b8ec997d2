import { EXCEL_WORKBOOK, type SpreadsheetFormat } from '../format.js';

export const xlsb: SpreadsheetFormat = {
  ...EXCEL_WORKBOOK,
  extensions: ['xlsb'],
  type: 'application/vnd.ms-excel.sheet.binary.macroenabled.12',
  macros: true,
  recognise: { zip: ({ has, mainPart }) => (mainPart ? /\.bin$/i.test(mainPart) : has(/^xl\/workbook\.bin$/i)) },
  read: async () => (await import('./read-write.js')).readXlsb,
  write: async () => (await import('./read-write.js')).writeXlsb,
};
