import type { Notation, Typed } from '../schema/schema.js';
import { plainDigits } from './digits.js';
import type { Ambiguity } from './typing.js';

/** A record's value as text that the field reads back as the same value. */
export function valueText(value: Typed | null, notation: Notation, reading: Ambiguity = {}): string {
  const { decimalChar = reading.commaDecimal ? ',' : '.', trueValues, falseValues } = notation;
  if (value === null) return '';
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return plainDigits(value).replace('.', decimalChar);
  if (typeof value === 'boolean') return (value ? trueValues : falseValues)[0] ?? String(value);
  if (value instanceof Date) return value.toISOString().replace(notation.type === 'datetime' ? /(\.000)?Z/ : /T.*/, '');
  if (notation.type === 'list' && Array.isArray(value)) {
    return (value as Typed[])
      .map((item) => valueText(item, { ...notation, type: notation.itemType ?? 'string' }))
      .join(notation.delimiter ?? ',');
  }
  return notation.type !== 'object' && 'error' in value ? String(value.error) : JSON.stringify(value);
}
