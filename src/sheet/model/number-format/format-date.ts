import { DAY_MS, serialToTime } from '../serial-dates.js';
import { type LocaleNotation, NEUTRAL } from './locale.js';
import type { Section } from './sections.js';

/** Japan's eras, the latest first, each with its first day. */
const ERAS = [
  ['令和', 'R', Date.UTC(2019, 4, 1)],
  ['平成', 'H', Date.UTC(1989, 0, 8)],
  ['昭和', 'S', Date.UTC(1926, 11, 25)],
  ['大正', 'T', Date.UTC(1912, 6, 30)],
  ['明治', 'M', Date.UTC(1868, 0, 1)],
] as const;
const BUDDHIST_YEARS_AHEAD = 543;
const UNIT_MS: Record<string, number> = { h: 3_600_000, m: 60_000, s: 1000 };

const namers = new Map<string, Intl.DateTimeFormat>();

function written(date: Date, locale: string, fields: Intl.DateTimeFormatOptions): string {
  const key = locale + JSON.stringify(fields);
  const options = { ...fields, timeZone: 'UTC', calendar: 'gregory', numberingSystem: 'latn' };
  if (!namers.has(key)) namers.set(key, new Intl.DateTimeFormat(locale, options));
  return namers.get(key)!.format(date);
}

/** A serial number as a date, a time or a duration (ECMA-376 Part 1, 18.8.31, and 18.17.4 for serial numbers). */
export function formatDate(serial: number, { tokens, language }: Section, notation: LocaleNotation): string {
  const symbols = tokens.map(({ symbol = '' }) => symbol);
  const decimals = Math.min(3, symbols.filter((symbol) => symbol === '0').length);
  const step = 10 ** (3 - decimals);
  const rounded = (time: number): number => Math.round(time / step) * step;
  const isDuration = symbols.some((symbol) => symbol[0] === '[');
  const elapsed = rounded(Math.abs(serial) * DAY_MS);
  const date = new Date(isDuration ? serialToTime(0) + elapsed : rounded(serialToTime(serial)));
  if (Number.isNaN(date.getTime())) return String(serial);
  if (language === 'system' && notation !== NEUTRAL) return written(date, notation.tag, { dateStyle: 'full' });
  const locale = language && language !== 'system' ? language : notation.tag;
  const nameOf = (part: 'month' | 'weekday', letters: number): string =>
    written(date, locale, { [part]: letters === 3 ? 'short' : 'long' });
  const hasEra = language?.startsWith('ja') || symbols.some((symbol) => symbol[0] === 'g');
  const era = hasEra ? ERAS.find(([, , start]) => date.getTime() >= start) : undefined;
  const hours = date.getUTCHours();
  const hasAmPm = symbols.some((symbol) => symbol.includes('/') && symbol !== '/');
  const units = symbols.filter((symbol) => /^\[?[ymdhs]/.test(symbol));
  let [unit, decimal] = [-1, 0];
  // After hours or before seconds, `m` means minutes.
  const isMinutes = (): boolean => /h/.test(units[unit - 1] ?? '') || /s/.test(units[unit + 1] ?? '');

  const shown = tokens.map(({ text, symbol }) => {
    if (symbol === undefined) return text;
    const { length } = symbol;
    const padded = (number: number, width = Math.min(2, length)): string => String(number).padStart(width, '0');
    if (symbol === units[unit + 1]) unit++;
    if (symbol === 'am/pm') return hours < 12 ? 'AM' : 'PM';
    if (symbol === 'a/p') return text[hours < 12 ? 0 : 2];
    switch (symbol[0]) {
      case '[':
        return padded(Math.floor(elapsed / UNIT_MS[symbol[1]!]!), length - 1);
      case 'g':
        return length === 1 ? era?.[1] : era?.[0].slice(0, length - 1);
      case 'e':
        return padded(date.getUTCFullYear() - (era ? new Date(era[2]).getUTCFullYear() - 1 : 0));
      case 'y':
      case 'b':
        return padded(date.getUTCFullYear() + (symbol[0] === 'b' ? BUDDHIST_YEARS_AHEAD : 0), 4).slice(
          length > 2 ? 0 : -2,
        );
      case 'm':
        if (length > 2) return nameOf('month', length).slice(0, length === 5 ? 1 : undefined);
        return padded(isMinutes() ? date.getUTCMinutes() : date.getUTCMonth() + 1);
      case 'd':
      case 'a':
        return length > 2 ? nameOf('weekday', length) : padded(date.getUTCDate());
      case 'h':
        return padded(hasAmPm ? hours % 12 || 12 : hours);
      case 's':
        return padded(date.getUTCSeconds());
      case '0':
        return padded(date.getUTCMilliseconds(), 3)[decimal++] ?? '0';
      default:
        return text;
    }
  });
  return (isDuration && serial < 0 ? '-' : '') + shown.join('');
}
