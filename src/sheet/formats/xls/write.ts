import { byteString } from '../../../codecs/encodings/encode.js';
import { sheetJSCell } from '../sheetjs/to-sheetjs.js';
import { renameSheets, sheetJSWriter } from '../sheetjs/write.js';
import { legalSheetNames } from '../writing/sheet-names.js';

export const writeXls = sheetJSWriter();

export const writeEarlyXls = sheetJSWriter({
  // Text is in a code page, and SheetJS writes each character that it is given as one byte.
  cell: (value, code, encoder) =>
    sheetJSCell(typeof value === 'string' ? byteString(value, encoder, 255) : value, byteString(code, encoder, 255)),
  prepare(book, { encoder }) {
    renameSheets(
      book,
      legalSheetNames(book.SheetNames.map(encoder.kept)).map((name) => byteString(name, encoder)),
    );
    return { bookSST: false };
  },
});
