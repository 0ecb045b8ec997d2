import { textElement } from './xml.js';

/** A bound on what is passed from block to block. */
const MAX_COMMON = 4096;
const MAX_COMMON_LENGTH = 256;

/**
 * The workbook has one table of strings, yet its blocks are written side by side. So each block in turn takes this baton,
 * numbers its new strings and passes it on, which is a small share of its work. A rare string may be listed twice.
 */
export interface Baton {
  count: number;
  /** The strings that a block has used more than once, with their indexes. */
  common: Map<string, number>;
}

export interface NumberedStrings {
  indexes: number[];
  /** Those that are new to the table. */
  added: string[];
  baton: Baton;
}

export function numberStrings(texts: readonly string[], { count, common }: Baton): NumberedStrings {
  const own = new Map<string, number>();
  const indexes = texts.map((text) => {
    const known = common.get(text);
    if (known !== undefined) return known;
    const index = own.get(text);
    if (index === undefined) return count + own.set(text, count + own.size).size - 1;
    if (common.size < MAX_COMMON && text.length <= MAX_COMMON_LENGTH) common.set(text, index);
    return index;
  });
  return { indexes, added: [...own.keys()], baton: { count: count + own.size, common } };
}

export function stringItems(texts: readonly string[]): string {
  let xml = '';
  for (const text of texts) xml += `<si>${textElement(text)}</si>`;
  return xml;
}
