import type { SpreadsheetFormat } from '../format.js';

export const numbers: SpreadsheetFormat = {
  extensions: ['numbers'],
  title: 'Numbers',
  type: 'application/vnd.apple.numbers',
  rows: 1_000_000,
  columns: 1000,
  sheets: Infinity,
  merges: true,
  recognise: { zip: ({ has }) => has(/(^|\/)(Index\/Document\.iwa|Index\.zip|\.iwph|\.iwpv2)$/) },
  read: async () => (await import('./read-write.js')).readNumbers,
  write: async () => (await import('./read-write.js')).writeNumbers,
  template: async ({ numbers }) => numbers ?? (await import('xlsx/dist/xlsx.zahl.mjs')).default,
};
