import type { SpreadsheetFormat } from '../format.js';

/* eslint-disable no-control-regex -- signatures are bytes */
const LOTUS = { type: 'application/vnd.lotus-1-2-3', rows: 8192, columns: 256, cellLength: 239 };

export const wk1: SpreadsheetFormat = {
  ...LOTUS,
  extensions: ['wk1'],
  recognise: {
    bytes: /^(\0\0\x02\0[\x04-\x06\x20\x21][\x04\x51]|\0\0\x1a\0|\xff\0\x02\0\x04\x04|\x01\0\x01\0\x06\0QPW9)/,
  },
  read: async () => (await import('./read-write.js')).readLotus,
  write: async () => (await import('./read-write.js')).writeWk1,
};

export const wk3: SpreadsheetFormat = {
  ...LOTUS,
  extensions: ['wk3'],
  title: 'Lotus 1-2-3',
  sheets: 256,
  write: async () => (await import('./read-write.js')).writeWk3,
};
