import type { SpreadsheetFormat } from '../format.js';
import { isFixedWidth } from './columns.js';

export const prn: SpreadsheetFormat = {
  extensions: ['prn'],
  type: 'text/plain',
  cellLength: 255,
  codePages: true,
  isText: true,
  runsFormulas: true,
  recognise: { guess: ({ text }, { delimiter }) => !delimiter && isFixedWidth(text) },
  read: async () => (await import('./read-write.js')).readPrn,
  write: async () => (await import('./read-write.js')).writePrn,
};
