import { phrasebook } from '../../common/phrase.js';

/** This loads with the code that makes a form value from records. */
export const say = phrasebook('sheet-dropzone', {
  badSubmitAs: 'submit-as must be file, json, csv or xlsx, not “{value}”.',
});
