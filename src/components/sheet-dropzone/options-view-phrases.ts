import { phrasebook } from '../../common/phrase.js';

/** These load when the options are first opened. */
export const say = phrasebook('sheet-dropzone', {
  encoding: 'Encoding',
  separator: 'Separator',
  comma: 'Comma',
  semicolon: 'Semicolon',
  tab: 'Tab',
  pipe: 'Vertical bar',
  space: 'Space',
  headerRow: 'Header row',
  noHeader: 'None',
  rowPreview: '{row}: {text}',
  conventions: 'Dates and numbers',
  automatic: 'Automatic',
  showHidden: 'Show hidden sheets, rows and columns',
});
