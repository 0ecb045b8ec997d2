import { GuidedDeflater } from '../../../../codecs/deflate/guided-deflater.js';
import type { CellMarks } from './cells.js';

const SLOT_BITS = 12;
const SLOTS = 1 << SLOT_BITS;
const HEAD_KINDS = 64;
/** A repeat from the row above takes more bits than one from the same row: about as many as this many digits. */
const FAR_COST = 2;
const SHORTEST_WORTHWHILE = 5;

/** Kept from block to block, since fresh memory costs more than filling it. */
let tokens = new Int32Array(0);

/**
 * Finds the repeats in rows by their known shape. From the last digit of one address to that of the next, a cell reads
 * `7" t="s"><v>` `12` `</v></c><c r="C104`: a head, a value and a tail. All three repeat where the column has had that
 * value lately. Otherwise the head repeats that of an earlier cell, and the tail that of the cell above.
 */
class RepeatFinder {
  // The last cell with each value, in each column, and with each kind of head. Cell 0 is a harmless wrong guess.
  private readonly lastByValue = new Int32Array(SLOTS);
  private readonly lastByColumn = new Int32Array(SLOTS);
  private readonly lastByHead = new Int32Array(HEAD_KINDS);
  private readonly xml: Uint8Array;
  private readonly marks: CellMarks;
  private readonly deflater: GuidedDeflater;

  constructor(xml: Uint8Array, marks: CellMarks, deflater: GuidedDeflater) {
    this.xml = xml;
    this.marks = marks;
    this.deflater = deflater;
  }

  /** The cell must not be the last. */
  take(cell: number, column: number, nextColumn: number): void {
    const { xml, deflater } = this;
    const { digits, valueStarts, valueEnds } = this.marks;
    const digit = digits[cell]!;
    const valueEnd = valueEnds[cell]!;
    const end = digits[cell + 1]!;
    const slot = this.slotOf(valueStarts[cell]!, valueEnd, column);
    const headKind = (valueStarts[cell]! - digit + xml[digit + 3]!) % HEAD_KINDS;
    const twin = digits[this.lastByValue[slot]!]! + 1;

    const whole = deflater.repeatLength(twin, digit + 1, end);
    if (digit + whole > valueEnd) deflater.repeat(twin, digit + 1, whole);
    else {
      const above = this.lastByColumn[column]!;
      this.takeHead(cell, digits[above]!, digits[this.lastByHead[headKind]!]!);
      deflater.repeat(valueEnds[above]!, valueEnd, deflater.repeatLength(valueEnds[above]!, valueEnd, end));
    }
    // A tail parts from its model at a new row, or after an empty cell.
    if (end - deflater.position >= SHORTEST_WORTHWHILE) this.takeRest(end, digits[this.lastByColumn[nextColumn]!]!);
    this.lastByValue[slot] = this.lastByColumn[column] = this.lastByHead[headKind] = cell;
  }

  private slotOf(start: number, end: number, column: number): number {
    let hash = column;
    for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + this.xml[at]!) | 0;
    return Math.imul(hash, 0x9e3779b1) >>> (32 - SLOT_BITS);
  }

  /** The cell above is of another row, so its digit differs, but its value may start alike. */
  private takeHead(cell: number, above: number, alike: number): void {
    const { deflater, marks } = this;
    const digit = marks.digits[cell]!;
    const fromAlike = deflater.repeatLength(alike, digit, marks.valueStarts[cell]!);
    const fromAbove = deflater.repeatLength(above + 1, digit + 1, marks.valueEnds[cell]!);
    if (fromAbove >= fromAlike + FAR_COST) deflater.repeat(above + 1, digit + 1, fromAbove);
    else deflater.repeat(alike, digit, fromAlike);
  }

  /** Takes as much as it can of what lies before `end` from before `modelEnd`. */
  private takeRest(end: number, modelEnd: number): void {
    const { xml, deflater } = this;
    const distance = end - modelEnd;
    const earliest = Math.max(deflater.position, distance);
    let start = end;
    while (start > earliest && xml[start - 1] === xml[start - 1 - distance]) start--;
    deflater.repeat(start - distance, start, deflater.repeatLength(start - distance, start, end));
  }
}

function findRepeats(finder: RepeatFinder, columns: Uint16Array): void {
  for (let cell = 0; cell < columns.length - 1; cell++)
    finder.take(cell, columns[cell]! % SLOTS, columns[cell + 1]! % SLOTS);
}

export function deflateCells(xml: Uint8Array, marks: CellMarks, columns: Uint16Array): Uint8Array<ArrayBuffer> {
  if (tokens.length < xml.length) tokens = new Int32Array(2 * xml.length);
  const deflater = new GuidedDeflater(xml, tokens);
  findRepeats(new RepeatFinder(xml, marks, deflater), columns);
  return deflater.finish();
}
