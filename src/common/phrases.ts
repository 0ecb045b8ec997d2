import { phrasebook } from './phrase.js';

export const say = phrasebook('common', {
  verbatim: '{text}',
  aborted: 'The work was cancelled.',
  stalled: '“{name}” could not be loaded: the server sent nothing for a minute. Try again.',
});
