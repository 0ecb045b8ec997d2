import { isDigit, LESS, POINT, SLASH, UPPER_A } from '../../../../codecs/ascii.js';
import { asciiText } from '../../../../codecs/byte-file.js';
import { tooLarge } from '../../../../codecs/errors.js';
import { collectContent, collectRuns, readContent } from '../../../../codecs/xml/content.js';
import { BadXml, type XmlCursor } from '../../../../codecs/xml/cursor.js';
import { cellName } from '../../../model/addresses.js';
import { Kind } from '../../../model/cell-block.js';
import { isoDuration, isoTime } from '../../reading/iso-time.js';
import type { SheetCells } from './sheet-cells.js';

export interface FormulaFacts {
  hasFormulas: boolean;
  /** A formula was saved without its result. */
  uncalculated: boolean;
  /** Each with its cell or range, and the id of its address or the address itself, or a place in the workbook. */
  links: { ref: string; id?: string; address?: string; location?: string }[];
}

const TYPES = ['s', 'n', 'str', 'inlineStr', 'b', 'e', 'd'] as const;
const UPPER_CASE = ~0x20;
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Reads the cell whose start tag the cursor is at, however it is written (ECMA-376 part 1, 18.3.1.4). */
export function scanAnyCell(cursor: XmlCursor, cells: SheetCells, facts: FormulaFacts): void {
  moveToAddress(cursor, cells);
  if (cursor.selfClosing) return;
  const { text } = cells;
  const style = Math.max(0, cursor.integer('s'));
  const type = typeOf(cursor);
  const textStart = text.length;
  let value: string | undefined;
  let hasFormula = false;
  for (const { depth } = cursor; cursor.nextInside(depth);) {
    if (cursor.opens('v') && text.length === textStart) {
      const isText = type === 'str' || type === 'e';
      if (isText) collectContent(cursor, text);
      // Beside an inline string, a value counts only if that string is missing.
      value = isText ? '' : type === 'inlineStr' ? readContent(cursor) : readValue(cursor);
    } else if (cursor.opens('is') && text.length === textStart) collectRuns(cursor, text);
    else {
      hasFormula ||= cursor.opens('f');
      const isLink = cursor.opens('f') && cursor.startsWith('HYPERLINK(', cursor.position);
      const address = isLink ? /^HYPERLINK\("([^"]*)"[,)]/.exec(readContent(cursor))?.[1] : undefined;
      if (address) facts.links.push({ ref: cellName(cells.row, cells.column), address });
      cursor.skip();
    }
  }
  if (value && text.length === textStart && !addValue(cells, type, value, style)) text.append(value);
  if (text.length - textStart > cursor.limits.cellLength) throw tooLarge(cursor.limits, 'cellLength');
  if (text.length > textStart) cells.add(type === 'e' ? Kind.Error : Kind.Text, 0, cells.formatOf(style));
  else if (hasFormula && !value && type !== 'str') facts.uncalculated = true;
  facts.hasFormulas ||= hasFormula;
}

function moveToAddress(cursor: XmlCursor, cells: SheetCells): void {
  if (!cursor.has('r') || cursor.valueStart === cursor.valueEnd) return cells.moveTo(cells.row, cells.column + 1);
  let column = 0;
  let at = cursor.valueStart;
  for (let letter; (letter = (cursor.bytes[at]! & UPPER_CASE) - UPPER_A) >= 0 && letter < 26; at++) {
    column = column * 26 + letter + 1;
  }
  // Some writers count the cells, where an address belongs.
  if (column === 0 && cursor.digitsFrom(at) >= 0) return cells.moveTo(cells.row, cells.column + 1);
  if (column === 0) throw new BadXml();
  cells.moveTo(at === cursor.valueEnd ? cells.row : cursor.digitsFrom(at) - 1, column - 1);
}

function typeOf(cursor: XmlCursor): (typeof TYPES)[number] {
  if (!cursor.has('t')) return 'n';
  const { valueStart, valueEnd } = cursor;
  for (const type of TYPES)
    if (type.length === valueEnd - valueStart && cursor.startsWith(type, valueStart)) return type;
  return 'n';
}

function readValue(cursor: XmlCursor): string {
  const { bytes, position } = cursor;
  let end = position;
  while (isDigit(bytes[end]!) || bytes[end] === POINT) end++;
  const isPlain = !cursor.selfClosing && bytes[end] === LESS && bytes[end + 1] === SLASH;
  return isPlain ? asciiText(bytes, position, end) : readContent(cursor).trim();
}

/** False where the value is not what its type says. It is then kept as text. */
function addValue(cells: SheetCells, type: string, value: string, style: number): boolean {
  if (type === 'inlineStr') return false;
  if (type === 's') cells.addShared(Number(value), style);
  else if (type === 'b') {
    if (!/^(-?1|0|true|false)$/i.test(value)) return false;
    cells.add(Kind.Boolean, /^[0f]/i.test(value) ? 0 : 1, 0);
  } else if (DECIMAL.test(value)) cells.addNumber(Number(value), style);
  else if (type === 'd' && !Number.isNaN(isoDuration(value))) cells.addNumber(isoDuration(value), style);
  else {
    const time = type === 'd' ? isoTime(value) : NaN;
    if (Number.isNaN(time)) return false;
    cells.add(Kind.Date, time, cells.formatOf(style));
  }
  return true;
}
