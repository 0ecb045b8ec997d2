import { DAY_MS, serialToTime } from '../serial-dates.js';
import type { Section } from './sections.js';

/** Languages by the low ten bits of their Windows locale identifier (MS-LCID). */
const LANGUAGES =
  'en ar bg ca zh cs da de el en es fi fr he hu is it ja ko nl nb pl pt rm ro ru hr sk sq sv th tr ur id uk'.split(' ');
const UNIT_MS: Record<string, number> = { h: 3_600_000, m: 60_000, s: 1000 };

const namers = new Map<string, Intl.DateTimeFormat>();

function nameOf(date: Date, part: 'month' | 'weekday', letters: number, language = 0): string {
  const locale = LANGUAGES[language & 0x3ff] ?? 'en';
  const length = letters === 3 ? 'short' : 'long';
  const key = locale + part + length;
  if (!namers.has(key)) namers.set(key, new Intl.DateTimeFormat(locale, { [part]: length, timeZone: 'UTC' }));
  return namers.get(key)!.format(date);
}

/** A serial number as a date, a time or a duration (ECMA-376 Part 1, 18.8.31, and 18.17.4 for serial numbers). */
export function formatDate(serial: number, { tokens, language }: Section): string {
  const symbols = tokens.map(({ symbol = '' }) => symbol);
  const decimals = Math.min(3, symbols.filter((symbol) => symbol === '0').length);
  const step = 10 ** (3 - decimals);
  const rounded = (time: number): number => Math.round(time / step) * step;
  const isDuration = symbols.some((symbol) => symbol[0] === '[');
  const elapsed = rounded(Math.abs(serial) * DAY_MS);
  const date = new Date(isDuration ? serialToTime(0) + elapsed : rounded(serialToTime(serial)));
  if (Number.isNaN(date.getTime())) return String(serial);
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
      case 'y':
      case 'e':
        return /^yy?$/.test(symbol) ? padded(date.getUTCFullYear() % 100, 2) : padded(date.getUTCFullYear(), 4);
      case 'm':
        if (length > 2) return nameOf(date, 'month', length, language).slice(0, length === 5 ? 1 : undefined);
        return padded(isMinutes() ? date.getUTCMinutes() : date.getUTCMonth() + 1);
      case 'd':
      case 'a':
        return length > 2 ? nameOf(date, 'weekday', length, language) : padded(date.getUTCDate());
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
