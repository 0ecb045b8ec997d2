import { AMPERSAND, BANG, CR, FIRST_NON_ASCII, LESS, LOWER_X, QUESTION, surplusOf, UNDERSCORE } from '../ascii.js';
import { decodeUtf8, type TextCollector } from '../encodings/utf8.js';
import { CDATA_CLOSE, CDATA_OPEN, type XmlCursor } from './cursor.js';
import { resolveOfficeEscapes, resolveReferences } from './escapes.js';

/** The text from the current start tag up to the next tag, in an Office file. */
export function readContent(cursor: XmlCursor): string {
  return cursor.selfClosing ? '' : resolveOfficeEscapes(readXmlText(cursor));
}

/** The text from the cursor up to the next tag. */
export function readXmlText(cursor: XmlCursor): string {
  const { bytes, end } = cursor;
  const raw = (start: number, stop: number): string => decodeUtf8(bytes.subarray(start, stop)).replace(/\r\n?/g, '\n');
  let text = '';
  for (;;) {
    let at = cursor.position;
    while (at < end && bytes[at] !== LESS) at++;
    text += resolveReferences(raw(cursor.position, at));
    cursor.position = at;
    if (bytes[at + 1] !== BANG && bytes[at + 1] !== QUESTION) break;
    cursor.position = cursor.afterSection(at);
    if (cursor.startsWith(CDATA_OPEN, at)) text += raw(at + CDATA_OPEN.length, cursor.position - CDATA_CLOSE.length);
  }
  return text;
}

/** Like `readContent`, into a collector with room for the batch. Text with nothing to resolve is copied as bytes. */
export function collectContent(cursor: XmlCursor, text: TextCollector): void {
  if (cursor.selfClosing) return;
  const { bytes, end } = cursor;
  const copy = text.bytes;
  let count = text.byteCount;
  let surplus = 0;
  let at = cursor.position;
  for (let byte; at < end && (byte = bytes[at]!) !== LESS; at++) {
    if (byte >= FIRST_NON_ASCII) surplus += surplusOf(byte);
    else if (byte === AMPERSAND || byte === CR || (byte === UNDERSCORE && bytes[at + 1] === LOWER_X)) break;
    copy[count++] = byte;
  }
  if (bytes[at] !== LESS || bytes[at + 1] === BANG || bytes[at + 1] === QUESTION)
    return text.append(readContent(cursor));
  text.length += count - text.byteCount - surplus;
  text.byteCount = count;
  cursor.position = at;
}

/** Collects the runs of the current string element, without their phonetic guides. */
export function collectRuns(cursor: XmlCursor, text: TextCollector, depth = cursor.depth): void {
  if (cursor.selfClosing) return;
  while (cursor.nextInside(depth)) {
    if (cursor.opens('t')) collectContent(cursor, text);
    else if (cursor.opens('rPh')) cursor.skip();
  }
}
