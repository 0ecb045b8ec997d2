import { phrasebook } from './phrase.js';

/** Why a source could not be opened. Apart from the common phrases, so that only code that opens one loads them. */
export const say = phrasebook('common', {
  httpStatus: '“{name}” could not be loaded: the server answered with HTTP {status}. Check the address.',
  unreachable: '“{name}” could not be loaded. Check the connection and the address.',
  unreachableOrigin:
    '“{name}” could not be loaded from {origin}. That server is out of reach, or does not let this site read the file (CORS).',
  interrupted: 'The connection broke off while “{name}” was loading. Try again.',
  unreadablePath: '“{name}” could not be opened: {reason}',
  fileTooLarge: '“{name}” is larger than the file size limit of {limit} bytes.',
});
