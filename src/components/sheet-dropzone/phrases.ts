import { phrasebook } from '../../common/phrase.js';

export const say = phrasebook('sheet-dropzone', {
  prompt: 'Drop a spreadsheet here, or paste cells',
  hint: 'Excel, CSV, Numbers, OpenDocument and more',
  acceptHint: 'Accepted: {types}',
  sizeHint: '{formats}, up to {size} MB',
  unnamed: 'Spreadsheet',
  pasted: 'Pasted cells',
  reading: 'Reading…',
  preparing: 'Preparing…',
  unfinished: 'The last change was not finished. Choose “Try again”.',
  again: 'Try again',
  notKept: 'This browser cannot keep your work, so reloading the page would lose it.',
  answerHidden: 'Say whether the file’s hidden rows count.',
  backTo: 'Back to {name}, with your fixes',
  notAccepted: '“{name}” is not accepted here. Choose a file of one of these types: {types}.',
  badMaxSize: 'max-size must be a number of bytes, or a size such as 5MB, not “{value}”.',
  options: 'Options',
});
