import {
  ARABIC_BY_FREQUENCY,
  COMMON_SIGNS,
  CYRILLIC_BY_FREQUENCY,
  GREEK_BY_FREQUENCY,
  HEBREW_BY_FREQUENCY,
  LATIN_ALPHABETS,
  RARE_LETTERS,
  THAI_BY_FREQUENCY,
  UNLIKELY_SPELLING,
  VIETNAMESE_ALPHABET,
  VIETNAMESE_SYLLABLE,
} from './languages.js';

// A cost is roughly the number of bits by which a text is unlikely: the right decoding is the cheapest.
const IMPOSSIBLE = 40;
const ODD = 12;
const UNUSUAL = 5;
const ACCENTED_LETTER = 4;

const SCRIPTS: [RegExp, string][] = [
  [/\p{sc=Cyrillic}/u, CYRILLIC_BY_FREQUENCY],
  [/\p{sc=Greek}/u, GREEK_BY_FREQUENCY],
  [/\p{sc=Hebrew}/u, HEBREW_BY_FREQUENCY],
  [/\p{sc=Arabic}/u, ARABIC_BY_FREQUENCY],
  [/\p{sc=Thai}/u, THAI_BY_FREQUENCY],
];
const EAST_ASIAN = /[\u3000-\u30ff\u3400-\u9fff\uac00-\ud7af\uf900-\ufaff\uff00-\uffef]/;
const WORD = /(?:(?![\u3000-\uffefµ])[\p{L}\p{M}])+/gu;
const NON_ASCII = /[^\0-\x7f]/g;

