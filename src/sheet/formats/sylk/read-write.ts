import { cutOff } from '../../../codecs/errors.js';
import { MAX_COLUMNS } from '../../model/cell-block.js';
import { textReader } from '../reading/read-whole.js';
import { parseText, workbookData } from '../sheetjs/parse.js';
import { checkCells, MAX_NAMED_ROW } from '../sheetjs/records.js';
import { sheetJSCell } from '../sheetjs/to-sheetjs.js';
import { sheetJSWriter } from '../sheetjs/write.js';

export const readSylk = textReader((text, { limits }) => {
  if (!/[\r\n]E[\s\cZ]*$/.test(text.slice(-99))) throw cutOff();
  checkCells(text, /^C;/gm, limits);
  for (const [record] of text.matchAll(/^[CF];(?:(?!;K").)*/gm)) {
    for (const [, field, first, last] of record.matchAll(/;([XYWRC])\s*\+?(\d+)(?: (\d+))?/g)) {
      if (Number(last ?? first) > (field === 'Y' || field === 'R' ? MAX_NAMED_ROW : MAX_COLUMNS)) throw cutOff();
    }
  }
  return workbookData(parseText(text), 'sylk');
});

/** A control character is an escape and its two halves, since a line end would end the record. */
function sylkText(given: string): string {
  return given.replace(/[^ -\uFFFF]/g, (character) => {
    const code = character.charCodeAt(0);
    return `\x1b${String.fromCharCode(0x20 + (code >> 4), 0x30 + (code & 15))}`;
  });
}

export const writeSylk = sheetJSWriter({
  cell: (value, code) => sheetJSCell(typeof value === 'string' ? sylkText(value) : value, sylkText(code)),
});
