import { Violation } from '../problems/violation.js';
import { sayOfValue } from '../phrases.js';

/** A spreadsheet program keeps this many digits of a number. Any after them are rounding noise, or turned to 0. */
const KEPT_DIGITS = 15;
const FIRST_LONG_NUMBER = 10 ** KEPT_DIGITS;

/** How Excel shows a number of 12 digits or more, and saves it as CSV. */
export const SHORTENED_TEXT = /^\d[.,]\d{1,5}E\+(1[1-9]|[2-9]\d)$/;

export const SHORTENED = new Violation('lost-digits', sayOfValue('shortened'));
export const TOO_MANY_DIGITS = new Violation('lost-digits', sayOfValue('tooManyDigits'));

/** `0.1 + 0.2` as a spreadsheet shows it. */
export function withoutNoise(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(KEPT_DIGITS));
}

/** Whether a cell's number is so long that it may not be the one that was typed into it. */
export function mayHaveLostDigits(value: number): boolean {
  return Math.abs(value) >= FIRST_LONG_NUMBER && (value % 10 === 0 || !Number.isSafeInteger(value));
}

/** All the digits, never with an exponent. */
export function plainDigits(value: number): string {
  const text = String(value);
  const [, sign, first, rest = '', exponent] = /^(-?)(\d)\.?(\d+)?e([+-]\d+)$/.exec(text) ?? [];
  if (!exponent) return text;
  const places = Number(exponent);
  return sign! + (places < 0 ? `0.${'0'.repeat(-places - 1)}${first}${rest}` : first + rest.padEnd(places, '0'));
}

/** The zeros of the Arabic, Persian, Devanagari, Bengali, Thai and full-width digits. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0xff10];
const MARKS: Record<string, string> = { '٫': '.', '٬': ',', '、': ',' };

/** Writes other scripts' digits, full-width signs and every kind of dash as their ASCII ones. */
export function withAsciiDigits(text: string): string {
  return text.replace(/[^ -~]/g, (character) => {
    const code = character.charCodeAt(0);
    const zero = ZEROS.find((each) => code >= each && code < each + 10);
    if (zero) return String(code - zero);
    if (/[\p{Pd}−˗⁻₋➖]/u.test(character)) return '-';
    if (/\p{Cf}/u.test(character)) return '';
    return MARKS[character] ?? (code > 0xff00 && code < 0xff5f ? character.normalize('NFKC') : character);
  });
}
