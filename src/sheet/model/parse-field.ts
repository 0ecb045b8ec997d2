import { FieldKind } from './fields.js';
import { DAY_MS } from './serial-dates.js';

export interface ParsedField {
  /** A `FieldKind`. */
  field: number;
  number: number;
}

/** Longer text is never a number or a date. */
export const LONGEST_TYPED_FIELD = 40;
/** A double keeps any 15 digits, and so does Excel. */
const SAFE_DIGITS = 15;
/** Counted from 1 March of the year 0, where `daysBefore` starts. */
const DAYS_BEFORE_1970 = 719_468;
const MONTHS = 'january february march april may june july august september october november december'.split(' ');

const PLACEHOLDER = /^(|[-–—?.*]+|#?n\.?\/?a\.?|nan|null|none|nil|tb[acd]|\\n|#[a-z/0]+[!?])$/i;
const SIGNED = /^(?:[-−–](.+)|\+(.*[.,]\d+)|(.*[.,]\d+)-|\((.*[.,]\d+)\))$/;
const EXPONENT = /^(?:0|[1-9]\d*)(?:([.,])\d+)?e([+-]?)\d{1,3}$/i;
const PLAIN = /^(\d*)(?:([.,])(\d+))?$/;
const GROUPED = /^([1-9]\d{0,2}([.,'’ \u00a0\u202f])(?:(?:\d{3}\2)*|(?:\d\d,)+)\d{3})(?:(?!\2)([.,])(\d+))?$/;
const IP_ADDRESS = /^([0-2]?\d?\d\.){3}[0-2]\d\d$/;
const CLOCK =
  /(?:T|,? +)(\d\d?):([0-5]\d)(?::([0-5]\d)(?:[.,](\d{1,3})0*)?)?\s?(?:([ap])\.?m\.?|Z|UTC|\+00(?::?00)?)?$/i;
const YEAR_FIRST = /^(\d{4})(?:([-/.]) ?(\d\d?)\2 ?(\d\d?)\.?|年(\d\d?)月(\d\d?)日)$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})\.?$|^(\d\d?)(\/)(\d\d?)\/(\d\d)$|^(\d\d)(\.)(\d\d)\.(\d\d)$/;
const NAMED_MONTH = /^(?:(\d\d?)[- ]([a-z]{3,9})\.?[- ]|([a-z]{3,9})\.? (\d\d?), )(\d{4}|\d\d)$/i;

/** What a field looks like by itself, or `undefined` for plain text. Spaces around it do not count. */
export function parseField(written: string): ParsedField | undefined {
  const text = written.trim();
  if (PLACEHOLDER.test(text)) return { field: FieldKind.Placeholder, number: 0 };
  if (/^="[^"]*"$/.test(written)) return { field: FieldKind.TextFormula, number: 0 };
  if (text.length > LONGEST_TYPED_FIELD) return undefined;
  if (/^(true|false)$/i.test(text)) return { field: FieldKind.Boolean, number: Number(text.length === 4) };
  const parsed = parseNumber(text) ?? parseDate(text);
  if (parsed) return parsed;
  if (/^\+?\d+$/.test(text)) return { field: FieldKind.Digits, number: 0 };
  return /^[\d+]|^\S*\d$/.test(text) ? { field: FieldKind.Code, number: 0 } : undefined;
}

function parseNumber(text: string): ParsedField | undefined {
  const [, minus, plus, trailingMinus, bracketed] = SIGNED.exec(text) ?? [];
  const negative = minus ?? trailingMinus ?? bracketed;
  const parsed = parseUnsigned(negative ?? plus ?? text);
  // Subtracting keeps `-0.00` from becoming a negative zero.
  if (parsed && negative) parsed.number = 0 - parsed.number;
  return parsed;
}

function parseUnsigned(text: string): ParsedField | undefined {
  const exponent = EXPONENT.exec(text);
  if (exponent) {
    const [, mark, sign] = exponent;
    const number = Number(text.replace(',', '.'));
    const digits = text.split(/e/i)[0]!.replace(/\D/, '');
    if (!Number.isFinite(number) || !keepsDigits(number, digits)) return undefined;
    return { field: mark ? fieldForMark(mark) : sign ? FieldKind.Integer : FieldKind.Doubtful, number };
  }
  const plain = PLAIN.exec(text);
  const grouped = plain ? null : GROUPED.exec(text);
  const [whole, mark, decimals = ''] = plain
    ? plain.slice(1)
    : [grouped?.[1]!.replace(/\D/g, ''), grouped?.[3], grouped?.[4]];
  if (whole === undefined || IP_ADDRESS.test(text)) return undefined;
  const number = Number(`${whole}.${decimals}`);
  if (/^0\d/.test(whole) || whole.length > SAFE_DIGITS || !keepsDigits(number, whole + decimals)) {
    return { field: FieldKind.Digits, number: 0 };
  }
  if (plain && decimals.length === 3 && /^[1-9]\d{0,2}$/.test(whole)) {
    return { field: mark === '.' ? FieldKind.PointOrGroup : FieldKind.CommaOrGroup, number: Number(whole + decimals) };
  }
  const group = grouped?.[2];
  if (mark) return { field: fieldForMark(mark), number };
  if (group === '.' || group === ',')
    return { field: group === '.' ? FieldKind.CommaNumber : FieldKind.PointNumber, number };
  return { field: group === ' ' ? FieldKind.Doubtful : FieldKind.Integer, number };
}

function fieldForMark(mark: string): number {
  return mark === '.' ? FieldKind.PointNumber : FieldKind.CommaNumber;
}

/** Whether the double gives back the digits that were written. */
function keepsDigits(number: number, digits: string): boolean {
  const significant = digits.replace(/^0+|0+$/g, '');
  if (significant.length <= SAFE_DIGITS) return number !== 0 || significant === '';
  return [number.toExponential(), number.toExponential(significant.length - 1)].some(
    (shown) => shown.replace(/\.|e.*/g, '') === significant,
  );
}

/** Milliseconds since 1970, or NaN where there is no such day. Not `Date.UTC`, which is slow for a million fields. */
export function dayTime(year: number, month: number, day: number): number {
  const exists = year >= 1000 && month >= 1 && month <= 12 && day >= 1;
  const days = daysBefore(year, month) + day - 1;
  return exists && (day <= 28 || days < daysBefore(year, month + 1)) ? days * DAY_MS : NaN;
}

/** The days from 1970 to the start of a month. Years count from March here, so that a leap day comes last. */
function daysBefore(year: number, month: number): number {
  const years = month > 2 ? year : year - 1;
  const leapDays = (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0);
  return years * 365 + leapDays + (((153 * ((month + 9) % 12) + 2) / 5) | 0) - DAYS_BEFORE_1970;
}

function fullYear(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year < 30 ? 2000 : 1900);
}

function clockTime([, hours, minutes, seconds = '0', fraction = '', half]: RegExpExecArray): number {
  if (Number(hours) > (half ? 12 : 23)) return NaN;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return ((hour * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000 + Number(fraction.padEnd(3, '0'));
}

function parseDate(text: string): ParsedField | undefined {
  const clock = CLOCK.exec(text);
  const day = text.slice(0, clock?.index);
  const groups = (form: RegExp): string[] => (form.exec(day) ?? []).slice(1).filter((part) => /\w/.test(part ?? ''));
  const dated = (field: number, time: number): ParsedField | undefined => {
    const number = time + (clock ? clockTime(clock) : 0);
    return Number.isNaN(number) ? undefined : { field, number };
  };

  const [year, month, date] = groups(YEAR_FIRST).map(Number);
  if (year) return dated(FieldKind.Date, dayTime(year, month!, date!));
  const [first, second, last] = groups(YEAR_LAST);
  if (last) {
    const dayFirst = dayTime(fullYear(last), Number(second), Number(first));
    const monthFirst = dayTime(fullYear(last), Number(first), Number(second));
    if (Number.isNaN(dayFirst)) return dated(FieldKind.MonthFirst, monthFirst);
    if (Number.isNaN(monthFirst)) return dated(FieldKind.DayFirst, dayFirst);
    return dated(dayFirst === monthFirst ? FieldKind.Date : FieldKind.EitherFirst, dayFirst);
  }
  const [one, other, named] = groups(NAMED_MONTH);
  if (!named) return undefined;
  const [number, name] = Number(one) ? [one, other!] : [other, one!];
  const namedMonth = MONTHS.findIndex((full) => full.startsWith(name.toLowerCase())) + 1;
  return dated(FieldKind.Date, dayTime(fullYear(named), namedMonth, Number(number)));
}

export type LocaleConventions = { dayFirst?: boolean; decimalComma?: boolean };

/** How a locale writes dates and decimals. One that puts the year first says nothing about `03/04/2025`. */
export function localeHabits(locale: string | undefined): LocaleConventions {
  if (!locale || Intl.NumberFormat.supportedLocalesOf(locale).length === 0) return {};
  const order = new Intl.DateTimeFormat(locale).formatToParts(0).filter(({ type }) => type !== 'literal');
  const decimalComma = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).format(1.5).includes(',');
  return { dayFirst: order[0]?.type === 'year' ? undefined : order[0]?.type === 'day', decimalComma };
}
