import type { SpreadsheetFormat } from '../format.js';

/* eslint-disable no-control-regex -- signatures are bytes */
export const dbf: SpreadsheetFormat = {
  extensions: ['dbf'],
  title: 'dBASE',
  type: 'application/vnd.dbf',
  columns: 255,
  cellLength: 254,
  codePages: true,
  recognise: { bytes: /^[\x02-\x05\x30-\x32\x83\x8b\x8c\xf5][^][\0-\x0c][\0-\x1f][^]{3}\0[^]{4}\0\0/ },
  read: async () => (await import('./read.js')).readDbf,
  write: async () => (await import('./write.js')).writeDbf,
};
