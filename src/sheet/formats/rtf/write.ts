import { sheetJSWriter, textCell } from '../sheetjs/write.js';
import { plainText } from '../writing/storable.js';

function rtfText(given: string): string {
  return given.replace(/[^ -~]|[\\{}]/g, (character) => {
    if (character === '\n') return '\\line ';
    if (character === '\t') return '\\tab ';
    // The number is a signed 16-bit one, and the question mark stands in where it is not understood.
    return '\\{}'.includes(character) ? `\\${character}` : `\\u${(character.charCodeAt(0) << 16) >> 16}?`;
  });
}

export const writeRtf = sheetJSWriter({ cell: (value) => textCell(rtfText(plainText(value))) });
