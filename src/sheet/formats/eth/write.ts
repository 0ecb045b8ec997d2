import { sheetJSCell } from '../sheetjs/to-sheetjs.js';
import { sheetJSWriter, textCell } from '../sheetjs/write.js';
import { isError, plainText } from '../writing/storable.js';

export const writeEth = sheetJSWriter({
  cell: (value, code) =>
    isError(value)
      ? textCell(plainText(value))
      : { ...sheetJSCell(value, code, true), w: plainText(value).replaceAll(':', '\\c') },
});
