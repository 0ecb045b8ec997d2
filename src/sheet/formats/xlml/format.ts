import { EXCEL_WORKBOOK, type SpreadsheetFormat } from '../format.js';

export const xlml: SpreadsheetFormat = {
  ...EXCEL_WORKBOOK,
  extensions: ['xml', 'xls'],
  title: 'Excel 2003 XML',
  type: 'application/xml',
  isText: true,
  recognise: { text: ({ root }) => root === 'Workbook' },
  read: async () => (await import('./read-write.js')).readXlml,
  write: async () => (await import('./read-write.js')).writeXlml,
};
