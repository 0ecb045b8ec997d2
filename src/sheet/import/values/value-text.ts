import type { Value } from '../../model/cell-block.js';
import { plainDigits } from './digits.js';
import type { Notation } from '../schema/schema.js';
import type { Ambiguity } from './typing.js';

/** A record's value as text that the field reads back as the same value. */
export function valueText(value: Value, notation: Notation, reading: Ambiguity = {}): string {
  const { decimalChar = reading.commaDecimal ? ',' : '.', trueValues, falseValues } = notation;
  if (value === null) return '';
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return plainDigits(value).replace('.', decimalChar);
  if (typeof value === 'boolean') return (value ? trueValues : falseValues)[0] ?? String(value);
  return value instanceof Date ? value.toISOString().replace(/T.*/, '') : value.error;
}
