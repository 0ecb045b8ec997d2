import type { SpreadsheetFormat } from '../format.js';

export const eth: SpreadsheetFormat = {
  extensions: ['eth'],
  title: 'EtherCalc',
  type: 'text/plain',
  isText: true,
  recognise: { text: ({ text }) => text.startsWith('socialcalc:version:') },
  read: async () => (await import('./read-write.js')).readEth,
  write: async () => (await import('./read-write.js')).writeEth,
};
