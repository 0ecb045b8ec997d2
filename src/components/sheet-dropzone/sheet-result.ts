import { inSlices } from '../../common/time-slices.js';
import { choosingRows, type ChosenRows, type RowOptions } from '../../sheet/import/rows/choose-rows.js';
import { type SheetRecord, sheetRecords } from '../../sheet/model/records.js';
import type { Sheet } from '../../sheet/model/sheet.js';
import type { ChangeDetail } from '../internal/importer/import-host.js';
import type { Importer } from '../internal/importer/importer.js';
import type { RecordTable } from './submission.js';

/** A sheet's records, and what became of its rows. */
export interface SheetResult extends ChosenRows {
  detail: ChangeDetail;
  table: RecordTable;
}

export function importedResult(importer: Importer): SheetResult {
  const { records, problems, rows, outline } = importer.session!.checked;
  return { ...outline.leftOut, rows, detail: { records, problems }, table: { keys: importer.fieldNames, records } };
}

/** Without a schema. Making 100,000 objects takes time, so it waits until someone asks for them. */
export async function plainResult(sheet: Sheet, options: RowOptions, signal: AbortSignal): Promise<SheetResult> {
  const header = sheet.header();
  const chosen = await inSlices(choosingRows(sheet, header, options), signal);
  const each = { [Symbol.iterator]: () => sheetRecords(sheet, header, chosen.rows) };
  let records: SheetRecord[] | undefined;
  const detail = {
    get records() {
      return (records ??= [...each]);
    },
    problems: [],
  };
  return { ...chosen, detail, table: { keys: header.columns.map(({ key }) => key), records: each } };
}
