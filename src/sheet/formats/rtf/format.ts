import type { SpreadsheetFormat } from '../format.js';

export const rtf: SpreadsheetFormat = {
  extensions: ['rtf'],
  type: 'application/rtf',
  isText: true,
  recognise: { text: ({ text }) => text.startsWith('{\\rtf') },
  read: async () => (await import('./read.js')).readRtf,
  write: async () => (await import('./write.js')).writeRtf,
};
