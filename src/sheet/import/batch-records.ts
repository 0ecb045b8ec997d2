import type { Value } from '../model/cell-block.js';
import { noteShown } from '../model/record-keys.js';
import { blankRecordMaker, type SheetRecord } from '../model/records.js';
import { sheetData } from '../model/sheet-data.js';
import { Sheet } from '../model/sheet.js';
import type { Batch } from './check-sheet.js';
import type { Schema } from './schema/schema.js';

/** The records of a batch that a worker has checked. */
export function batchRecords({ rows, blocks, extras }: Batch, { fields }: Schema): SheetRecord[] {
  const names = fields.map(({ name }) => name);
  const blank = blankRecordMaker(names);
  const records = rows.map(blank);
  new Sheet(sheetData('', { blocks })).eachCell((record, field, value) => (records[record]![names[field]!] = value));
  for (const [record, field, extra] of extras) {
    if (typeof extra === 'string') noteShown(records[record]!, names[field]!, extra);
    else records[record]![names[field]!] = extra as Value;
  }
  return records;
}
