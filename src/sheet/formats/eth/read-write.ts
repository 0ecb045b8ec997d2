import { cutOff } from '../../../codecs/errors.js';
import { parseAddress } from '../../model/addresses.js';
import { textReader } from '../reading/read-whole.js';
import { parseText, workbookData } from '../sheetjs/parse.js';
import { checkCells, MAX_NAMED_ROW } from '../sheetjs/records.js';
import { sheetJSCell } from '../sheetjs/to-sheetjs.js';
import { sheetJSWriter, textCell } from '../sheetjs/write.js';
import { isError, plainText } from '../writing/storable.js';

export const readEth = textReader((text, { limits }) => {
  if (!/--\s*$/.test(text.slice(-99)) && text.includes('MIME-Version')) throw cutOff();
  checkCells(text, /^cell:/gm, limits);
  for (const [, name] of text.matchAll(/^\s*cell:([^:\n]*)/gm)) {
    if (!((parseAddress(name!)?.row ?? Infinity) < MAX_NAMED_ROW)) throw cutOff();
  }
  return workbookData(parseText(text, { type: 'string' }), 'eth');
});

export const writeEth = sheetJSWriter({
  cell: (value, code) =>
    isError(value)
      ? textCell(plainText(value))
      : { ...sheetJSCell(value, code, true), w: plainText(value).replaceAll(':', '\\c') },
});
