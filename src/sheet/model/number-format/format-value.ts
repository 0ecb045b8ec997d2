import type { Value } from '../cell-block.js';
import { defaultDateFormat, timeToSerial } from '../serial-dates.js';
import { formatDate } from './format-date.js';
import { formatNumber, general } from './format-number.js';
import { parseSections, type Section, sectionFor } from './sections.js';

/** Excel allows 255 characters. */
const LONGEST_CODE = 1024;
const MAX_PARSED_CODES = 1024;

const parsed = new Map<string, Section[]>();

/** A value as a spreadsheet program shows it under a number format. Not numfmt, which would add 26 KB to every page. */
export function formatValue(value: Value, code = 'General'): string {
  if (value === null || typeof value === 'string') return value ?? '';
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (typeof value === 'number') return formatSerial(value, code);
  if (!(value instanceof Date)) return value.error;
  const time = value.getTime();
  return formatSerial(timeToSerial(time), code === 'General' ? defaultDateFormat(time) : code);
}

function formatSerial(value: number, code: string): string {
  if (!Number.isFinite(value)) return String(value);
  const [section, signed] = code === 'General' || code.length > LONGEST_CODE ? [] : sectionFor(sectionsOf(code), value);
  if (!section) return (value < 0 ? '-' : '') + general(Math.abs(value));
  if (showsTime(section)) return formatDate(signed ? value : Math.abs(value), section);
  const shown = formatNumber(Math.abs(value), section.tokens);
  // What rounds to zero has no sign.
  return value < 0 && signed && shown !== formatNumber(0, section.tokens) ? `-${shown}` : shown;
}

function sectionsOf(code: string): Section[] {
  if (parsed.size > MAX_PARSED_CODES) parsed.clear();
  if (!parsed.has(code)) parsed.set(code, parseSections(code || 'General'));
  return parsed.get(code)!;
}

/** Sloppy writers leave units unquoted, as in `0.0 m`, so letters after a placeholder are text. */
function showsTime({ tokens }: Section): boolean {
  return /^\[?(y+|m+|d+|h+|s+|e+|a+|am?\/pm?)$/.test(
    tokens.find(({ symbol }) => /[\w#?]/.test(symbol ?? ''))?.symbol ?? '',
  );
}
