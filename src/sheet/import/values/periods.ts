// Times of day, years, months and durations. A record holds them as ISO 8601 writes them, and a year as a number.
import { sayOfValue } from '../phrases.js';
import { Violation } from '../problems/violation.js';
import type { Notation, Typed } from '../schema/schema.js';
import { datePatternReader, exampleOfPattern } from './date-pattern.js';
import { monthNamed } from './date-words.js';
import { withAsciiDigits } from './digits.js';
import type { Caster } from './typing.js';

const TIME = /^(\d\d?)(?:[:.h](\d\d)(?::(\d\d)(?:[.,](\d+))?)?)?\s*(?:([ap])\.?m\.?|Z|Uhr)?$/i;
const DURATION =
  /^(-?)P(?=.)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/;
const DURATION_SECONDS = [365.2425 * 86_400, 30.436875 * 86_400, 7 * 86_400, 86_400, 3600, 60, 1];

const padded = (number: string | number = 0): string => String(number).padStart(2, '0');
const clockOf = (date: Date): string => date.toISOString().slice(11, -1).replace('.000', '');

function timeIn(text: string): string | undefined {
  const [, hours, minutes, seconds, fraction = '', half] = TIME.exec(text) ?? [];
  if (!hours || !(minutes ?? half) || Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 59)
    return undefined;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : hours;
  return `${padded(hour)}:${padded(minutes)}:${padded(seconds)}${`.${fraction}`.replace(/\.?0*$/, '')}`;
}

function monthIn(text: string): string | undefined {
  const [, first = '', second = ''] = /^([\p{L}\d]+?)\.?(?:[-/. 年]+)([\p{L}\d]+?)月?$/u.exec(text) ?? [];
  const [year, name] = /^\d{4}$/.test(first) ? [first, second] : [second, first];
  const month = Number(name) || monthNamed(name);
  return /^\d{4}$/.test(year) && month >= 1 && month <= 12 ? `${year}-${padded(month)}` : undefined;
}

function durationIn(text: string): string | undefined {
  const [, hours, minutes, seconds = 0] = /^(\d+):([0-5]\d)(?::([0-5]\d))?$/.exec(text) ?? [];
  if (hours) return `PT${Number(hours)}H${Number(minutes)}M${Number(seconds)}S`;
  return DURATION.test(text) ? text : undefined;
}

/** A number by which values of one ordered type compare. A duration's months and years have their mean length. */
export function magnitude(value: Typed): number {
  if (typeof value !== 'string') return Number(value);
  const [, sign, ...parts] = DURATION.exec(value) ?? [];
  if (sign === undefined) return Number(value.replace(/[:-]/g, ''));
  return (sign ? -1 : 1) * DURATION_SECONDS.reduce((sum, seconds, at) => sum + seconds * Number(parts[at] ?? 0), 0);
}

interface Period {
  example: string;
  fromText: (text: string) => Typed | undefined;
  fromDate: (date: Date) => Typed | undefined;
}

const PERIODS: Record<string, Period> = {
  time: {
    example: '14:30',
    fromText: timeIn,
    fromDate: (date) => (date.getUTCFullYear() <= 1970 ? clockOf(date) : undefined),
  },
  year: {
    example: '2025',
    fromText: (text) => (/^-?\d{4}$/.test(text) ? Number(text) : undefined),
    fromDate: (date) => (date.toISOString().slice(4, 19) === '-01-01T00:00:00' ? date.getUTCFullYear() : undefined),
  },
  // A spreadsheet program takes `2025-03` for the first of that month.
  yearmonth: {
    example: '2025-03',
    fromText: monthIn,
    fromDate: (date) => (date.getUTCDate() === 1 ? date.toISOString().slice(0, 7) : undefined),
  },
  duration: {
    example: 'PT1H30M',
    fromText: durationIn,
    fromDate: (date) => (date.getUTCFullYear() < 1900 ? durationIn(clockOf(date)) : undefined),
  },
};

export function periodCaster({ type, datePattern }: Notation): Caster {
  const period = PERIODS[type]!;
  const fault = new Violation(
    'type',
    sayOfValue('notLike', { example: datePattern ? exampleOfPattern(datePattern) : period.example }),
  );
  const read = datePattern ? datePatternReader(datePattern) : undefined;
  const fromText = (written: string): Typed | Violation => {
    const text = withAsciiDigits(written);
    const date = read?.(text);
    return (date ? period.fromDate(date) : period.fromText(text)) ?? fault;
  };
  return {
    fromText,
    fromValue: ({ value, text }) =>
      value instanceof Date ? (period.fromDate(value) ?? fault) : fromText(text().trim()),
  };
}
