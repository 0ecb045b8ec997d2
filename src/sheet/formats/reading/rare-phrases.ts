import { phrasebook } from '../../../common/phrase.js';

/** Of the formats that load only for a file that needs them. */
export const say = phrasebook('read', {
  maybeAligned: 'The columns were told apart by the spaces between them. If they look wrong, set the delimiter.',
  webPage: 'This is a web page (HTML), not a spreadsheet. It may be a login or error page: check the address.',
  formatRows: 'The file is past the limit of {limit} rows for its format. Save it as CSV.',
  memoFields: 'The file’s memo fields are kept in a second file, so they are empty here.',
});
