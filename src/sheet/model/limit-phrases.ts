import { phrasebook } from '../../common/phrase.js';

/** The reader’s worker needs these, and none of the model’s other phrases. */
export const say = phrasebook('sheet', {
  tooManyColumns: 'The sheet is wider than the limit of {limit} columns.',
  badOption: '“{value}” is not a valid “{option}”.',
});
