import { phrasebook } from '../../../common/phrase.js';

export const say = phrasebook('workbook-view', {
  reading: 'Reading…',
  sheets: 'Sheets',
  hiddenSheet: '{name} (hidden)',
  emptySheet: 'This sheet is empty.',
  search: 'Search',
  rows: { one: '{count} row', other: '{count} rows' },
  matches: { one: '{count} row matches', other: '{count} rows match' },
  noMatches: 'No row matches',
  ascending: 'Sorted by {column}, ascending.',
  descending: 'Sorted by {column}, descending.',
});
