import { wordFinder } from './fold.js';

const WEARERS = {
  adult: 'adults?|unisex|a',
  men: 'mens?',
  women: 'womens?|ladies|lady|w',
  youth: 'youths?|yth|juniors?|jr|kids?|child|childs|childrens?|y',
};
type Wearer = keyof typeof WEARERS;

const WEARER = Object.values(WEARERS).join('|');
const EXTRAS = '(?:(?:extra|x) ?)*|(?:[1-9]|double|triple) ?(?:extra|x) ?';
/** A word is never split, so `S-M`, a size between two, is not read as `Sm`. */
const LETTER_SIZE = new RegExp(
  `^(?:(${WEARER}) ?)?(${EXTRAS})(small|sml|sm|s|medium|med|md|m|large|lge|lrg|lg|l|)(?: (${WEARER}))?$`,
);

interface LetterSize {
  wearer?: Wearer;
  /** Such as `xxl`. */
  letters: string;
}

function readLetterSize(text: string): LetterSize | undefined {
  const words = text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/['’.]|\bsize\b/g, '')
    .replace(/[\s_(),\p{Pd}]+/gu, ' ')
    .trim();
  const [, before, extras, name, after] = LETTER_SIZE.exec(words) ?? [];
  if (extras === undefined || name === undefined || (before && after)) return undefined;
  const times = /^[1-9]/.test(extras) ? Number(extras[0]) : { d: 2, t: 3 }[extras[0] ?? ''];
  const count = times ?? extras.split('x').length - 1;
  // `2X` is short for `2XL`.
  const letter = name[0] ?? (times ? 'l' : undefined);
  if (!letter || (letter === 'm' && count > 0)) return undefined;
  const word = before ?? after ?? '';
  const wearer = (Object.keys(WEARERS) as Wearer[]).find((each) => new RegExp(`^(${WEARERS[each]})$`).test(word));
  return { wearer, letters: 'x'.repeat(count) + letter };
}

/** Finds the one of a product's sizes that a text means, such as `XXL` for `2X-Large`. Where two could be meant, none is. */
export function sizeFinder(sizes: readonly string[]): (text: string) => string | undefined {
  const asWritten = wordFinder(sizes.map((size) => [size, size] as const));
  const known = sizes.map((size) => ({ size, ...readLetterSize(size) }));
  const isGrown = (wearer?: Wearer): boolean => wearer !== 'youth' && wearer !== 'women';
  return (text) => {
    const found = asWritten(text);
    const wanted = found === undefined ? readLetterSize(text) : undefined;
    if (!wanted) return found;
    const alike = known.filter(({ letters }) => letters === wanted.letters);
    let fitting = alike.filter(({ wearer }) => wearer === wanted.wearer);
    if (fitting.length === 0 && isGrown(wanted.wearer)) {
      // A bare `M` could be anyone's, while `Adult M` is no child's.
      fitting = wanted.wearer ? alike.filter(({ wearer }) => wearer !== 'youth') : alike;
      if (fitting.length > 1 && wanted.wearer) fitting = fitting.filter(({ wearer }) => !wearer);
      if (!isGrown(fitting[0]?.wearer)) return undefined;
    }
    return fitting.length === 1 ? fitting[0]!.size : undefined;
  };
}
