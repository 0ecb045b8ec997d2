import { GuidedDeflater } from '../../../../codecs/deflate/guided-deflater.js';
import type { CellMarks } from './cells.js';

const SLOT_BITS = 12;
const SLOTS = 1 << SLOT_BITS;
const HEAD_KINDS = 64;
/** A match in the row above has a longer distance code than one in the same row, worth about this many bytes. */
const FAR_COST = 2;
const SHORTEST_WORTHWHILE = 5;

/** Kept from block to block, since fresh memory costs more than filling it. */
let tokens = new Int32Array(0);

/**
 * Deflates a block's `<row>` elements. A general deflater spends nearly all its time searching for earlier text that
 * matches. Here the writer has marked where each cell lies, so the few places worth trying are known.
 *
 * The XML is taken in stretches from the last digit of one cell's address to the last digit of the next, since that
 * digit is what changes from row to row. A stretch such as `7" t="s"><v>12</v></c><c r="C104` has a head
 * (`7" t="s"><v>`), a value (`12`) and a tail (`</v></c><c r="C104`). Where the column has had the same value lately,
 * all of it but the digit is one match. Otherwise the head is matched with an earlier cell's, and the tail with that
 * of the cell above. The deflater checks each match, so a wrong guess only costs size.
 */
export function deflateCells(xml: Uint8Array, marks: CellMarks, columns: Uint16Array): Uint8Array<ArrayBuffer> {
  if (tokens.length < xml.length) tokens = new Int32Array(2 * xml.length);
  const deflater = new GuidedDeflater(xml, tokens);
  const { digits, valueStarts, valueEnds } = marks;
  // The latest cell with each value, in each column, and with each kind of head. All start as cell 0.
  const [lastByValue, lastByColumn] = [new Int32Array(SLOTS), new Int32Array(SLOTS)];
  const lastByHead = new Int32Array(HEAD_KINDS);
  for (let cell = 0; cell < columns.length - 1; cell++) {
    const column = columns[cell]! % SLOTS;
    const digit = digits[cell]!;
    const valueEnd = valueEnds[cell]!;
    const end = digits[cell + 1]!;
    const slot = slotOf(xml, valueStarts[cell]!, valueEnd, column);
    // A head's length and the first letter of its attributes tell most heads apart.
    const headKind = (valueStarts[cell]! - digit + xml[digit + 3]!) % HEAD_KINDS;
    const sameValue = digits[lastByValue[slot]!]! + 1;
    const length = deflater.repeatLength(sameValue, digit + 1, end);
    if (digit + length > valueEnd) deflater.repeat(sameValue, digit + 1, length);
    else {
      const above = lastByColumn[column]!;
      matchHead(deflater, marks, cell, digits[above]!, digits[lastByHead[headKind]!]!);
      deflater.repeat(valueEnds[above]!, valueEnd, deflater.repeatLength(valueEnds[above]!, valueEnd, end));
    }
    // A match stops short of the next address where a new row starts, or where a cell is empty.
    if (end - deflater.position >= SHORTEST_WORTHWHILE)
      matchBackwards(deflater, xml, end, digits[lastByColumn[columns[cell + 1]! % SLOTS]!]!);
    lastByValue[slot] = lastByColumn[column] = lastByHead[headKind] = cell;
  }
  return deflater.finish();
}

/** A hash of a column and the bytes of a value. */
function slotOf(xml: Uint8Array, start: number, end: number, column: number): number {
  let hash = column;
  for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + xml[at]!) | 0;
  return Math.imul(hash, 0x9e3779b1) >>> (32 - SLOT_BITS);
}

/** Takes the better of two matches: the last head of this kind, or the cell above, whose value may start the same. */
function matchHead(deflater: GuidedDeflater, marks: CellMarks, cell: number, above: number, sameKind: number): void {
  const digit = marks.digits[cell]!;
  const fromSameKind = deflater.repeatLength(sameKind, digit, marks.valueStarts[cell]!);
  const fromAbove = deflater.repeatLength(above + 1, digit + 1, marks.valueEnds[cell]!);
  if (fromAbove >= fromSameKind + FAR_COST) deflater.repeat(above + 1, digit + 1, fromAbove);
  else deflater.repeat(sameKind, digit, fromSameKind);
}

/** Matches as much as it can of the text that ends at `end` with the text that ends at `earlierEnd`. */
function matchBackwards(deflater: GuidedDeflater, xml: Uint8Array, end: number, earlierEnd: number): void {
  const distance = end - earlierEnd;
  const earliest = Math.max(deflater.position, distance);
  let start = end;
  while (start > earliest && xml[start - 1] === xml[start - 1 - distance]) start--;
  deflater.repeat(start - distance, start, deflater.repeatLength(start - distance, start, end));
}
