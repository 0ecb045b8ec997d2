// The rules that compare a record with the others: keys that must not repeat, and values that must occur elsewhere.
import { shownText } from '../../model/record-keys.js';
import type { SheetRecord } from '../../model/records.js';
import { sayOfValue } from '../phrases.js';
import type { Schema } from '../schema/schema.js';
import { valueText } from '../values/value-text.js';
import { comparable } from './comparable.js';
import type { Issue } from './issue.js';
import { Violation } from './violation.js';

const RECORDS_PER_STEP = 4096;

export interface Table {
  schema: Schema;
  records: readonly SheetRecord[];
  rows: readonly number[];
}

/** A rule, with the fields that it reads. Its issues are on the first of those. */
export interface Relation {
  fields: number[];
  /** It yields now and then, so that a page can pause. */
  check: (table: Table) => Generator<void, Issue[]>;
}

/** `undefined` where a part is empty: as in SQL, such a key is like no other (Table Schema, “uniqueKeys”). */
function identityOf(record: SheetRecord, names: string[]): unknown {
  const partOf = (name: string): unknown => {
    const value = record[name] ?? null;
    // A team can have both a 0 and a 00.
    return value === null ? undefined : value === 0 ? (shownText(record, name) ?? 0) : comparable(value);
  };
  if (names.length === 1) return partOf(names[0]!);
  const parts = names.map(partOf);
  return parts.includes(undefined) ? undefined : JSON.stringify(parts);
}

export function relationsOf({ fields, keys, references }: Schema): Relation[] {
  const namesOf = (key: number[]): string[] => key.map((field) => fields[field]!.name);
  const labelsOf = (key: number[]): string => key.map((field) => fields[field]!.label).join(', ');
  const issueAt = ({ records, rows }: Table, index: number, [field]: number[], fault: Violation): Issue => {
    const [record, { name }] = [records[index]!, fields[field!]!];
    return {
      row: rows[index]!,
      field: field!,
      fault,
      text: shownText(record, name) ?? valueText(record[name] ?? null, fields[field!]!),
    };
  };
  /** By identity, the index of the first record that has it. */
  function* firstsOf(
    { records }: Table,
    key: number[],
    onRepeat?: (index: number, first: number) => void,
  ): Generator<void, Map<unknown, number>> {
    const [firsts, names] = [new Map<unknown, number>(), namesOf(key)];
    for (let index = 0; index < records.length; index++) {
      if (index % RECORDS_PER_STEP === 0) yield;
      const identity = identityOf(records[index]!, names);
      const first = firsts.get(identity);
      if (first !== undefined) onRepeat?.(index, first);
      else if (identity !== undefined) firsts.set(identity, index);
    }
    return firsts;
  }

  const unique = keys.map((key): Relation => ({
    fields: key,
    *check(table) {
      const fault = new Violation(
        'unique',
        sayOfValue(key.length > 1 ? 'repeatedKey' : 'repeated', key.length > 1 ? { fields: labelsOf(key) } : {}),
      );
      const issues: Issue[] = [];
      yield* firstsOf(table, key, (index, first) =>
        issues.push({ ...issueAt(table, index, key, fault), otherRow: table.rows[first] }),
      );
      return issues;
    },
  }));
  const referring = references.map(({ from, to }): Relation => ({
    fields: [...from, ...to],
    *check(table) {
      const fault = new Violation('foreign-key', sayOfValue('noTarget', { fields: labelsOf(to) }));
      const [targets, names, issues] = [yield* firstsOf(table, to), namesOf(from), [] as Issue[]];
      for (const [index, record] of table.records.entries()) {
        if (index % RECORDS_PER_STEP === 0) yield;
        const identity = identityOf(record, names);
        if (identity !== undefined && !targets.has(identity)) issues.push(issueAt(table, index, from, fault));
      }
      return issues;
    },
  }));
  return [...unique, ...referring];
}
