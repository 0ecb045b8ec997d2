/** Accents on Latin, Greek and Cyrillic letters. The marks of other scripts spell different words, so they stay. */
const ACCENTS_AND_SPACES = /[\u0300-\u036f]|[\s\p{Cf}]/gu;
const PUNCTUATION = /[^\p{L}\p{N}\p{M}]/gu;
/** Letters that Unicode does not split into a base and an accent. */
const PLAIN_LETTERS: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ' };

/** Without case, accents or spaces. Punctuation stays, because `A+` is not `A-`. */
export function foldValue(text: string): string {
  const bare = text.normalize('NFKD').toLowerCase().replace(ACCENTS_AND_SPACES, '');
  return bare.replace(/[ßæœøłđıς]/g, (letter) => PLAIN_LETTERS[letter]!);
}

/** Without punctuation too, unless that is all there is, as in `#`. */
export function foldHeading(text: string): string {
  const folded = foldValue(text);
  return folded.replace(PUNCTUATION, '') || folded;
}

/** Looks a word up as it is written, and else folded. Words that fold alike but mean different things must be exact. */
export function wordFinder<Meaning>(
  entries: readonly (readonly [string, Meaning])[],
): (word: string) => Meaning | undefined {
  const exact = new Map(entries);
  const folded = new Map<string, Meaning | undefined>();
  for (const [word, meaning] of entries) {
    const key = foldValue(word);
    folded.set(key, folded.has(key) && folded.get(key) !== meaning ? undefined : meaning);
  }
  return (word) => exact.get(word) ?? folded.get(foldValue(word));
}
