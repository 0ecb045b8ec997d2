import { phrasebook } from '../../common/phrase.js';

export const say = phrasebook('zip', {
  tooLarge: 'The file would be larger than the limit of 4 GB for a zip. Split the work into smaller parts.',
  tooManyFiles: 'A zip holds at most {limit} files. Split the work into smaller parts.',
});
