import { phrasebook } from '../../../common/phrase.js';

export const say = phrasebook('element', {
  working: 'Working…',
  cancel: 'Cancel',
  cancelled: 'Cancelled.',
  warnings: { one: '{count} thing to know', other: '{count} things to know' },
  choose: 'Choose a file',
  chooseAnother: 'Choose another file',
  remove: 'Remove',
  oneFile: 'Several files were given. Drop one at a time.',
  required: 'Choose a file.',
  stillBusy: 'Wait until the file is ready.',
  uploading: 'Sending…',
  uploaded: 'Sent.',
  retry: 'Send again',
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
