import { sayOfValue } from '../phrases.js';
import type { Schema, Typed } from '../schema/schema.js';
import { comparable } from './constraints.js';
import { Violation } from './violation.js';

export function repeatViolation(key: readonly number[], { fields }: Schema): Violation {
  const labels = key.map((field) => fields[field]!.label).join(', ');
  return new Violation(
    'unique',
    key.length > 1 ? sayOfValue('repeatedKey', { fields: labels }) : sayOfValue('repeated'),
  );
}

/** Gives a function that, shown each row in turn, finds an earlier one with the same values in the key's fields. */
export function repeatFinder(key: readonly number[]): (row: number, values: (Typed | null)[]) => number | undefined {
  const firstRows = new Map<unknown, number>();
  return (row, values) => {
    const parts = key.map((field) => values[field] ?? null);
    // As in SQL, a key with an empty part is like no other (Table Schema, “uniqueKeys”).
    if (parts.includes(null)) return undefined;
    const identity = parts.length > 1 ? JSON.stringify(parts) : comparable(parts[0]!);
    const earlier = firstRows.get(identity);
    if (earlier === undefined) firstRows.set(identity, row);
    return earlier;
  };
}
