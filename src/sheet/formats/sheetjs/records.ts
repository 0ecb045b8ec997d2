// SheetJS reads what there is of a cut-off file and says nothing, and it has no limits. So each reader first walks
// over a file's records, which takes a small part of its time.
import { viewOf } from '../../../codecs/bytes.js';
import { cutOff, type Limits, tooLarge } from '../../../codecs/errors.js';

/** SheetJS makes an array for every row up to the last that a text file names. */
export const MAX_NAMED_ROW = 2 ** 21;

export function checkCells(text: string, cell: RegExp, limits: Limits): void {
  let count = 0;
  while (cell.test(text)) if (++count > limits.cells) throw tooLarge(limits, 'cells');
}

/** Calls `visit` for each record of a two-byte type and length, until it returns true. */
export function walkRecords(bytes: Uint8Array, visit: (type: number, start: number, length: number) => boolean): void {
  const view = viewOf(bytes);
  for (let at = 0, length; at + 4 <= bytes.length; at += 4 + length) {
    length = view.getUint16(at + 2, true);
    if (at + 4 + length > bytes.length) break;
    if (visit(view.getUint16(at, true), at + 4, length)) return;
  }
  throw cutOff();
}
