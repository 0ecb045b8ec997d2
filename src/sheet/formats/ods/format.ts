import { FULL_WORKBOOK, type SpreadsheetFormat } from '../format.js';

const TYPE = 'application/vnd.oasis.opendocument.spreadsheet';

export const ods: SpreadsheetFormat = {
  ...FULL_WORKBOOK,
  extensions: ['ods'],
  title: 'OpenDocument',
  type: TYPE,
  recognise: {
    zip: ({ has, mainPart, mimetype }) =>
      !mainPart && (mimetype ? /spreadsheet|sun\.xml\.calc/.test(mimetype) : has(/^content\.xml$/i)),
  },
  read: async () => (await import('./read.js')).readOds,
  write: async () => (await import('./write.js')).writeOds,
};

export const fods: SpreadsheetFormat = {
  ...FULL_WORKBOOK,
  extensions: ['fods'],
  title: 'OpenDocument',
  type: `${TYPE}-flat-xml`,
  isText: true,
  recognise: { text: ({ text, root }) => root === 'document' && text.includes('opendocument') },
  read: async () => (await import('./read.js')).readFods,
  write: async () => (await import('./write.js')).writeOds,
};
