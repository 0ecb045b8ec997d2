import { CR, LF, QUOTE, SPACE } from '../../../../codecs/ascii.js';

/** Where the quote that closes the one at `open` is, or -1. Two quotes in a row stand for one. */
export function closingQuote(bytes: Uint8Array, open: number, end: number): number {
  for (let at = open + 1; at < end; at++) if (bytes[at] === QUOTE && bytes[++at] !== QUOTE) return at - 1;
  return -1;
}

function endsField(byte: number | undefined, delimiter: number): boolean {
  return byte === undefined || byte === delimiter || byte === LF || byte === CR;
}

/**
 * A quote is special only at the start of a field: in `5" badge` it is a character. After spaces, as in `a, "b, c"`,
 * it is special if it encloses the rest of the field on one line.
 */
export function opensQuotedField(bytes: Uint8Array, quote: number, end: number, delimiter: number): boolean {
  let start = quote;
  while (bytes[start - 1] === SPACE && delimiter !== SPACE) start--;
  if (!endsField(bytes[start - 1], delimiter)) return false;
  if (start === quote) return true;
  for (let at = quote + 1; at < end && bytes[at] !== LF && bytes[at] !== CR; at++) {
    if (bytes[at] === QUOTE && bytes[++at] !== QUOTE) return endsField(bytes[at], delimiter);
  }
  return false;
}

/** Where the last whole record ends: after the last line end that is outside quotes. */
export function lastRecordEnd(bytes: Uint8Array, delimiter: number): number {
  // A CR at the very end may be half of a CRLF.
  const end = bytes.at(-1) === CR ? bytes.length - 1 : bytes.length;
  const quoted: number[] = [];
  for (let at = bytes.indexOf(QUOTE); at >= 0 && at < end; at = bytes.indexOf(QUOTE, at + 1)) {
    if (!opensQuotedField(bytes, at, end, delimiter)) continue;
    const close = closingQuote(bytes, at, end);
    quoted.push(at, (at = close < 0 ? end : close));
  }
  for (let at = end - 1; at >= 0; at--) {
    if (at <= (quoted.at(-1) ?? -1)) at = quoted.splice(-2)[0]!;
    else if (bytes[at] === LF || bytes[at] === CR) return at + 1;
  }
  return 0;
}

/** Whether quotes inside fields are written as `\"`, as some databases do, and not as `""`. */
export function usesBackslashes(sample: string, delimiter: string): boolean {
  const next = (match: RegExpMatchArray, skip: number): string => sample[match.index! + skip] ?? '\n';
  const ends = (character: string): boolean => `${delimiter}\r\n`.includes(character);
  const escapes = [...sample.matchAll(/(?<!\\)\\"/g)];
  // In `"C:\",…` the quote ends the field, and in `"a\""b"` it is doubled.
  return (
    escapes.some((match) => !ends(next(match, 2)) && (next(match, 2) !== '"' || ends(next(match, 3)))) &&
    sample.includes(`${delimiter}"`) &&
    !/[^\\]""[^"]/.test(sample.replaceAll(`${delimiter}""`, '').replace(/^""/gm, ''))
  );
}

/** Gives a function that rewrites such text, piece by piece, with doubled quotes. */
export function quoteDoubler(): (piece: string) => string {
  let held = '';
  return (piece) => {
    const text = held + piece;
    held = '';
    return text.replace(/\\(["\\]|$)/g, (_, escaped: string) => {
      if (escaped || !piece) return escaped === '"' ? '""' : '\\';
      held = '\\';
      return '';
    });
  };
}
