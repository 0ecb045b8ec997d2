import { type Warning, warning } from '../../common/errors.js';
import { FIRST_NON_ASCII, LF, SEMICOLON } from '../ascii.js';
import type { ByteFile } from '../byte-file.js';
import { cutOff } from '../errors.js';
import { say } from '../rare-phrases.js';
import { decode, UTF8 } from './decode.js';
import { EAST_ASIAN_ENCODINGS, ideographCosts } from './ideographs.js';
import { textCost } from './plausibility.js';

/** Each with a cost for how seldom it is met, and the languages for which it is the usual one. */
const CANDIDATES: [encoding: string, cost: number, languages: RegExp][] = [
  ['windows-1252', 0, /^(en|de|fr|es|pt|it|nl|sv|da|n[bno]|fi|is|ca)\b/],
  ['windows-1250', 3, /^(pl|cs|sk|hu|sl|hr|bs|ro|sq|sr-Latn)\b/],
  ['windows-1251', 2, /^(ru|uk|be|bg|mk|sr)\b/],
  ['macintosh', 4, /^(en|de|fr|es|pt|it|nl|sv|da|n[bno]|fi|is|ca)\b/],
  ['shift_jis', 2, /^ja\b/],
  ['gbk', 2, /^zh(?!-(TW|HK|MO|Hant))\b/],
  ['big5', 6, /^zh-(TW|HK|MO|Hant)/],
  ['euc-kr', 4, /^ko\b/],
  ['windows-1254', 5, /^(tr|az)\b/],
  ['windows-1253', 7, /^el\b/],
  ['windows-1255', 9, /^he\b/],
  ['windows-1256', 9, /^(ar|fa|ur)\b/],
  ['windows-1257', 10, /^(lt|lv|et)\b/],
  ['windows-874', 7, /^th\b/],
  ['windows-1258', 9, /^vi\b/],
  ['ibm850', 6, /^(en|de|fr|es|pt|it|nl|sv|da|n[bno]|fi|is|ca)\b/],
  ['ibm852', 9, /^(pl|cs|sk|hu|sl|hr)\b/],
  ['iso-8859-2', 9, /^(pl|cs|sk|hu|sl|hr)\b/],
  ['koi8-r', 12, /^ru\b/],
  ['ibm866', 12, /^ru\b/],
];
const LOCALE_BONUS = 6;
const LOCALE_DISCOUNT = 0.8;
/** A rival that costs less than this much more is named in a warning. */
const CLEAR_LEAD = 5;
/** A word or two can look right in the wrong script by chance, so an encoding that nothing else points to needs more. */
const CLEAR_LEAD_IN_FEW_WORDS = 11;
const FEW_WORDS = 2;
const SAMPLE_WORDS = 600;
const LONGEST_WORD = 200;
/** No encoding here uses a byte below this inside a character, so text can be cut there. */
const FIRST_TRAIL_BYTE = 0x30;

export interface DetectedEncoding {
  encoding: string;
  warnings: Warning[];
}

/**
 * Names the encoding of a file that is not valid UTF-8. Not chardet: it has no Mac Roman, and its letter statistics
 * need paragraphs, where a roster may have three accents in all.
 */
export async function detectEncoding(file: ByteFile, locale = ''): Promise<DetectedEncoding> {
  const sample = await sampleWords(file);
  const asUtf8 = decode(sample, UTF8);
  const invalid = asUtf8.match(/\ufffd/g)?.length ?? 0;
  // Legacy text is valid UTF-8 only by chance, and then in a few characters.
  const valid = asUtf8.split('\n').filter((word) => word && !word.includes('\ufffd')).length;
  if (valid > 0 && invalid === 1 && (await endsInsideCharacter(file))) throw cutOff();
  if (valid > invalid * 2) return { encoding: UTF8, warnings: [] };

  const ranked = CANDIDATES.map(([encoding, rarity, languages]) => {
    const text = decode(sample, encoding);
    const costs = EAST_ASIAN_ENCODINGS.includes(encoding) ? ideographCosts(encoding) : () => Infinity;
    const isExpected = languages.test(locale)
      ? rarity < 6 || !/^(ibm|iso|koi)/.test(encoding)
      : encoding === 'windows-1252';
    const cost = textCost(text, costs) + rarity;
    return { encoding, text, isExpected, cost: languages.test(locale) ? cost * LOCALE_DISCOUNT - LOCALE_BONUS : cost };
  }).sort((one, other) => one.cost - other.cost);
  const best = ranked[0]!;
  // Where some words are valid UTF-8, two files may have been joined.
  const isMixed = valid > 0 && valid * 4 >= invalid && !EAST_ASIAN_ENCODINGS.includes(best.encoding);
  const isWestern = best.encoding === 'windows-1252';
  const isUnlooked = !isWestern && (!best.isExpected || best.encoding === 'macintosh');
  const lead = isUnlooked && best.text.split('\n').length <= FEW_WORDS + 1 ? CLEAR_LEAD_IN_FEW_WORDS : CLEAR_LEAD;
  const rival = isMixed
    ? { encoding: UTF8, text: asUtf8 }
    : ranked.find(({ text, cost }) => text !== best.text && cost < best.cost + lead);
  if (!rival) return { encoding: best.encoding, warnings: [] };
  const [words, otherWords] = [best.text.split('\n'), rival.text.split('\n')];
  const differing = words.findIndex((word, index) => word !== otherWords[index]);
  const values = {
    encoding: best.encoding,
    sample: words[differing] ?? '',
    other: rival.encoding,
    otherSample: otherWords[differing] ?? '',
  };
  return { encoding: best.encoding, warnings: [warning('ambiguous-encoding', say('ambiguousEncoding', values))] };
}

async function endsInsideCharacter(file: ByteFile): Promise<boolean> {
  const decoder = new TextDecoder();
  decoder.decode(await file.read(Math.max(0, file.size - 3)), { stream: true });
  return decoder.decode() !== '';
}

/** The distinct words that have a byte beyond ASCII, a line each, from however far into the file. */
async function sampleWords(file: ByteFile): Promise<Uint8Array> {
  const words = new Map<string, number[]>();
  const word: number[] = [];
  let isAscii = true;
  const endWord = (): void => {
    if (!isAscii) words.set(String.fromCharCode(...word), [...word, LF]);
    word.length = 0;
    isAscii = true;
  };
  for await (const chunk of file.chunks()) {
    for (let at = 0; at < chunk.length && words.size < SAMPLE_WORDS; at++) {
      const byte = chunk[at]!;
      if (byte < FIRST_TRAIL_BYTE || byte === SEMICOLON) endWord();
      else if (isAscii && word.length === LONGEST_WORD) word.splice(0, LONGEST_WORD, byte);
      else if (word.length < LONGEST_WORD * 20) word.push(byte);
      if (byte >= FIRST_NON_ASCII) isAscii = false;
    }
    if (words.size >= SAMPLE_WORDS) break;
  }
  endWord();
  return Uint8Array.from([...words.values()].flat());
}
