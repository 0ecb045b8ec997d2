import { foldHeading } from '../../sheet/import/fold.js';

export const EXAMPLE = '{{Name}}';

/** Editors that space letters out, and people, put spaces between the braces too. */
export const PLACEHOLDER = /\{\s*\{([^{}]*[^{}\s][^{}]*)\}\s*\}/g;

/** A player's text for each placeholder, by `fieldKey`. */
export type Values = ReadonlyMap<string, string>;

/** The same for a placeholder and its column, whatever their case, accents, spacing or punctuation. */
export const fieldKey = foldHeading;

/** The names between the braces. */
export function fieldsIn(text: string): string[] {
  return Array.from(text.matchAll(PLACEHOLDER), ([, name]) => name!.trim());
}
