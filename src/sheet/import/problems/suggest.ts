import { likeness } from '../columns/near-miss.js';
import { foldHeading } from '../fold.js';
import { sizeFinder } from '../garment-sizes.js';
import type { SchemaField } from '../schema/schema.js';
import type { Issue } from './issue.js';

/** A whole number behind a label, as in `#7` or `No. 10`. */
const LABELLED_NUMBER = /^(?:[\p{L}#№]+\.?\s*)?(\d{1,15})[?*.]?$/u;
const SHORTEST_WORD = 3;

/** The choice that a text is a misspelling of, or that is its initials: `Medium` for `M`, `extra small` for `ES`. */
function nearestChoice(text: string, choices: readonly string[]): string | undefined {
  const normalised = foldHeading(text);
  const words = text.match(/\p{L}+/gu) ?? [];
  const isSpelledOut = words.some((word) => word.length >= SHORTEST_WORD);
  const initials = isSpelledOut ? foldHeading(words.map((word) => word[0]).join('')) : undefined;
  const scores = choices.map(foldHeading).map((choice) => {
    return choice === normalised
      ? 1
      : Math.max(likeness(choice, normalised), choice === initials ? Number.MIN_VALUE : 0);
  });
  const best = scores.reduce((highest, score) => Math.max(highest, score), 0);
  return best > 0 && scores.indexOf(best) === scores.lastIndexOf(best) ? choices[scores.indexOf(best)] : undefined;
}

const SURE_NUMBER = /^(?:(?:no|nr|n[º°]|num|number|nummer|numéro|número)\.?|#|№)\s*(\d{1,15})$/i;

/** What a value means beyond doubt, such as `M` for `med`. `M/L`, `Youth L` and a misspelling have no such meaning. */
export function sureSuggestion(
  { fault, text }: Pick<Issue, 'fault' | 'text'>,
  { type, choices }: SchemaField,
): string | undefined {
  if (fault.code === 'enum' && type === 'string') return sizeFinder(choices as string[])(text);
  return fault.code === 'type' && (type === 'integer' || type === 'number') ? SURE_NUMBER.exec(text)?.[1] : undefined;
}

/** What the visitor may have meant. It is only ever offered, never applied. */
export function suggestionFor({ fault, text }: Issue, { type, choices }: SchemaField): string | undefined {
  if (fault.code === 'enum' && type === 'string') return nearestChoice(text, choices as string[]);
  if (fault.code === 'type' && (type === 'integer' || type === 'number')) return LABELLED_NUMBER.exec(text)?.[1];
  return undefined;
}
