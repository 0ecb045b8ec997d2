import { asciiText } from '../../../../codecs/byte-file.js';
import {
  EXACT_DIGITS,
  GREATER,
  isDigit,
  LESS,
  MINUS,
  POINT,
  POWERS_OF_TEN,
  QUOTE,
  SLASH,
  UPPER_A,
  word,
  ZERO,
} from '../../../../codecs/ascii.js';
import { BATCH_PADDING } from '../../reading/batches.js';
import type { SheetCells } from './sheet-cells.js';

const CELL = word('<c r');
const ADDRESS = word(' r="');
const STYLE = word(' s="');
const TYPE = word(' t="');
const SHARED_TYPE = word('="s"');
const NUMBER_TYPE = word('="n"');
const VALUE = word('><v>');
const VALUE_END = word('</v>');
const CELL_END = word('</c>');
const ROW_END = word('</ro');
const ROW_AFTER_ROW = word('w><r');
const ROW_NUMBER = word('ow r');

const LETTERS = 26;

/**
 * Reads cells from `start` on for as long as they have the form in which Excel, LibreOffice and Google Sheets write
 * nearly all of them, `<c r="B7" s="1" t="s"><v>12</v></c>`, and returns where it stopped. It is only a short cut:
 * the general path reads such cells alike, in several times the time. `bytes` must end in padding.
 */
export function scanPlainCells(bytes: Uint8Array, view: DataView, start: number, cells: SheetCells): number {
  for (;;) {
    if (view.getInt32(start, true) === ROW_END) start = enterNextRow(bytes, view, start, cells);
    if (view.getInt32(start, true) !== CELL || view.getInt32(start + 2, true) !== ADDRESS) return start;
    let at = start + 6;
    let byte = bytes[at]!;
    let column = 0;
    let row = 0;
    for (; (byte - UPPER_A) >>> 0 < LETTERS; byte = bytes[++at]!) column = column * LETTERS + byte - UPPER_A + 1;
    for (; isDigit(byte); byte = bytes[++at]!) row = row * 10 + byte - ZERO;
    if (byte !== QUOTE || column === 0 || row === 0) return start;

    let next = view.getInt32(++at, true);
    let style = 0;
    if (next === STYLE) {
      for (byte = bytes[(at += 4)]!; isDigit(byte); byte = bytes[++at]!) style = style * 10 + byte - ZERO;
      if (byte !== QUOTE) return start;
      next = view.getInt32(++at, true);
    }
    let shared = false;
    if (next === TYPE) {
      const type = view.getInt32(at + 2, true);
      shared = type === SHARED_TYPE;
      if (!shared && type !== NUMBER_TYPE) return start;
      next = view.getInt32((at += 6), true);
    }
    if (next !== VALUE) {
      if (bytes[at] !== SLASH || bytes[at + 1] !== GREATER) return start;
      cells.moveTo(row - 1, column - 1);
      start = at + 2;
      continue;
    }

    const valueStart = (at += 4);
    const negative = bytes[at] === MINUS;
    if (negative) at++;
    const digitsStart = at;
    let number = 0;
    for (byte = bytes[at]!; isDigit(byte); byte = bytes[++at]!) number = number * 10 + byte - ZERO;
    if (at === digitsStart) return start;
    let decimals = 0;
    if (byte === POINT) {
      for (byte = bytes[++at]!; isDigit(byte); byte = bytes[++at]!, decimals++) number = number * 10 + byte - ZERO;
    }
    if (byte !== LESS || view.getInt32(at, true) !== VALUE_END || view.getInt32(at + 4, true) !== CELL_END)
      return start;
    if (at - digitsStart > EXACT_DIGITS) number = Number(asciiText(bytes, valueStart, at));
    else {
      if (decimals > 0) number /= POWERS_OF_TEN[decimals]!;
      if (negative) number = -number;
    }

    cells.moveTo(row - 1, column - 1);
    if (shared) cells.addShared(number, style);
    else cells.addNumber(number, style);
    start = at + 8;
  }
}

/**
 * Steps over `</row><row r="7" …>`, if the rest of that tag is the same as that of the last row which the general path
 * read. Otherwise it stays at `start`.
 */
function enterNextRow(bytes: Uint8Array, view: DataView, start: number, cells: SheetCells): number {
  if (view.getInt32(start + 4, true) !== ROW_AFTER_ROW || view.getInt32(start + 8, true) !== ROW_NUMBER) return start;
  if (bytes[start + 13] !== QUOTE) return start;
  let at = start + 14;
  let row = 0;
  for (let byte = bytes[at]!; isDigit(byte); byte = bytes[++at]!) row = row * 10 + byte - ZERO;
  const { rowTailStart: known, rowTailLength: length } = cells;
  if (row === 0 || length === 0 || at + length > bytes.length - BATCH_PADDING) return start;
  let same = 0;
  while (same + 4 <= length && view.getInt32(at + same, true) === view.getInt32(known + same, true)) same += 4;
  while (same < length && bytes[at + same] === bytes[known + same]) same++;
  if (same < length) return start;
  cells.enterRow(row - 1);
  return at + length;
}
