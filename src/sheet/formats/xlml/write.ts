import { validXmlText } from '../../../codecs/xml/escapes.js';
import { sheetJSCell } from '../sheetjs/to-sheetjs.js';
import { sheetJSWriter } from '../sheetjs/write.js';

export const writeXlml = sheetJSWriter({
  cell: (value, code) => sheetJSCell(typeof value === 'string' ? validXmlText(value) : value, code),
});
