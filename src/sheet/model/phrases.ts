import { phrasebook } from '../../common/phrase.js';

export const say = phrasebook('sheet', {
  badRows: 'Rows must be a list of arrays or of records.',
  badOrigin: 'The origin {origin} is not an address such as "B3", a row from 0, or -1.',
  badHeaderRow: 'The header row must be a row from 0, or -1 for none.',
  badSheetName: 'A sheet needs a name.',
  sheetNameTaken: 'There is already a sheet named “{name}”. Choose another name, or set “rename”.',
  noSuchSheet: 'There is no sheet named “{name}”. The sheets are: {names}.',
});
