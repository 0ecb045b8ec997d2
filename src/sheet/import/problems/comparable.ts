import type { Typed } from '../schema/schema.js';

/** Equal dates, lists and objects are different objects. */
export function comparable(value: Typed): string | number | boolean {
  if (typeof value !== 'object') return value;
  return value instanceof Date ? value.getTime() : JSON.stringify(value);
}
