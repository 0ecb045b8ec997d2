import { BobbinError } from '../../common/errors.js';
import { timeSlices } from '../../common/time-slices.js';
import { lazily } from '../../pool/lazily.js';
import { say } from '../../sheet/formats/writing/phrases.js';
import { asRows, packRows, type RowInput } from '../../sheet/model/pack-rows.js';
import { keysOf } from '../../sheet/model/record-keys.js';
import { sheetData, type SheetData } from '../../sheet/model/sheet-data.js';
import type { Sheet } from '../../sheet/model/sheet.js';
import { Workbook } from '../../sheet/model/workbook.js';
import type { SheetJSLike } from '../from-sheetjs.js';

export type SheetInput = Sheet | Iterable<RowInput>;
export type WorkbookInput = Workbook | SheetInput | SheetJSLike;

export const DEFAULT_SHEET_NAME = 'Sheet1';
const RECORDS_PER_STEP = 2048;

const isRecord = (row: unknown): row is object =>
  typeof row === 'object' && row !== null && !Array.isArray(row) && !ArrayBuffer.isView(row);

/** Rows can only be read on the thread that holds them, so this pauses for the page as it goes. */
async function packSheet(
  input: Iterable<RowInput>,
  signal?: AbortSignal,
  first: readonly string[] = [],
): Promise<SheetData> {
  const pause = timeSlices(signal);
  const list: readonly RowInput[] = Array.isArray(input) ? input : [...input];
  const keys = new Set(isRecord(list[0]) ? first : []);
  for (let start = 0; isRecord(list[0]) && start < list.length; start += RECORDS_PER_STEP) {
    for (const row of list.slice(start, start + RECORDS_PER_STEP)) {
      if (isRecord(row)) for (const key of keysOf(row)) keys.add(key);
    }
    await pause();
  }
  const header = [...keys];
  const sheet = sheetData(DEFAULT_SHEET_NAME);
  for (const block of packRows(keys.size > 0 ? asRows([header, ...list], header) : asRows(list))) {
    sheet.blocks.push(block);
    await pause();
  }
  return keys.size > 0 ? { ...sheet, headerRow: 0 } : sheet;
}

/** Tells kinds by their shape: a workbook may come from another copy of the kit, or be wrapped in a proxy. */
export async function toWorkbook(
  input: WorkbookInput,
  signal?: AbortSignal,
  header?: readonly string[],
): Promise<Workbook> {
  if (typeof input === 'object' && input !== null) {
    if (Symbol.iterator in input) return new Workbook({ sheets: [await packSheet(input, signal, header)] });
    if ('sheetNames' in input && input.data) return new Workbook(input.data);
    if ('rowCount' in input && input.data) return new Workbook({ sheets: [input.data] });
    if ('SheetNames' in input) return (await lazily(import('../from-sheetjs.js'))).fromSheetJS(input);
  }
  throw new BobbinError('invalid-config', say('badData'));
}
