import { phrasebook } from '../common/phrase.js';

export const say = phrasebook('pool', {
  blocked:
    'This page does not allow background workers. Its owner can allow them with “worker-src blob:” in the Content Security Policy.',
  blockedByTrustedTypes:
    'This page does not allow background workers. Its owner can allow them by adding “bobbin” to trusted-types, with “worker-src blob:”, in the Content Security Policy.',
  scriptMissing: 'A part of this page’s code could not be loaded. Check the connection and reload the page.',
  crashed: 'The background worker stopped unexpectedly: {reason}',
  ended: 'The background worker stopped before it had finished, perhaps for lack of memory. Try again.',
  syntaxError: 'The background worker did not start: its source has a syntax error.',
  neverReady: 'The background worker did not start. A worker’s source has to call expose().',
  timeout: 'The work was stopped because it took longer than {seconds} s.',
  stalled: 'The work was stopped because it made no progress for {seconds} s. Try again.',
});
