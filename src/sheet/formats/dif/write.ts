import { sheetJSCell } from '../sheetjs/to-sheetjs.js';
import { sheetJSWriter, textCell } from '../sheetjs/write.js';
import { isError, plainText } from '../writing/storable.js';

export const writeDif = sheetJSWriter({
  cell: (value) => {
    if (value instanceof Date) return { ...sheetJSCell(value, 'General'), w: plainText(value) };
    return isError(value) ? textCell(plainText(value)) : sheetJSCell(value, 'General');
  },
});
