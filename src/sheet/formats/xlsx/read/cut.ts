import { asciiText } from '../../../../codecs/byte-file.js';
import { GREATER, LESS, SLASH, SPACE } from '../../../../codecs/ascii.js';
import { DEFAULT_LIMITS } from '../../reading/options.js';
import type { FindCut } from '../../reading/batches.js';
import { BadXml, XmlCursor } from '../../../../codecs/xml/cursor.js';

const LONGEST_NAME = 64;

/**
 * Cuts XML before the last element of that name. The quick way looks back from the end, and is fooled by such a tag
 * inside a comment or CDATA section; scanning the batch then fails, and the caller starts over the careful way.
 */
export function cutBefore(name: string, careful: boolean): FindCut {
  return (bytes) => (careful ? lastTagGoingForward(bytes, name) : lastTagLookingBack(bytes, name));
}

function lastTagLookingBack(bytes: Uint8Array, name: string): number {
  for (let at = bytes.lastIndexOf(LESS); at > 0; at = bytes.lastIndexOf(LESS, at - 1)) {
    let end = at + 1;
    while (bytes[end]! > SPACE && bytes[end] !== GREATER && bytes[end] !== SLASH && end < at + LONGEST_NAME) end++;
    if (end === bytes.length || bytes[end - 1] !== name.charCodeAt(name.length - 1)) continue;
    if (asciiText(bytes, at + 1, end).replace(/^.*:/, '') === name) return at;
  }
  return 0;
}

function lastTagGoingForward(bytes: Uint8Array, name: string): number {
  const cursor = new XmlCursor(bytes, DEFAULT_LIMITS);
  let last = 0;
  try {
    while (cursor.next()) if (cursor.opens(name)) last = cursor.tagStart;
  } catch (error) {
    // The bytes usually end inside a tag.
    if (!(error instanceof BadXml)) throw error;
  }
  return last;
}
