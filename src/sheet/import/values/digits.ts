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
