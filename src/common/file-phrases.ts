import { phrasebook } from './phrase.js';

/** About reading JSON and saving files, which a plain drop does not do. */
export const say = phrasebook('common', {
  unwritablePath: '“{name}” could not be saved: {reason}',
  notUnicode: '“{name}” is not UTF-8 text. Save it as UTF-8.',
  badJson: '“{name}” is not valid JSON: {reason}',
  pageInPlaceOfJson: '“{name}” is a web page, not JSON. It may be a login or error page: check the address.',
});
