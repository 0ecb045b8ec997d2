import { cutOff } from '../../../codecs/errors.js';
import { textReader } from '../reading/read-whole.js';
import { TableBuilder } from '../reading/table-builder.js';
import { sheetJSCell } from '../sheetjs/to-sheetjs.js';
import { sheetJSWriter, textCell } from '../sheetjs/write.js';
import { isError, plainText } from '../writing/storable.js';

/** An entry is a line with its type and number, then a line with a keyword, or a string that may span lines. */
const ENTRY = /(-1|0|1),([^\r\n]*)\r?\n("[^"]*(?:""[^"]*)*"(?=\r?\n)|[^\r\n]*)(?:\r?\n|$)/y;
const PLAIN_NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;
const KEYWORD_VALUES = new Map<string, boolean | { error: string }>([
  ['TRUE', true],
  ['FALSE', false],
  ['NA', { error: '#N/A' }],
  ['ERROR', { error: '#VALUE!' }],
]);

/**
 * Programs write numbers and dates as they show them, so those are typed by their column. Not SheetJS, which cuts
 * `1234,5` at the comma, takes the month to come first, and moves dates by the time zone.
 */
export const readDif = textReader((text, settings) => {
  const table = new TableBuilder(settings);
  const hasCommas = /^0,[^\r\n]*,[^\r\n]*\r?\nV\r?$/m.test(text);
  let [row, column] = [-1, 0];
  ENTRY.lastIndex = Math.max(0, text.search(/^-1,0\r?\n/m));
  for (;;) {
    const [, type, number = '', line = ''] = ENTRY.exec(text) ?? [];
    const keyword = line.trim();
    if (type === undefined || (type === '-1' && !/^(BOT|EOD)/.test(keyword))) throw cutOff();
    if (type === '-1' && keyword.startsWith('EOD')) break;
    if (type === '-1') [row, column] = [row + 1, 0];
    else if (type === '1') table.addValue(row, column++, stringOf(line));
    else if (KEYWORD_VALUES.has(keyword)) table.addValue(row, column++, KEYWORD_VALUES.get(keyword)!);
    else if (!hasCommas && PLAIN_NUMBER.test(number)) table.addValue(row, column++, Number(number));
    else table.addField(row, column++, number);
  }
  return table.workbook('dif');
});

/** `="00501"` is how a string is kept from being taken for a number. */
function stringOf(line: string): string {
  const text = /^"[^]*"$/.test(line) ? line.slice(1, -1).replaceAll('""', '"') : line;
  return /^=".*"$/.test(text) ? text.slice(2, -1) : text;
}

export const writeDif = sheetJSWriter({
  cell: (value) => {
    if (value instanceof Date) return { ...sheetJSCell(value, 'General'), w: plainText(value) };
    return isError(value) ? textCell(plainText(value)) : sheetJSCell(value, 'General');
  },
});
