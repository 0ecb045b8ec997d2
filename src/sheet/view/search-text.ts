import { withPlainLetters } from '../import/fold.js';

const BEYOND_ASCII = /[^\0-~]/;
/** Latin, Greek and Cyrillic accents, and Hebrew and Arabic vowel points. Other scripts' marks make another letter. */
const OPTIONAL_MARKS = /[\u0300-\u036f\u05b0-\u05bc\u064b-\u0652]/g;

/** Text without the differences that a search ignores: case, accents and character width. */
export function normaliseForSearch(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text.toLowerCase();
  const bare = text.normalize('NFKD').replace(OPTIONAL_MARKS, '').normalize().toLowerCase();
  return withPlainLetters(bare).replaceAll('’', "'");
}

export function searchTerms(query: string): string[] {
  return normaliseForSearch(query).split(/\s+/).filter(Boolean);
}

/** What a search looks through for a cell: `1,234.50` is also found as `1234.5`. */
export function searchable(text: string, isNumber: boolean): string {
  const ungrouped = isNumber ? text.replace(/(?<=\d)[,.'’\s](?=\d{3}\b)/g, '') : text;
  return ungrouped === text ? text : `${text} ${ungrouped}`;
}
