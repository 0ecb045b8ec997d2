import { cutOff } from '../../../codecs/errors.js';
import { MAX_COLUMNS } from '../../model/cell-block.js';
import { textReader } from '../reading/read-whole.js';
import { parseText, workbookData } from '../sheetjs/parse.js';
import { checkCells, MAX_NAMED_ROW } from '../sheetjs/records.js';

export const readSylk = textReader((text, { limits }) => {
  if (!/[\r\n]E[\s\cZ]*$/.test(text.slice(-99))) throw cutOff();
  checkCells(text, /^C;/gm, limits);
  for (const [record] of text.matchAll(/^[CF];(?:(?!;K").)*/gm)) {
    for (const [, field, first, last] of record.matchAll(/;([XYWRC])\s*\+?(\d+)(?: (\d+))?/g)) {
      if (Number(last ?? first) > (field === 'Y' || field === 'R' ? MAX_NAMED_ROW : MAX_COLUMNS)) throw cutOff();
    }
  }
  return workbookData(parseText(text, { WTF: false }), 'sylk');
});
