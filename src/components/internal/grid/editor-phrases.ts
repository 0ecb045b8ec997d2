import { phrasebook } from '../../../common/phrase.js';

/** This loads with the editor. */
export const say = phrasebook('grid', {
  editor: '{column}, row {row}',
});
