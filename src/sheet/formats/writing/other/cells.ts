import type { SheetJSCell } from '../../sheetjs/sheetjs-types.js';
import { sheetJSCell } from '../../sheetjs/to-sheetjs.js';
import type { Encoder } from '../../../../codecs/encodings/encode.js';
import type { Format } from '../../formats.js';
import { NOT_XML } from '../markup.js';
import { type Filled, plainText } from '../storable.js';
import { odsCell } from './ods-cell.js';

/** The bytes of a text in a code page, as characters. SheetJS writes those as they are. */
export function byteString(text: string, encoder: Encoder, maxBytes = Infinity): string {
  const bytes = encoder.encode(text);
  // Cutting the text, and not its bytes, never splits a double-byte character.
  if (bytes.length > maxBytes)
    return byteString(text.slice(0, -Math.ceil((bytes.length - maxBytes) / 2)), encoder, maxBytes);
  return bytes.reduce((all, byte) => all + String.fromCharCode(byte), '');
}

const text = (v: string): SheetJSCell => ({ t: 's', v, w: v });
const isError = (value: Filled): boolean => typeof value === 'object' && !(value instanceof Date);
const asciiOnly = (given: string): string => given.replace(/[^\t\n\r -~]/gu, '?');

function rtfText(given: string): string {
  return given.replace(/[^ -~]|[\\{}]/g, (character) => {
    if (character === '\n') return '\\line ';
    if (character === '\t') return '\\tab ';
    // The number is a signed 16-bit one, and the question mark stands in where it is not understood.
    return '\\{}'.includes(character) ? `\\${character}` : `\\u${(character.charCodeAt(0) << 16) >> 16}?`;
  });
}

/** A control character is an escape and its two halves, since a line end would end the record. */
function sylkText(given: string): string {
  return given.replace(/[^ -\uFFFF]/g, (character) => {
    const code = character.charCodeAt(0);
    return `\x1b${String.fromCharCode(0x20 + (code >> 4), 0x30 + (code & 15))}`;
  });
}

type CellRule = (value: Filled, code: string, encoder: Encoder) => SheetJSCell;

const earlyExcel: CellRule = (value, code, encoder) =>
  sheetJSCell(typeof value === 'string' ? byteString(value, encoder, 255) : value, byteString(code, encoder, 255));

const lotus = (value: Filled): SheetJSCell =>
  typeof value === 'number' ? { t: 'n', v: value } : text(asciiOnly(plainText(value)));

/** For each format, how a value is best given to SheetJS. Where the format lacks its type, it is text, not left out. */
const RULES: Partial<Record<Format, CellRule>> = {
  biff2: earlyExcel,
  biff3: earlyExcel,
  biff4: earlyExcel,
  biff5: earlyExcel,
  ods: odsCell,
  fods: odsCell,
  xlml: (value, code) => sheetJSCell(typeof value === 'string' ? value.replace(NOT_XML, '\uFFFD') : value, code),
  // SheetJS writes no number formats here, but makes a date of any number that has a date's.
  numbers: (value) => (isError(value) ? text(plainText(value)) : sheetJSCell(value, 'General', true)),
  wk1: (value, code) => (value instanceof Date ? sheetJSCell(value, code) : lotus(value)),
  wk3: lotus,
  sylk: (value, code) => sheetJSCell(typeof value === 'string' ? sylkText(value) : value, sylkText(code)),
  dif: (value) => {
    if (value instanceof Date) return { ...sheetJSCell(value, 'General'), w: plainText(value) };
    return isError(value) ? text(plainText(value)) : sheetJSCell(value, 'General');
  },
  eth: (value, code) =>
    isError(value)
      ? text(plainText(value))
      : { ...sheetJSCell(value, code, true), w: plainText(value).replaceAll(':', '\\c') },
  rtf: (value) => text(rtfText(plainText(value))),
};

export function cellFor(format: Format, value: Filled, code: string, encoder: Encoder): SheetJSCell {
  return RULES[format]?.(value, code, encoder) ?? sheetJSCell(value, code);
}
