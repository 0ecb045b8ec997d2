import { ByteFile } from '../../../codecs/byte-file.js';
import { codePageOf } from '../../../codecs/encodings/code-pages.js';
import { encrypted } from '../../../codecs/errors.js';
import type { WorkbookData } from '../../model/sheet-data.js';
import type { Settings } from '../reading/options.js';
import { parseBytes, workbookData } from '../sheetjs/parse.js';
import { walkRecords } from '../sheetjs/records.js';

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