/** How unlikely it is that someone wrote this text. `ideographCost` rates a character of an East Asian encoding. */
export function textCost(text: string, ideographCost: (character: string) => number): number {
  const words = [...new Set(text.match(WORD))].filter((word) => word.match(NON_ASCII));
  const latin = words.filter((word) => /^\p{sc=Latin}+$/u.test(word));
  const others = words.filter((word) => !latin.includes(word));
  return (
    sum(words, caseCost) +
    latinCost(latin) +
    // DOS has `á` where Windows has the no-break space.
    (text.match(/[a-z]\u00a0[a-z]|(?:[cs]k|ov|[tl]n)\u00a0$/gm)?.length ?? 0) * UNUSUAL +
    sum(others, otherScriptCost) +
    sum([...new Set(text.match(/[^\s,;|"]+|\u00a0/g))], (token) => signsCost(token, ideographCost))
  );
}

function sum<Item>(items: Iterable<Item>, cost: (item: Item) => number): number {
  let total = 0;
  for (const item of items) total += cost(item);
  return total;
}

/** A capital inside a small word, or the reverse. */
function caseCost(word: string): number {
  const flips = word.replace(/ß/g, '').match(/\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}/gu) ?? [];
  const startsOddly = /^\p{Ll}\p{Lu}/u.test(word);
  return flips.filter((flip) => flip.match(NON_ASCII)).length * ODD + (startsOddly ? UNUSUAL : 0);
}

function latinCost(words: string[]): number {
  const languagesMet = new Set<string>();
  const letterSets = words.map((word) =>
    word.match(NON_ASCII)!.map((letter) => (letter === 'İ' ? letter : letter.toLowerCase())),
  );
  const speaks = (alphabet: string, letters: string[]): boolean => letters.every((letter) => alphabet.includes(letter));
  const ranked = LATIN_ALPHABETS.map((alphabet) => ({
    alphabet,
    count: letterSets.filter((letters) => speaks(alphabet, letters)).length,
  }));
  ranked.sort((one, other) => other.count - one.count);
  const looksVietnamese = words.some((word) => /[\u1ea0-\u1ef9ơưăđĩũ]/i.test(word));
  const total = sum(words.keys(), (index) => {
    const [word, letters] = [words[index]!.toLowerCase(), letterSets[index]!];
    const isVietnamese =
      speaks(VIETNAMESE_ALPHABET, letters) && VIETNAMESE_SYLLABLE.test(word.normalize('NFD').replace(/\p{M}/gu, ''));
    if (isVietnamese && looksVietnamese) return letters.length * ACCENTED_LETTER;
    const language = ranked.find(({ alphabet }) => speaks(alphabet, letters));
    if (language) languagesMet.add(language.alphabet);
    const isAllAccents = word.length > 2 && letters.length > word.length * 0.75;
    return (
      letters.length * ACCENTED_LETTER +
      (language ? 0 : ODD * Math.ceil(letters.length / 2)) +
      (isAllAccents ? letters.length * UNUSUAL : 0) +
      (word.length === 1 && !'àèéåáíóú'.includes(word) ? UNUSUAL : 0) +
      (word.match(UNLIKELY_SPELLING)?.length ?? 0) * UNUSUAL +
      letters.filter((letter) => RARE_LETTERS.includes(letter)).length * 2
    );
  });
  // A roster has names of several languages, but each further one is a little less likely.
  return total + Math.max(0, languagesMet.size - 1) * 2;
}

function otherScriptCost(word: string): number {
  const letters = [...word.toLowerCase()];
  const [, byFrequency] = SCRIPTS.find(([script]) => letters.every((letter) => script.test(letter))) ?? [];
  if (!byFrequency) return word.match(NON_ASCII)!.length * ACCENTED_LETTER + 2 * ODD;
  const isMisspelt =
    /^[ะ-ฺ็-๎]|[เ-ไ](?![ก-ฮ])|[ั-ฺ็-๎][ัิ-ฺ]|[ะา][ัิ-ฺ็-๎]|^[ьъый][^о]|[ςךםןףץة].|σ$|[аеиоуыэюя][ьъы]|[аеиоуыэюя]{4}|[^аеиоуыэюяёіїє][й]|^[бвгджзклмнпрстфхцчшщ]{4,}$/.test(
      letters.join(''),
    ) ||
    (byFrequency === GREEK_BY_FREQUENCY && /\p{Ll}{4}/u.test(word) && word.match(/[άέήίόύώΆΈΉΊΌΎΏ]/g)?.length !== 1);
  const rankCost = (letter: string): number =>
    byFrequency.includes(letter) ? 3 + byFrequency.indexOf(letter) / 8 : ODD;
  return sum(letters, rankCost) + (isMisspelt ? ODD : 0) + (letters.length === 1 ? UNUSUAL : 0);
}

/** The cost of all in a token that is not part of an alphabet's word. */
function signsCost(token: string, ideographCost: (character: string) => number): number {
  return sum(token.matchAll(NON_ASCII), ({ 0: character, index }) => {
    const [before, after] = [token[index - 1] ?? ' ', token[index + 1] ?? ' '];
    // An accent and the letter after it often make one valid ideograph, in the middle of a Latin word.
    if (EAST_ASIAN.test(character))
      return (
        ideographCost(character) +
        [before, after].filter((next) => /[a-z]/.test(next)).length * ODD +
        (/[A-Z]/.test(before) ? UNUSUAL : 0)
      );
    if (/[\p{L}\p{M}]/u.test(character) && character !== 'µ') return 0;
    if (/[\p{Cc}\p{Co}\p{Cs}\ufffd]/u.test(character)) return IMPOSSIBLE;
    const lettersAround = [before, after].filter((next) => /\p{L}/u.test(next)).length;
    const cost = COMMON_SIGNS.includes(character) ? UNUSUAL : ODD;

    if ('’´–—·׳״\u00a0'.includes(character))
      return cost + (lettersAround === 1 && !'’׳'.includes(character) ? UNUSUAL : 0);
    const opens = '«“‘„¿¡'.includes(character) && !/\p{L}/u.test(before);
    const closes = ('»”“…®™'.includes(character) || /m[²³]/.test(before + character)) && !/\p{L}/u.test(after);
    const isUnit = character === 'µ' || (character === '°' && /[nN]°|°[CF]/.test(before + character + after));
    return cost + (opens || closes || isUnit ? 0 : lettersAround * ODD * 0.75);
  });
}
