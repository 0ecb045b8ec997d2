import type { PhraseTemplate, Wording } from '../common/phrase.js';

const LEFT_TO_RIGHT_ISOLATE = '\u2066';
const FIRST_STRONG_ISOLATE = '\u2068';
const END_OF_ISOLATE = '\u2069';

/** A file's name must hold no invisible marks, and drawing programs may show those in a template as boxes. */
const WRITTEN_TO_FILE = /^(importer\.badRowsName|template\.(title|fillBleed|embed|placeholders))$/;

/** Keeps code such as `.xlsx` or `blob:` in one piece in a right-to-left sentence, which would move its punctuation. */
export const ltr = (code: string): string => LEFT_TO_RIGHT_ISOLATE + code + END_OF_ISOLATE;

const isolateIn = (text: string): string => text.replace(/\{\w+\}/g, `${FIRST_STRONG_ISOLATE}$&${END_OF_ISOLATE}`);

function isolated(pattern: PhraseTemplate): PhraseTemplate {
  if (typeof pattern === 'string') return isolateIn(pattern);
  return Object.fromEntries(
    Object.entries(pattern).map(([category, text]) => [category, isolateIn(text)]),
  ) as PhraseTemplate;
}

/** Lets each value run in its own direction. Otherwise `2025-01-31` would be shown as `31-01-2025`, and `-5` as `5-`. */
export function isolateGaps(patterns: Wording['patterns']): Wording['patterns'] {
  return Object.fromEntries(
    Object.entries(patterns).map(([key, pattern]) => [key, WRITTEN_TO_FILE.test(key) ? pattern : isolated(pattern)]),
  );
}
