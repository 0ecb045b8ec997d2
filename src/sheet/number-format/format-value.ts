import { format } from 'numfmt';
import type { Value } from '../cell-block.js';
import { defaultDateFormat, timeToSerial } from '../serial-dates.js';

/** A value as a spreadsheet program shows it under a number format. */
export function formatValue(value: Value, code = 'General'): string {
  if (value === null || typeof value === 'string') return value ?? '';
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (typeof value === 'number') return format(code, value, { throws: false });
  if (!(value instanceof Date)) return value.error;
  const time = value.getTime();
  return format(code === 'General' ? defaultDateFormat(time) : code, timeToSerial(time), { throws: false });
}
