import { phrasebook } from '../common/phrase.js';

/** Only a page’s own pools need these. */
export const say = phrasebook('pool', {
  poolClosed: 'The pool is closed.',
  badSize: 'A pool’s size must be a whole number of 1 or more, not {size}.',
  badJob: 'A pool needs a bundled source string, or a function that is neither bound nor built in.',
  outerVariable:
    '{message}. A function is copied into its worker as text, so it cannot use a variable or import from the outer scope. Pass the value in the input, or bundle the job with “?inline-worker”.',
});
