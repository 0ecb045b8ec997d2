import { sheetJSCell } from '../sheetjs/to-sheetjs.js';
import { sheetJSWriter, textCell } from '../sheetjs/write.js';
import { isError, plainText } from '../writing/storable.js';

export const writeNumbers = sheetJSWriter({
  // SheetJS writes no number formats here, but makes a date of any number that has a date's.
  cell: (value) => (isError(value) ? textCell(plainText(value)) : sheetJSCell(value, 'General', true)),
  prepare({ Sheets }, { template }) {
    // SheetJS cannot write a Numbers file with a hole for a row, nor read one that has an empty list of merges.
    for (const sheet of Object.values(Sheets)) {
      sheet['!data'] = Array.from(
        { length: Math.max(1, sheet['!data']!.length) },
        (_, row) => sheet['!data']![row] ?? [],
      );
      if (sheet['!merges']!.length === 0) delete sheet['!merges'];
    }
    return { numbers: template };
  },
});
