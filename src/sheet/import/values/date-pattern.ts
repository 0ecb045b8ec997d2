import { FieldKind } from '../../model/fields.js';
import { parseField } from '../../model/parse-field.js';
import { monthNamed } from './date-words.js';

/** As in `strptime`, a two-digit year from this one on is in the 1900s. */
const FIRST_OLD_YEAR = 69;

const MONTH_NAME = '[\\p{L}\\p{M} ]{3,14}?\\.?';

const DIRECTIVES: Record<string, { part: 'day' | 'month' | 'year'; source: string; example: string }> = {
  '%d': { part: 'day', source: '\\d{1,2}', example: '31' },
  '%m': { part: 'month', source: '\\d{1,2}', example: '12' },
  '%b': { part: 'month', source: MONTH_NAME, example: 'Dec' },
  '%B': { part: 'month', source: MONTH_NAME, example: 'December' },
  '%Y': { part: 'year', source: '\\d{4}', example: '2025' },
  '%y': { part: 'year', source: '\\d{2}', example: '25' },
};
const TOKEN = /%.?|[^%]/gs;

export function escapedForRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** Whether a `strptime` pattern has one day, one month, one year and no other directive. */
export function isDatePattern(pattern: string): boolean {
  const parts = (pattern.match(/%.?/gs) ?? []).map((token) => DIRECTIVES[token]?.part);
  return parts.sort().join() === 'day,month,year';
}

export function exampleOfPattern(pattern: string): string {
  return pattern.replace(TOKEN, (token) => DIRECTIVES[token]?.example ?? token);
}

/** Gives a function that reads dates written in the pattern. */
export function datePatternReader(pattern: string): (text: string) => Date | undefined {
  // With nothing between the parts, `1112025` could be read in two ways.
  const isPacked = /%[dmyY]%[dmyY]/.test(pattern);
  const source = pattern.replace(TOKEN, (token) => {
    const directive = DIRECTIVES[token];
    if (!directive) return token === ' ' ? '\\s+' : escapedForRegExp(token);
    return `(?<${directive.part}>${isPacked ? directive.source.replace('1,2', '2') : directive.source})`;
  });
  const expression = new RegExp(`^${source}$`, 'iu');
  return (text) => {
    const { day, month, year } = expression.exec(text)?.groups ?? {};
    if (!day || !month || !year) return undefined;
    const fullYear = Number(year) + (year.length > 2 ? 0 : Number(year) < FIRST_OLD_YEAR ? 2000 : 1900);
    const parsed = parseField(`${fullYear}-${Number(month) || monthNamed(month)}-${day}`);
    return parsed?.field === FieldKind.Date ? new Date(parsed.number) : undefined;
  };
}
