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
  send: 'Send',
  retry: 'Send again',
});
