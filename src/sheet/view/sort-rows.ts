import type { Value } from '../model/cell-block.js';

/** The order of kinds, as in spreadsheet programs. */
const Rank = { Number: 0, Text: 1, Boolean: 2, Error: 3, Blank: 4 } as const;

/** A text file keeps a column as text for one `n/a`; its numbers should still sort as numbers. */
const PLAIN_NUMBER = /^-?\d{1,15}(\.\d+)?$/;

/** Rows in the order of their values. Equal values keep their order, and blanks come last in both directions. */
export function sortRows(
  rows: Uint32Array,
  valueOf: (row: number) => Value,
  descending: boolean,
  lang?: string,
): Uint32Array {
  const ranks = new Uint8Array(rows.length);
  const keys = new Float64Array(rows.length);
  const textIds = new Map<string, number>();
  rows.forEach((row, index) => {
    const [rank, key] = sortKey(valueOf(row));
    if (typeof key === 'string' && !textIds.has(key)) textIds.set(key, textIds.size);
    ranks[index] = rank;
    keys[index] = typeof key === 'string' ? textIds.get(key)! : key;
  });
  const places = placesOf(textIds, lang);
  ranks.forEach((rank, index) => {
    if (rank === Rank.Text) keys[index] = places[keys[index]!]!;
  });
  const sign = descending ? -1 : 1;
  const compare = (a: number, b: number): number => {
    const byKind = ranks[a]! - ranks[b]!;
    if (byKind === 0) return sign * (keys[a]! - keys[b]!);
    return ranks[a] === Rank.Blank || ranks[b] === Rank.Blank ? byKind : sign * byKind;
  };
  return Uint32Array.from([...rows.keys()].sort(compare), (index) => rows[index]!);
}

function sortKey(value: Value): [rank: number, key: number | string] {
  if (value === null) return [Rank.Blank, 0];
  if (typeof value === 'boolean') return [Rank.Boolean, Number(value)];
  if (typeof value === 'string') {
    const text = value.trim();
    if (PLAIN_NUMBER.test(text)) return [Rank.Number, Number(text)];
    return text ? [Rank.Text, text] : [Rank.Blank, 0];
  }
  const number = typeof value === 'number' || value instanceof Date ? Number(value) : NaN;
  return Number.isFinite(number) ? [Rank.Number, number] : [Rank.Error, 0];
}

/** Each text's place in the language's order, by its id. Collating is slow, so each text is sorted only once. */
function placesOf(textIds: Map<string, number>, lang?: string): Uint32Array {
  const collator = collatorFor(lang);
  const places = new Uint32Array(textIds.size);
  let place = 0;
  [...textIds.keys()].sort(collator.compare).forEach((text, index, sorted) => {
    if (index > 0 && collator.compare(sorted[index - 1]!, text) !== 0) place++;
    places[textIds.get(text)!] = place;
  });
  return places;
}

function collatorFor(lang?: string): Intl.Collator {
  const options = { numeric: true, sensitivity: 'accent' } as const;
  try {
    return new Intl.Collator(lang, options);
  } catch {
    // A page's `lang` may be no language tag.
    return new Intl.Collator(undefined, options);
  }
}
