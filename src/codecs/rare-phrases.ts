import { phrasebook } from '../common/phrase.js';

/** Of decrypting and of old encodings, which load only for a file that needs them. */
export const say = phrasebook('read', {
  needsPassword: 'The file is protected by a password. Give the password, or save a copy without one.',
  wrongPassword: 'That password does not open the file. Check it, and its capital letters.',
  ambiguousEncoding:
    'The file does not name its encoding. It was read as {encoding} (“{sample}”), but may be {other} (“{otherSample}”). If so, set the encoding.',
  unknownCodePage: 'The file’s text is in code page {codePage}, which cannot be read. Save it as .xlsx or CSV.',
});
