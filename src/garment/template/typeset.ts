import { estimateWidth } from '../../graphics/svg/scene/text-runs.js';

const RIGHT_TO_LEFT_LANGUAGE = /^(ar|fa|he|ur)\b/;
const RIGHT_TO_LEFT_LETTER = /[\p{Script=Arabic}\p{Script=Hebrew}]/u;

/** Scripts that are written without spaces, and may break between any two characters. */
const UNSPACED = '\\p{Script=Han}\\p{Script=Hiragana}\\p{Script=Katakana}';
const NEVER_LAST = '（「『【〈《';
const NEVER_FIRST = '、。，．・：；！？）」』】〉》ー々ぁぃぅぇぉっゃゅょァィゥェォッャュョ)\\].,:;!?';
/** What stays on one line, with the spaces after it. Intl.Segmenter knows words, but not where a line may break. */
const UNBROKEN = new RegExp(
  `[${NEVER_LAST}]*(?:[${UNSPACED}]|[^ \\t${UNSPACED}${NEVER_LAST}、。]+|[^ \\t])[${NEVER_FIRST}\\p{M}]*[ \\t]*`,
  'gu',
);
const CHARACTER = /\P{M}\p{M}*/gu;

/** An Arabic sentence may begin with a product's Latin name, so in such a language any letter of it decides. */
export function isRightToLeft(paragraph: string, lang = ''): boolean {
  const deciding = RIGHT_TO_LEFT_LANGUAGE.test(lang) ? paragraph : /\p{L}/u.exec(paragraph)?.[0];
  return RIGHT_TO_LEFT_LETTER.test(deciding ?? '');
}

/** Breaks a paragraph into lines of at most `ems`. Only a word that is longer than a line is broken inside. */
export function wrap(paragraph: string, ems: number): string[] {
  const fits = (text: string): boolean => estimateWidth(text.trimEnd(), { 'font-size': '1' }) <= ems;
  return paragraph.split(/\r\n?|\n/).flatMap((part) => {
    if (fits(part)) return part.trim();
    const pieces = (part.match(UNBROKEN) ?? []).flatMap((word) => (fits(word) ? word : (word.match(CHARACTER) ?? [])));
    const lines = [''];
    for (const piece of pieces) {
      const longer = lines.at(-1) + piece;
      if (fits(longer)) lines[lines.length - 1] = longer;
      else lines.push(piece);
    }
    return lines.map((line) => line.trimEnd());
  });
}
