import { doubled } from '../../block-builder.js';
import { type StringPage, STRINGS_PER_PAGE } from '../../cell-block.js';
import { type Limits, tooLarge } from '../options.js';
import { TextCollector } from '../text-collector.js';
import { collectRuns } from '../xml/content.js';
import { BadXml, XmlCursor } from '../xml/cursor.js';

/** Scans the shared strings part, a slab at a time, into pages. */
export class SharedStrings {
  /** The finished pages. The caller may take them out at any time. */
  readonly pages: StringPage[] = [];
  /** A bit a string, set for an empty one, up to the last of those: a cell that names one holds no value. */
  blanks = new Uint8Array(1);
  count = 0;
  private depth = 0;
  private readonly text = new TextCollector();
  private readonly textStarts = new Uint32Array(STRINGS_PER_PAGE + 1);
  private readonly limits: Limits;

  constructor(limits: Limits) {
    this.limits = limits;
  }

  scan(slab: Uint8Array): void {
    const { text, limits } = this;
    const cursor = new XmlCursor(slab, limits);
    cursor.depth = this.depth;
    text.reserve(slab.length);
    while (cursor.next()) {
      if (!cursor.opens('si')) continue;
      const start = text.length;
      collectRuns(cursor, text);
      if (text.length === start) this.markBlank();
      if (text.length - start > limits.cellLength) throw tooLarge(limits, 'cellLength');
      this.textStarts[(this.count++ % STRINGS_PER_PAGE) + 1] = text.length;
      if (this.count % STRINGS_PER_PAGE === 0) this.finishPage(STRINGS_PER_PAGE);
    }
    if (this.count > limits.cells) throw tooLarge(limits, 'cells');
    this.depth = cursor.depth;
  }

  finish(): void {
    if (this.depth !== 0) throw new BadXml();
    this.finishPage(this.count % STRINGS_PER_PAGE);
  }

  private markBlank(): void {
    while (this.count >> 3 >= this.blanks.length) this.blanks = doubled(this.blanks);
    this.blanks[this.count >> 3]! |= 1 << (this.count & 7);
  }

  private finishPage(count: number): void {
    if (count > 0) this.pages.push({ text: this.text.take(), textStarts: this.textStarts.slice(0, count + 1) });
  }
}

export function isBlankString(blanks: Uint8Array, index: number): boolean {
  return index >> 3 < blanks.length && (blanks[index >> 3]! & (1 << (index & 7))) !== 0;
}
