/** Accents on Latin, Greek and Cyrillic letters. The marks of other scripts spell different words, so they stay. */
const ACCENTS_AND_SPACES = /[\u0300-\u036f]|[\s\p{Cf}]/gu;
const PUNCTUATION = /[^\p{L}\p{N}\p{M}]/gu;
/** Letters that Unicode does not split into a base and an accent. */
const PLAIN_LETTERS: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ' };

export function withPlainLetters(text: string): string {
  return text.replace(/[ßæœøłđıς]/g, (letter) => PLAIN_LETTERS[letter]!);
}

/** Without case, accents or spaces. Punctuation stays, because `A+` is not `A-`. */
export function normaliseValue(text: string): string {
  return withPlainLetters(text.normalize('NFKD').toLowerCase().replace(ACCENTS_AND_SPACES, ''));
}

/** Without punctuation too, unless that is all there is, as in `#`. */
export function foldHeading(text: string): string {
  const normalised = normaliseValue(text);
  return normalised.replace(PUNCTUATION, '') || normalised;
}

/** Looks a word up as it is written, and else normalised. Words that then look alike but mean different things must be exact. */
export function wordFinder<Meaning>(
  entries: readonly (readonly [string, Meaning])[],
): (word: string) => Meaning | undefined {
  const exact = new Map(entries);
  const normalised = new Map<string, Meaning | undefined>();
  for (const [word, meaning] of entries) {
    const key = normaliseValue(word);
    normalised.set(key, normalised.has(key) && normalised.get(key) !== meaning ? undefined : meaning);
  }
  return (word) => exact.get(word) ?? normalised.get(normaliseValue(word));
}
