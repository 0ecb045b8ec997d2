import { GuidedDeflater } from '../../../../codecs/deflate/guided-deflater.js';
import { makeSegment, type ZipSegment, segmentOf } from '../../../../codecs/zip/segment.js';
import type { DistinctTexts } from './distinct-texts.js';
import { textElement } from './xml.js';

/** A bound on what is passed from block to block. */
const MAX_COMMON = 4096;
const MAX_COMMON_LENGTH = 256;
/** An order number, an id or the like: short, with no words. */
const CODE = /^(?=.*\d)[A-Z\d-]{1,16}$/;
const MIN_CODES = 500;
const MIN_CODE_SHARE = 0.75;
const ITEM_END = '</t></si>';
const LESS_THAN = 0x3c;
const SLASH = 0x2f;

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
  /** In the workbook's table, for each of the texts. */
  indexes: number[];
  /** Those that are new to the table. */
  added: string[];
  baton: Baton;
}

export function numberStrings({ texts, repeated }: DistinctTexts, { count, common }: Baton): NumberedStrings {
  const added: string[] = [];
  const indexes = texts.map((text, place) => {
    const index = common.get(text) ?? count + added.push(text) - 1;
    if (repeated[place] && common.size < MAX_COMMON && text.length <= MAX_COMMON_LENGTH) common.set(text, index);
    return index;
  });
  return { indexes, added, baton: { count: count + added.length, common } };
}

/** Codes have nothing in common but their markup and how they start, so a search for other repeats is time wasted. */
function deflateCodes(xml: Uint8Array): Uint8Array<ArrayBuffer> {
  const deflater = new GuidedDeflater(xml, new Int32Array(xml.length));
  let model = -1;
  for (let at = 0; at < xml.length; at++) {
    if (xml[at] !== LESS_THAN || xml[at + 1] !== SLASH) continue;
    deflater.repeat(model, at, deflater.repeatLength(model, at, xml.length));
    model = at;
    at = Math.max(at + ITEM_END.length, deflater.position) - 1;
  }
  return deflater.finish().slice();
}

/** A block's share of the table of strings, ready for the zip. */
export function stringsPiece(texts: readonly string[], compression: boolean): ZipSegment {
  let items = '';
  let codeCount = 0;
  for (const text of texts) {
    const isCode = CODE.test(text);
    if (isCode) codeCount++;
    items += isCode ? `<si><t>${text}${ITEM_END}` : `<si>${textElement(text)}</si>`;
  }
  const xml = new TextEncoder().encode(items);
  const areCodes = codeCount >= Math.max(MIN_CODES, texts.length * MIN_CODE_SHARE);
  return compression && areCodes ? segmentOf(xml, deflateCodes(xml)) : makeSegment(xml, compression);
}
