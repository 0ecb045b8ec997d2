import type { Header } from '../../../model/header.js';
import { isBlank } from '../../../model/records.js';
import type { Sheet } from '../../../model/sheet.js';
import type { Losses } from '../losses.js';
import { finite } from '../storable.js';
import type { TextInput } from './write-text.js';

export interface JsonShape {
  header: Header;
  /** The row of the first record, which has no comma before it. */
  firstRecord?: number;
}

/** Part of the array that `JSON.stringify(sheet.records())` gives, with a record a line. */
export function jsonRows(sheet: Sheet, input: TextInput, { header, firstRecord }: JsonShape, losses: Losses): string {
  const keys = header.columns.map(({ key }) => `${JSON.stringify(key)}:`);
  let json = input.fromRow === 0 ? '[' : '';
  for (let row = Math.max(input.fromRow, header.row + 1); row < input.toRow; row++) {
    const values = header.columns.map(({ column }) => sheet.value(row, column));
    if (values.every(isBlank)) continue;
    const fields = values.map((value, index) => {
      const { column } = header.columns[index]!;
      return keys[index]! + JSON.stringify(value === null ? null : finite(value, row, column, losses));
    });
    json += `${row === firstRecord ? '' : ','}\n{${fields.join(',')}}`;
  }
  return input.isLast ? `${json}\n]\n` : json;
}
