import { FieldKind } from '../../model/fields.js';
import { parseField } from '../../model/parse-field.js';
import type { FieldType } from '../schema/schema.js';
import { monthNamed } from './date-words.js';

/** As in `strptime`, a two-digit year from this one on is in the 1900s. */
const FIRST_OLD_YEAR = 69;
const MONTH_NAME = '[\\p{L}\\p{M} ]{3,14}?\\.?';

const DIRECTIVES: Record<string, [part: string, source: string, example: string]> = {
  '%d': ['day', '\\d{1,2}', '31'],
  '%m': ['month', '\\d{1,2}', '12'],
  '%b': ['month', MONTH_NAME, 'Dec'],
  '%B': ['month', MONTH_NAME, 'December'],
  '%Y': ['year', '\\d{4}', '2025'],
  '%y': ['year', '\\d{2}', '25'],
  '%a': ['weekday', '\\p{L}+\\.?', 'Wed'],
  '%A': ['weekday', '\\p{L}+', 'Wednesday'],
  '%H': ['hour', '\\d{1,2}', '14'],
  '%I': ['hour', '\\d{1,2}', '02'],
  '%M': ['minute', '\\d{2}', '30'],
  '%S': ['second', '\\d{2}', '00'],
  '%f': ['fraction', '\\d{1,9}', '000'],
  '%p': ['half', '[ap]\\.?m\\.?', 'PM'],
  '%z': ['zone', 'Z|[+-]\\d\\d(?::?\\d\\d)?', '+01:00'],
  '%Z': ['zone', 'Z|UTC|GMT', 'UTC'],
};
const TOKEN = /%.?|[^%]/gs;

export function escapedForRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** Whether a `strptime` pattern has only known directives, each part once, and the part that its type cannot do without. */
export function isDatePattern(pattern: string, type: FieldType): boolean {
  const parts = (pattern.match(/%.?/gs) ?? []).map((token) => DIRECTIVES[token]?.[0]);
  return (
    !parts.includes(undefined) &&
    new Set(parts).size === parts.length &&
    parts.includes(type === 'time' ? 'hour' : 'year')
  );
}

export function exampleOfPattern(pattern: string): string {
  return pattern.replace(TOKEN, (token) => DIRECTIVES[token]?.[2] ?? token);
}

/** The milliseconds by which a zone such as `+01:00` is ahead of UTC. */
export function zoneOffset(zone = ''): number {
  const [, sign, hours = 0, minutes = 0] = /^([+-])(\d\d):?(\d\d)?$/.exec(zone) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
}

/** Gives a function that reads dates or times written in the pattern. A part that it lacks is the first: January, the 1st. */
export function datePatternReader(pattern: string): (text: string) => Date | undefined {
  // With nothing between the parts, `1112025` could be read in two ways.
  const isPacked = /%[dmyYHM]%[dmyYHMS]/.test(pattern);
  const source = pattern.replace(TOKEN, (token) => {
    const [part, shape] = DIRECTIVES[token] ?? [];
    if (!shape) return token === ' ' ? '\\s+' : escapedForRegExp(token);
    return `(?<${part}>${isPacked ? shape.replace('1,2', '2') : shape})`;
  });
  const expression = new RegExp(`^${source}$`, 'iu');
  return (text) => {
    const parts = expression.exec(text)?.groups;
    if (!parts) return undefined;
    const {
      day = '1',
      month = '1',
      year = '1970',
      hour = '0',
      minute = '00',
      second = '00',
      fraction = '0',
      half = '',
      zone,
    } = parts;
    const fullYear = Number(year) + (year.length > 2 ? 0 : Number(year) < FIRST_OLD_YEAR ? 2000 : 1900);
    const clock = `${hour}:${minute}:${second}.${fraction.slice(0, 3)}${half}`;
    const parsed = parseField(`${fullYear}-${Number(month) || monthNamed(month)}-${day} ${clock}`);
    return parsed?.field === FieldKind.Date ? new Date(parsed.number - zoneOffset(zone)) : undefined;
  };
}
