import { sheetJSCell } from '../sheetjs/to-sheetjs.js';
import { sheetJSWriter } from '../sheetjs/write.js';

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
