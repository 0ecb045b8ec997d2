import { phrasebook } from './phrase.js';

export const say = phrasebook('common', {
  verbatim: '{text}',
  aborted: 'The work was cancelled.',
  httpStatus: '“{name}” could not be loaded: the server answered with HTTP {status}. Check the address.',
  unreachable: '“{name}” could not be loaded. Check the connection and the address.',
  unreachableOrigin:
    '“{name}” could not be loaded from {origin}. That server is out of reach, or does not let this site read the file (CORS).',
  interrupted: 'The connection broke off while “{name}” was loading. Try again.',
  stalled: '“{name}” could not be loaded: the server sent nothing for a minute. Try again.',
  unreadablePath: '“{name}” could not be opened: {reason}',
  unwritablePath: '“{name}” could not be saved: {reason}',
  fileTooLarge: '“{name}” is larger than the file size limit of {limit} bytes.',
  localFromRemote: '“{reference}” is a local file, which a document from the web may not name.',
  badAddress: '“{reference}” is not a valid address.',
  badSource: 'The source must be a Blob, bytes or a URL, or in Node a path.',
  notUnicode: '“{name}” is not UTF-8 text. Save it as UTF-8.',
  badJson: '“{name}” is not valid JSON: {reason}',
  pageInPlaceOfJson: '“{name}” is a web page, not JSON. It may be a login or error page: check the address.',
});
