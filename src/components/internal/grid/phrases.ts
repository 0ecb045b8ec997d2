import { phrasebook } from '../../../common/phrase.js';

export const say = phrasebook('grid', {
  row: 'Row',
  keys: 'Arrow keys move, with Shift they select, and with Alt they resize the column.',
  copied: { one: 'Copied {count} cell.', other: 'Copied {count} cells.' },
  tooManyToCopy: 'Nothing was copied. Select up to {limit} cells.',
  copyRefused: 'The browser refused to copy so much. Select up to {limit} cells.',
});
