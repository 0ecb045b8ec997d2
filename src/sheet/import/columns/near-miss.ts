import { foldHeading } from '../fold.js';

/** Longer texts are sentences, not misspelt names, and comparing them is slow. */
const LONGEST_NAME = 60;
const SHORTEST_STEM = 3;
/** One typo is forgiven for this many letters. */
const LETTERS_PER_TYPO = 4;

/** How many letters have to be added, dropped, changed or swapped with their neighbour. */
export function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, length) => length);
  for (let i = 1; i <= a.length; i++) {
    const current = [i];
    for (let j = 1; j <= b.length; j++) {
      const changed = previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? older[j - 2]! + 1 : Infinity;
      current[j] = Math.min(previous[j]! + 1, current[j - 1]! + 1, changed, swapped);
    }
    [older, previous] = [previous, current];
  }
  return previous[b.length]!;
}

/** Above 0 where one normalised text is a misspelling of the other, or its start. The nearer, the higher, up to 1. */
export function likeness(a: string, b: string): number {
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
  if (longer.length > LONGEST_NAME || shorter.length < SHORTEST_STEM) return 0;
  const allowed = Math.floor(longer.length / LETTERS_PER_TYPO);
  const typos = longer.length - shorter.length > allowed ? Infinity : editDistance(shorter, longer);
  if (typos <= allowed) return 1 - typos / longer.length;
  return longer.startsWith(shorter) ? shorter.length / longer.length / 2 : 0;
}

/** Like `likeness`, for headings as written, which may also share their words: `Shirt size` and `size`. */
export function headingLikeness(a: string, b: string): number {
  if (Math.max(a.length, b.length) > LONGEST_NAME) return 0;
  const [fewer = [], more = []] = [wordsOf(a), wordsOf(b)].sort((x, y) => x.length - y.length);
  const shared = fewer.length > 0 && fewer.every((word) => more.includes(word));
  return Math.max(likeness(foldHeading(a), foldHeading(b)), shared ? (0.7 * fewer.length) / more.length : 0);
}

function wordsOf(heading: string): string[] {
  const spaced = heading.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return (spaced.match(/[\p{L}\p{N}\p{M}]+/gu) ?? []).map(foldHeading);
}
