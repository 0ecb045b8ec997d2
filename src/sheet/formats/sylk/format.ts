import type { SpreadsheetFormat } from '../format.js';

/** A CSV file whose first header is `ID` starts much like SYLK, whose lines are records of known types. */
const START = /^ID(;P[^\r\n]*)?[\r\n]+(P;[PEF]|B;[YX]\d|[CF];[A-Z][^\r\n]*\d|O;[A-Z]|E\s*$)/;

export const sylk: SpreadsheetFormat = {
  extensions: ['slk'],
  title: 'SYLK',
  type: 'application/x-sylk',
  columnWidths: true,
  hiddenRows: true,
  codePages: true,
  excelDates: true,
  isText: true,
  recognise: { text: ({ text }) => START.test(text) },
  read: async () => (await import('./read-write.js')).readSylk,
  write: async () => (await import('./read-write.js')).writeSylk,
};
