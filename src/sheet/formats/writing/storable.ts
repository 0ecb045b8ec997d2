import type { Value } from '../../model/cell-block.js';
import type { Losses } from './losses.js';

export type Filled = NonNullable<Value>;

/** Gives what is to be written for a cell. */
export type Keep = (value: Filled, row: number, column: number) => Filled;

/** The errors that spreadsheet files can hold, with their codes in the binary formats. */
export const ERROR_CODES = new Map([
  ['#NULL!', 0x00],
  ['#DIV/0!', 0x07],
  ['#VALUE!', 0x0f],
  ['#REF!', 0x17],
  ['#NAME?', 0x1d],
  ['#NUM!', 0x24],
  ['#N/A', 0x2a],
  ['#GETTING_DATA', 0x2b],
]);

/** Spreadsheet programs skip white space before the sign, and East Asian ones take its full-width form too. */
const FORMULA = /^[\t\r]|^[\s\0]*[=+\-@＝＋－＠]/;
/** A signed figure, a telephone number or a lone dash calls nothing. */
const HARMLESS = /^[+-][\d.,]*$/;
const FIRST_TIME = Date.UTC(1899, 11, 31);
const END_TIME = Date.UTC(10_000, 0, 1);

export function isShowableTime(time: number): boolean {
  return time >= FIRST_TIME && time < END_TIME;
}

export const isError = (value: Filled): boolean => typeof value === 'object' && !(value instanceof Date);

/** No file holds NaN, an infinity or an invalid Date: each becomes `#NUM!`. */
export function finite(value: Filled, row: number, column: number, losses: Losses): Filled {
  if (!(typeof value === 'number' || value instanceof Date) || Number.isFinite(value.valueOf())) return value;
  losses.note('value-changed', row, column, String(value), '#NUM!');
  return { error: '#NUM!' };
}

/** The nearest value that a spreadsheet program's cell can hold. */
export function storable(value: Filled, row: number, column: number, losses: Losses, cellLength = Infinity): Filled {
  if (typeof value === 'string') {
    if (value.length <= cellLength) return value;
    losses.note('cell-truncated', row, column, '', cellLength.toLocaleString('en'));
    return cutText(value, cellLength);
  }
  if (value instanceof Date) {
    const time = value.getTime();
    if (!isShowableTime(time) && !isNaN(time)) losses.note('date-out-of-range', row, column, plainText(value));
  } else if (typeof value === 'object' && !ERROR_CODES.has(value.error)) {
    losses.note('type-changed', row, column, value.error, value.error);
    return storable(value.error, row, column, losses, cellLength);
  }
  return finite(value, row, column, losses);
}

/** The text with an apostrophe before it, where a spreadsheet program would otherwise run it. */
export function guardFormula(text: string, row: number, column: number, losses: Losses): string {
  if (!FORMULA.test(text) || HARMLESS.test(text)) return text;
  losses.note('formula-guarded', row, column, text);
  return `'${text}`;
}

/** Cuts between characters, never through a surrogate pair. */
export function cutText(text: string, length: number): string {
  return text.slice(0, (text.codePointAt(length - 1) ?? 0) > 0xffff ? length - 1 : length);
}

/** All of a value as text that reads the same in every country. */
export function plainText(value: Filled): string {
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (typeof value !== 'object') return String(value);
  if (!(value instanceof Date)) return value.error;
  const [day = '', clock = ''] = value.toISOString().split(/T|(?:\.000)?Z/);
  if (day === '1899-12-31') return clock;
  return clock === '00:00:00' ? day : `${day} ${clock}`;
}
