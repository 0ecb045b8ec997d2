import type { SpreadsheetFormat } from '../format.js';

export const csv: SpreadsheetFormat = {
  extensions: ['csv', 'tsv'],
  type: 'text/csv',
  variants: { tsv: { FS: '\t' } },
  isText: true,
  // It has no signature, and takes all text that no other format claims.
  readStream: async () => (await import('./read/read-text.js')).readDelimited,
  scan: async () => (await import('./read/scan-fields.js')).scanFields,
  writtenIn: 'spans',
  writeSpan: async () => (await import('./write.js')).writeCsv,
};

export const txt: SpreadsheetFormat = {
  extensions: ['txt'],
  type: 'text/plain',
  isText: true,
  writtenIn: 'spans',
  writeSpan: async () => (await import('./write.js')).writeUnicodeText,
};
