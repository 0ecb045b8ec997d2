import { Kind } from '../../../model/cell-block.js';
import { FieldKind } from '../../../model/fields.js';
import { dayTime, LONGEST_TYPED_FIELD, parseField } from '../../../model/parse-field.js';
import { asciiText } from '../../../../codecs/byte-file.js';
import {
  COMMA,
  EQUALS,
  EXACT_DIGITS,
  FIRST_NON_ASCII,
  isDigit,
  MINUS,
  POINT,
  POWERS_OF_TEN,
  SLASH,
  SPACE,
  ZERO,
} from '../../../../codecs/ascii.js';
import { decodeUtf8 } from '../../../../codecs/encodings/utf8.js';

/** The number of the field that was classified last. A typed array holds it without allocating. */
export const fieldNumber = new Float64Array(1);

const LOWER_CASE = 0x20;
const LOWER_A = 0x61;
const ISO_DATE_BYTES = 10;
const LONGEST_KEYWORD = 5;
/** The first two letters of the words that `parseField` knows, in lower case. */
const KEYWORD_STARTS = new Set(
  ['tr', 'fa', 'na', 'n/', 'n.', 'nu', 'no', 'ni', 'tb'].map(
    (start) => (start.charCodeAt(0) << 8) | start.charCodeAt(1),
  ),
);
/** What starts a no-break space, a dash or a minus sign. */
const PUNCTUATION_LEADS = [0xc2, 0xe2];

/** Added to a field's kind where its text is the `plainSpelling` of its number, and so need not be kept. */
export const PLAINLY_SPELT = 0x100;
/** JavaScript spells a smaller number with an exponent. */
const LEAST_PLAIN_NUMBER = 1e-6;

/** `parseField` for bytes. Words, plain numbers and dates are settled here, without making a string. */
export function classify(bytes: Uint8Array, start: number, end: number): number {
  const first = bytes[start]!;
  let field = -1;
  if (isDigit(first) || first === MINUS) {
    field = classifyNumber(bytes, start, end);
    if (field < 0 && end - start === ISO_DATE_BYTES) field = classifyDate(bytes, start);
  } else if (
    ((first | LOWER_CASE) - LOWER_A) >>> 0 < 26 ||
    (first >= FIRST_NON_ASCII && !PUNCTUATION_LEADS.includes(first))
  ) {
    field = classifyWord(bytes, start, end);
  }
  return field < 0 ? classifyAsString(bytes, start, end) : field;
}

function classifyAsString(bytes: Uint8Array, start: number, end: number): number {
  const isPadded = bytes[start]! <= SPACE || bytes[end - 1]! <= SPACE;
  if (end - start > LONGEST_TYPED_FIELD && !isPadded && bytes[start] !== EQUALS) return Kind.Text;
  let isAscii = end - start <= LONGEST_TYPED_FIELD;
  for (let at = start; isAscii && at < end; at++) isAscii = bytes[at]! < FIRST_NON_ASCII;
  const parsed = parseField(isAscii ? asciiText(bytes, start, end) : decodeUtf8(bytes.subarray(start, end)));
  fieldNumber[0] = parsed?.number ?? 0;
  return parsed?.field ?? Kind.Text;
}

function classifyWord(bytes: Uint8Array, start: number, end: number): number {
  const last = bytes[end - 1]!;
  if (last <= SPACE) return -1;
  if (isDigit(last)) {
    for (let at = start; at < end; at++) if (bytes[at]! <= SPACE) return -1;
    return end - start > LONGEST_TYPED_FIELD ? Kind.Text : FieldKind.Code;
  }
  // `Apr 3, 2025 9:30 AM`
  if ((last | LOWER_CASE) === LOWER_A + 12 && isDigit(bytes[end - 4] ?? 0)) return -1;
  if (end - start > LONGEST_KEYWORD || end - start < 2) return Kind.Text;
  return KEYWORD_STARTS.has(((bytes[start]! | LOWER_CASE) << 8) | bytes[start + 1]! | LOWER_CASE) ? -1 : Kind.Text;
}

function classifyNumber(bytes: Uint8Array, start: number, end: number): number {
  const digitsStart = bytes[start] === MINUS ? start + 1 : start;
  if (end - digitsStart > EXACT_DIGITS) return -1;
  let number = 0;
  let at = digitsStart;
  for (; at < end && isDigit(bytes[at]!); at++) number = number * 10 + bytes[at]! - ZERO;
  const wholeDigits = at - digitsStart;
  const startsWithZero = bytes[digitsStart] === ZERO;
  if (wholeDigits === 0) return -1;
  if (startsWithZero && wholeDigits > 1) return at === end ? FieldKind.Digits : -1;
  let field: number = FieldKind.Integer | (number > 0 || digitsStart === start ? PLAINLY_SPELT : 0);
  if (at < end) {
    const mark = bytes[at++];
    const decimals = end - at;
    if ((mark !== POINT && mark !== COMMA) || decimals === 0) return -1;
    for (; at < end && isDigit(bytes[at]!); at++) number = number * 10 + bytes[at]! - ZERO;
    if (at < end) return -1;
    if (decimals === 3 && wholeDigits <= 3 && !startsWithZero)
      field = mark === POINT ? FieldKind.PointOrGroup : FieldKind.CommaOrGroup;
    else {
      field = mark === POINT ? FieldKind.PointNumber : FieldKind.CommaNumber;
      number /= POWERS_OF_TEN[decimals]!;
      if (bytes[end - 1] !== ZERO && number >= LEAST_PLAIN_NUMBER) field |= PLAINLY_SPELT;
    }
  }
  fieldNumber[0] = digitsStart > start ? 0 - number : number;
  return field;
}

function twoDigits(bytes: Uint8Array, at: number): number {
  return isDigit(bytes[at]!) && isDigit(bytes[at + 1]!) ? (bytes[at]! - ZERO) * 10 + bytes[at + 1]! - ZERO : -1;
}

/** `2025-04-03`, `03/04/2025` and `03.04.2025`. */
function classifyDate(bytes: Uint8Array, start: number): number {
  const isIso = bytes[start + 4] === MINUS && bytes[start + 7] === MINUS;
  const separator = bytes[start + 2];
  if (!isIso && (separator !== bytes[start + 5] || (separator !== SLASH && separator !== POINT))) return -1;
  const century = twoDigits(bytes, isIso ? start : start + 6);
  const inCentury = twoDigits(bytes, isIso ? start + 2 : start + 8);
  const month = twoDigits(bytes, isIso ? start + 5 : start + 3);
  const day = twoDigits(bytes, isIso ? start + 8 : start);
  if (inCentury < 0) return -1;
  const year = century * 100 + inCentury;
  const monthFirst = !isIso && month > 12;
  fieldNumber[0] = monthFirst ? dayTime(year, day, month) : dayTime(year, month, day);
  if (Number.isNaN(fieldNumber[0])) return -1;
  if (isIso) return FieldKind.Date | PLAINLY_SPELT;
  if (day === month) return FieldKind.Date;
  if (monthFirst) return FieldKind.MonthFirst;
  return day > 12 ? FieldKind.DayFirst : FieldKind.EitherFirst;
}
