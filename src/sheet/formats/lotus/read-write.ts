import { ByteFile } from '../../../codecs/byte-file.js';
import { codePageOf } from '../../../codecs/encodings/code-pages.js';
import { encrypted } from '../../../codecs/errors.js';
import type { WorkbookData } from '../../model/sheet-data.js';
import type { Settings } from '../reading/options.js';
import { parseBytes, workbookData } from '../sheetjs/parse.js';
import { walkRecords } from '../sheetjs/records.js';
import type { SheetJSCell } from '../sheetjs/sheetjs-types.js';
import { sheetJSCell } from '../sheetjs/to-sheetjs.js';
import { sheetJSWriter, textCell } from '../sheetjs/write.js';
import { type Filled, plainText } from '../writing/storable.js';

const LOTUS_END = 0x01;
const LOTUS_PASSWORD = 0x4b;

export async function readLotus(file: ByteFile, { encoding }: Settings): Promise<WorkbookData> {
  const bytes = await file.read();
  walkRecords(bytes, (type, start) => {
    if (type === LOTUS_PASSWORD && start < 16) throw encrypted();
    return type === LOTUS_END && start > 4;
  });
  return workbookData(parseBytes(bytes, { codepage: codePageOf(encoding) }), bytes[2] === 2 ? 'wk1' : 'wk3');
}

const lotusCell = (value: Filled): SheetJSCell =>
  typeof value === 'number' ? { t: 'n', v: value } : textCell(plainText(value).replace(/[^\t\n\r -~]/gu, '?'));

export const writeWk1 = sheetJSWriter({
  cell: (value, code) => (value instanceof Date ? sheetJSCell(value, code) : lotusCell(value)),
});

export const writeWk3 = sheetJSWriter({ cell: lotusCell });
