import { phrasebook } from './phrase.js';

export const say = phrasebook('common', {
  verbatim: '{text}',
  aborted: 'The work was cancelled.',
  stalled: '“{name}” could not be loaded: the server sent nothing for a minute. Try again.',
  localFromRemote: '“{reference}” is a local file, which a document from the web may not name.',
  badAddress: '“{reference}” is not a valid address.',
  badSource: 'The source must be a Blob, bytes or a URL, or in Node a path.',
});
