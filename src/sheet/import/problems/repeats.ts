import { comparable } from './constraints.js';
import { Fault } from './fault.js';
import { sayOfValue } from '../phrases.js';
import type { Schema, Typed } from '../schema/schema.js';

/** Finds the rows that repeat an earlier one in a key's fields. */
export class RepeatFinder {
  readonly fault: Fault;
  readonly #firstRows = new Map<unknown, number>();

  constructor(
    readonly key: readonly number[],
    { fields }: Schema,
  ) {
    const labels = key.map((field) => fields[field]!.label).join(', ');
    this.fault = new Fault(
      'unique',
      key.length > 1 ? sayOfValue('repeatedKey', { fields: labels }) : sayOfValue('repeated'),
    );
  }

  /** The earlier row with the same values. As in SQL, a key with an empty part is like no other. */
  earlierRow(row: number, values: readonly (Typed | null)[]): number | undefined {
    const parts = this.key.map((field) => values[field] ?? null);
    if (parts.includes(null)) return undefined;
    const identity = parts.length > 1 ? JSON.stringify(parts) : comparable(parts[0]!);
    const earlier = this.#firstRows.get(identity);
    if (earlier === undefined) this.#firstRows.set(identity, row);
    return earlier;
  }
}
