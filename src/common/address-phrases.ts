import { phrasebook } from './phrase.js';

/** A worker is given only addresses that have been checked, and so needs none of these. */
export const say = phrasebook('common', {
  localFromRemote: '“{reference}” is a local file, which a document from the web may not name.',
  badAddress: '“{reference}” is not a valid address.',
  badSource: 'The source must be a Blob, bytes or a URL, or in Node a path.',
});
