import { phrasebook } from '../../../common/phrase.js';

/** These load with the code that sends. */
export const say = phrasebook('element', {
  uploadRefused: 'The file was not accepted: the server answered with HTTP {status}. Try again.',
  uploadReason: 'The file was not accepted (HTTP {status}): {reason}',
  uploadLogin:
    'The file did not arrive, because the site asks you to sign in. Sign in, in another tab, and send it again.',
  uploadMoved:
    'The file did not arrive, because the server redirects to {address}. The site’s owner must use that address as “action”.',
  uploadStalled: 'The server did not answer for a minute. The file may not have arrived.',
  badHeaders: '“headers” must be JSON such as {example}, with names and values that HTTP allows.',
  uploadFailed: 'The file could not be sent. Check the connection and try again.',
});
