import { GREATER, word } from '../../../../codecs/ascii.js';
import { viewOf } from '../../../../codecs/bytes.js';
import { TextCollector } from '../../../../codecs/encodings/utf8.js';
import { tooLarge } from '../../../../codecs/errors.js';
import { collectContent, collectRuns } from '../../../../codecs/xml/content.js';
import { BadXml, XmlCursor } from '../../../../codecs/xml/cursor.js';
import { doubled } from '../../../model/block-builder.js';
import { type StringPage, STRINGS_PER_PAGE } from '../../../model/cell-block.js';
import { withPadding } from '../../reading/batches.js';
import type { Limits } from '../../reading/options.js';

const STRING = word('<si>');
const SPACED_TEXT = /* @__PURE__ */ Int32Array.from('<t xml:space="preserve">'.match(/.{4}/g)!, word);
const TEXT = word('><t>');
const TEXT_END = word('</t>');
const STRING_END = word('</si');

/** Scans the shared strings part (ECMA-376 part 1, 18.4), a batch at a time, into pages. */
export class SharedStrings {
  /** The finished pages. The caller may take them out at any time. */
  readonly pages: StringPage[] = [];
  /** A bit a string, set for an empty one, up to the last of those: a cell that names one holds no value. */
  blanks = new Uint8Array(1);
  count = 0;
  #depth = 0;
  readonly #text = new TextCollector();
  readonly #textStarts = new Uint32Array(STRINGS_PER_PAGE + 1);
  readonly #limits: Limits;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  scan(batch: Uint8Array): void {
    const text = this.#text;
    const limits = this.#limits;
    const bytes = withPadding(batch);
    const view = viewOf(bytes);
    const cursor = new XmlCursor(bytes, limits, batch.length);
    cursor.depth = this.#depth;
    text.reserve(batch.length);
    for (;;) {
      const start = text.length;
      if (!collectPlainString(cursor, view, text)) {
        if (!cursor.next()) break;
        if (!cursor.opens('si')) continue;
        collectRuns(cursor, text);
      }
      if (text.length === start) this.#markBlank();
      if (text.length - start > limits.cellLength) throw tooLarge(limits, 'cellLength');
      this.#textStarts[(this.count++ % STRINGS_PER_PAGE) + 1] = text.length;
      if (this.count % STRINGS_PER_PAGE === 0) this.#finishPage(STRINGS_PER_PAGE);
    }
    if (this.count > limits.cells) throw tooLarge(limits, 'cells');
    this.#depth = cursor.depth;
  }

  finish(): void {
    if (this.#depth !== 0) throw new BadXml();
    this.#finishPage(this.count % STRINGS_PER_PAGE);
  }

  #markBlank(): void {
    while (this.count >> 3 >= this.blanks.length) this.blanks = doubled(this.blanks);
    this.blanks[this.count >> 3]! |= 1 << (this.count & 7);
  }

  #finishPage(count: number): void {
    if (count > 0) this.pages.push({ text: this.#text.take(), textStarts: this.#textStarts.slice(0, count + 1) });
  }
}

/** A short cut for `<si><t>…</t></si>`, the form of nearly all strings. False where the cursor is before anything else. */
function collectPlainString(cursor: XmlCursor, view: DataView, text: TextCollector): boolean {
  const start = cursor.position;
  if (view.getInt32(start, true) !== STRING) return false;
  let matched = 0;
  while (matched < SPACED_TEXT.length && view.getInt32(start + 4 + 4 * matched, true) === SPACED_TEXT[matched])
    matched++;
  if (matched === SPACED_TEXT.length) cursor.position = start + 4 + 4 * matched;
  else if (view.getInt32(start + 3, true) === TEXT) cursor.position = start + 7;
  else return false;
  cursor.selfClosing = false;
  collectContent(cursor, text);
  const end = cursor.position;
  const isWhole = view.getInt32(end, true) === TEXT_END && view.getInt32(end + 4, true) === STRING_END;
  if (isWhole && cursor.bytes[end + 8] === GREATER) cursor.position = end + 9;
  else {
    // Phonetic guides or more runs follow, inside the two elements that are open.
    cursor.depth += 2;
    collectRuns(cursor, text, cursor.depth - 1);
  }
  return true;
}

export function isBlankString(blanks: Uint8Array, index: number): boolean {
  return index >> 3 < blanks.length && (blanks[index >> 3]! & (1 << (index & 7))) !== 0;
}
