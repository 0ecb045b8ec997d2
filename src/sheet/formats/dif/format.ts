import type { SpreadsheetFormat } from '../format.js';

export const dif: SpreadsheetFormat = {
  extensions: ['dif'],
  type: 'application/x-dif',
  codePages: true,
  isText: true,
  runsFormulas: true,
  recognise: { text: ({ text }) => /^TABLE\r?\n0,1\r?\n/.test(text) },
  read: async () => (await import('./read-write.js')).readDif,
  write: async () => (await import('./read-write.js')).writeDif,
};
