import type { Value } from '../cell-block.js';
import { defaultDateFormat, timeToSerial } from '../serial-dates.js';
import { formatDate } from './format-date.js';
import { formatNumber, general } from './format-number.js';
import { type LocaleNotation, NEUTRAL, notationOf, SHORT_DATE } from './locale.js';
import { parseSections, type Section, sectionFor, type Token } from './sections.js';

/** Excel allows 255 characters. */
const LONGEST_CODE = 1024;
const MAX_PARSED_CODES = 1024;

const parsed = new Map<string, Section[]>();

/** A value as a spreadsheet program shows it under a number format. Not numfmt, which would add 26 KB to every page. */
export function formatValue(value: Value, code = 'General', locale?: string): string {
  if (value === null || typeof value === 'string') return formatText(value ?? '', code);
  if (typeof value === 'boolean') return formatText(value ? 'TRUE' : 'FALSE', code);
  if (typeof value === 'number') return formatSerial(value, code, notationOf(locale));
  if (!(value instanceof Date)) return value.error;
  const time = value.getTime();
  return formatSerial(timeToSerial(time), code === 'General' ? defaultDateFormat(time) : code, notationOf(locale));
}

/** Text is shown by a format's fourth section, or by a last one that has `@`. */
function formatText(text: string, code: string): string {
  if (!text || code === 'General' || code.length > LONGEST_CODE) return text;
  const sections = sectionsOf(code);
  const { tokens } = sections[3] ?? sections.at(-1)!;
  const isText = ({ symbol }: Token): boolean => symbol === '@' || (symbol === 'general' && sections.length > 3);
  if (sections.length <= 3 && !tokens.some(isText)) return text;
  return tokens.map((token) => (isText(token) ? text : token.text)).join('');
}

function formatSerial(value: number, code: string, notation: LocaleNotation): string {
  if (!Number.isFinite(value)) return String(value);
  const local = notation === NEUTRAL ? code : code.replace(SHORT_DATE, notation.shortDate);
  const [section, signed] =
    code === 'General' || code.length > LONGEST_CODE ? [] : sectionFor(sectionsOf(local), value);
  if (!section) return (value < 0 ? '-' : '') + general(Math.abs(value), notation);
  if (showsTime(section)) return formatDate(signed ? value : Math.abs(value), section, notation);
  const shown = formatNumber(Math.abs(value), section.tokens, notation);
  // What rounds to zero has no sign.
  return value < 0 && signed && shown !== formatNumber(0, section.tokens, notation) ? `-${shown}` : shown;
}

function sectionsOf(code: string): Section[] {
  if (parsed.size > MAX_PARSED_CODES) parsed.clear();
  if (!parsed.has(code)) parsed.set(code, parseSections(code || 'General'));
  return parsed.get(code)!;
}

/** Sloppy writers leave units unquoted, as in `0.0 m`, so letters after a placeholder are text. */
export function showsTime({ tokens }: Section): boolean {
  return /^\[?(y+|m+|d+|h+|s+|e+|g+|b{2,}|a+|am?\/pm?)$/.test(
    tokens.find(({ symbol }) => /[\w#?]/.test(symbol ?? ''))?.symbol ?? '',
  );
}
