import type { SheetJSCell } from '../sheetjs/sheetjs-types.js';
import { sheetJSCell } from '../sheetjs/to-sheetjs.js';
import { sheetJSWriter, textCell } from '../sheetjs/write.js';
import { type Filled, plainText } from '../writing/storable.js';

const lotusCell = (value: Filled): SheetJSCell =>
  typeof value === 'number' ? { t: 'n', v: value } : textCell(plainText(value).replace(/[^\t\n\r -~]/gu, '?'));

export const writeWk1 = sheetJSWriter({
  cell: (value, code) => (value instanceof Date ? sheetJSCell(value, code) : lotusCell(value)),
});

export const writeWk3 = sheetJSWriter({ cell: lotusCell });
