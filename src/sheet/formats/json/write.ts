import type { Value } from '../../model/cell-block.js';
import type { Header } from '../../model/header.js';
import { isBlank } from '../../model/records.js';
import { finite } from '../writing/storable.js';
import type { SpanWriter } from '../writing/write-span.js';

export interface JsonShape {
  header: Header;
  /** The row of the first record, which has no comma before it. */
  firstRecord?: number;
  /** By row and column, the values that cells merged from above give to the span's records. */
  merged?: Map<string, Value>;
}

/** Part of the array that `JSON.stringify(sheet.records())` gives, with a record a line. */
export const writeJson: SpanWriter = (sheet, input, losses) => {
  const { header, firstRecord, merged } = input.shape!;
  const keys = header.columns.map(({ key }) => `${JSON.stringify(key)}:`);
  let json = input.fromRow === 0 ? '[' : '';
  for (let row = Math.max(input.fromRow, header.row + 1); row < input.toRow; row++) {
    const values = header.columns.map(({ column }) => sheet.value(row, column));
    if (values.every(isBlank)) continue;
    const fields = values.map((own, index) => {
      const { column } = header.columns[index]!;
      const value = merged?.get(`${row} ${column}`) ?? own;
      return keys[index]! + JSON.stringify(value === null ? null : finite(value, row, column, losses));
    });
    json += `${row === firstRecord ? '' : ','}\n{${fields.join(',')}}`;
  }
  return new TextEncoder().encode(input.isLast ? `${json}\n]\n` : json);
};
