import { phrasebook } from '../../common/phrase.js';

export const say = phrasebook('sheet-viewer', {
  loading: 'Loading…',
  again: 'Try again',
  printedPart: 'Only the first {count} of {total} rows are printed. Search to print others.',
  badHeaderRow: 'header-row must be a row’s number, or 0 for none, not “{value}”.',
  noSuchSheet: 'There is no sheet named “{name}”, so “{shown}” is shown.',
});
