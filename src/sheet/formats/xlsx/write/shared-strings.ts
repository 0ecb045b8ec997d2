import { makeSegment, type ZipSegment } from '../../../../codecs/zip/segment.js';
import type { DistinctTexts } from './distinct-texts.js';
import { textElement } from './xml.js';

/** A bound on what is passed from block to block. */
const MAX_COMMON = 4096;
const MAX_COMMON_LENGTH = 256;

/**
 * The workbook has one table of strings, yet its blocks are written side by side. So each block in turn gets this state,
 * numbers its new strings and passes it on, which is a small share of its work. A rare string may be listed twice.
 */
export interface StringTable {
  count: number;
  /** The strings that a block has used more than once, with their indexes. */
  common: Map<string, number>;
}

export interface NumberedStrings {
  /** In the workbook's table, for each of the texts. */
  indexes: number[];
  /** Those that are new to the table. */
  added: string[];
  table: StringTable;
}

export function numberStrings({ texts, repeated }: DistinctTexts, { count, common }: StringTable): NumberedStrings {
  const added: string[] = [];
  const indexes = texts.map((text, place) => {
    const index = common.get(text) ?? count + added.push(text) - 1;
    if (repeated[place] && common.size < MAX_COMMON && text.length <= MAX_COMMON_LENGTH) common.set(text, index);
    return index;
  });
  return { indexes, added, table: { count: count + added.length, common } };
}

/** A block's share of the table of strings, ready for the zip. */
export function stringsSegment(texts: readonly string[], compression: boolean): ZipSegment {
  return makeSegment(texts.map((text) => `<si>${textElement(text)}</si>`).join(''), compression);
}
