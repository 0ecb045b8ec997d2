import type { SpreadsheetFormat } from '../format.js';

export const html: SpreadsheetFormat = {
  extensions: ['html', 'htm'],
  type: 'text/html',
  merges: true,
  hiddenRows: true,
  isText: true,
  recognise: {
    text: ({ text }) => /^MIME-Version:[^]*multipart\/related/i.test(text),
    guess: ({ root }) => root !== undefined,
  },
  read: async () => (await import('./read.js')).readHtml,
  writtenIn: 'spans',
  writeSpan: async () => (await import('./write.js')).writeHtml,
};
