import {
  APOSTROPHE,
  BANG,
  COLON,
  EQUALS,
  GREATER,
  isDigit,
  LESS,
  QUESTION,
  QUOTE,
  SLASH,
  SPACE,
  ZERO,
} from '../ascii.js';
import { decodeUtf8 } from '../encodings/utf8.js';
import { type Limits, tooLarge } from '../errors.js';
import { resolveReferences } from './escapes.js';

/** The XML is not well-formed, or says something impossible. */
export class BadXml extends Error {}

export const CDATA_OPEN = '<![CDATA[';
export const CDATA_CLOSE = ']]>';

/**
 * Steps through the tags of UTF-8 XML without making a string or an object for any. Names are matched without their
 * prefix. A parser such as saxes takes ten times as long as inflating does; this takes less.
 */
export class XmlCursor {
  readonly bytes: Uint8Array;
  readonly end: number;
  readonly limits: Limits;
  /** Just after the current tag. */
  position = 0;
  /** Elements opened less elements closed. */
  depth = 0;
  closing = false;
  selfClosing = false;
  /** The raw value of the attribute that `has` found last. */
  valueStart = 0;
  valueEnd = 0;
  #nameStart = 0;
  #nameEnd = 0;

  constructor(bytes: Uint8Array, limits: Limits, end = bytes.length) {
    this.bytes = bytes;
    this.limits = limits;
    this.end = end;
  }

  /** Moves to the next start or end tag, if there is one. */
  next(): boolean {
    const { bytes, end } = this;
    let at = this.position;
    for (;;) {
      while (at < end && bytes[at] !== LESS) at++;
      if (at >= end) return false;
      if (bytes[at + 1] !== BANG && bytes[at + 1] !== QUESTION) break;
      at = this.afterSection(at);
    }
    this.closing = bytes[++at] === SLASH;
    if (this.closing) at++;
    this.#nameStart = at;
    for (let byte; at < end && (byte = bytes[at]!) > SPACE && byte !== GREATER && byte !== SLASH; at++) {
      if (byte === COLON) this.#nameStart = at + 1;
    }
    this.#nameEnd = at;
    for (let byte; at < end && (byte = bytes[at]) !== GREATER; at++) {
      if (byte === QUOTE || byte === APOSTROPHE) for (at++; at < end && bytes[at] !== byte;) at++;
    }
    if (at >= end) throw new BadXml();
    this.selfClosing = bytes[at - 1] === SLASH;
    this.position = at + 1;
    if (this.closing) this.depth--;
    else if (!this.selfClosing && ++this.depth > this.limits.nesting) throw tooLarge(this.limits, 'nesting');
    return true;
  }

  /** Moves to the next start tag inside the element that opened at `depth`, or else to that element's end tag. */
  nextInside(depth: number): boolean {
    do {
      if (!this.next()) throw new BadXml();
    } while (this.closing && this.depth >= depth);
    return !this.closing;
  }

  /** Moves to the end tag of the current element. */
  skip(): void {
    if (!this.selfClosing) for (const { depth } = this; this.nextInside(depth););
  }

  /** Where the current tag starts. */
  get tagStart(): number {
    return this.bytes.lastIndexOf(LESS, this.#nameStart);
  }

  /** Whether this is a start tag of that name. */
  opens(name: string): boolean {
    return this.#nameEnd - this.#nameStart === name.length && !this.closing && this.startsWith(name, this.#nameStart);
  }

  /** Finds an attribute of the current tag. */
  has(name: string): boolean {
    const { bytes, position } = this;
    for (let at = this.#nameEnd; at < position; at++) {
      if (bytes[at] !== EQUALS) continue;
      let nameEnd = at;
      while (bytes[nameEnd - 1]! <= SPACE) nameEnd--;
      while (at < position && bytes[at] !== QUOTE && bytes[at] !== APOSTROPHE) at++;
      const quote = bytes[at];
      this.valueStart = ++at;
      while (at < position && bytes[at] !== quote) at++;
      this.valueEnd = at;
      const nameStart = nameEnd - name.length;
      if (!this.startsWith(name, nameStart)) continue;
      const before = bytes[nameStart - 1]!;
      if (before <= SPACE || (before === COLON && !this.startsWith('xmlns:', nameStart - 6))) return true;
    }
    return false;
  }

  attribute(name: string): string | undefined {
    if (!this.has(name)) return undefined;
    return resolveReferences(decodeUtf8(this.bytes.subarray(this.valueStart, this.valueEnd)));
  }

  /** An attribute that is a whole number, or else -1. */
  integer(name: string): number {
    return this.has(name) ? this.digitsFrom(this.valueStart) : -1;
  }

  /** The rest of the attribute found last as a whole number, or else -1. */
  digitsFrom(start: number): number {
    let number = 0;
    for (let at = start; at < this.valueEnd; at++) {
      if (!isDigit(this.bytes[at]!)) return -1;
      number = number * 10 + this.bytes[at]! - ZERO;
    }
    return start < this.valueEnd ? number : -1;
  }

  flag(name: string): boolean {
    return this.has(name) && (this.startsWith('1', this.valueStart) || this.startsWith('true', this.valueStart));
  }

  startsWith(text: string, at: number): boolean {
    for (let index = 0; index < text.length; index++)
      if (this.bytes[at + index] !== text.charCodeAt(index)) return false;
    return true;
  }

  /** The position after the comment, CDATA section, declaration or instruction that starts at `start`. */
  afterSection(start: number): number {
    let close = '>';
    if (this.startsWith('<!--', start)) close = '-->';
    else if (this.startsWith(CDATA_OPEN, start)) close = CDATA_CLOSE;
    else if (this.startsWith('<?', start)) close = '?>';
    // Packages may not declare entities, and what refers to one could not be read.
    else if (this.startsWith('<!ENTITY', start)) throw new BadXml();
    for (let at = start + 2; at < this.end; at++) {
      if (this.startsWith(close, at)) return at + close.length;
      if (close === '>' && this.bytes[at] === LESS) return at;
    }
    throw new BadXml();
  }
}
