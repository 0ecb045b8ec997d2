import type { localeHabits, ParsedField } from '../../model/parse-field.js';
import { booleanTyping } from './booleans.js';
import { dateTyping } from './dates.js';
import type { Fault } from '../problems/fault.js';
import { numberTyping } from './numbers.js';
import type { FieldType, Notation, Typed } from '../schema/schema.js';
import { stringTyping } from './strings.js';

/** What a text such as `03/04/2025` or `1,234` leaves open. */
export interface Ambiguity {
  dayFirst?: boolean;
  commaDecimal?: boolean;
  /** A time of day may be left out of a date. */
  dropTime?: boolean;
}

/** A cell that a spreadsheet program has already given a type. */
export interface TypedCell {
  value: number | boolean | Date;
  text: () => string;
  format: () => string;
}

export type Habits = ReturnType<typeof localeHabits>;

/** How cells become values of one type. */
export interface Typing {
  /** `text` is trimmed, and not empty. `parsed` saves parsing it again, where the file's reader has done that. */
  fromText: (text: string, reading: Ambiguity, parsed?: ParsedField) => Typed | Fault;
  fromValue: (cell: TypedCell, reading: Ambiguity) => Typed | Fault;
  /** What a column settles, or else the locale. `kinds` has a sample of each kind of `Field` among its texts. */
  settle?: (kinds: ReadonlyMap<number, string>, habits: Habits) => Ambiguity;
  /** Takes off what is around a value, such as a currency. */
  bare?: (text: string) => string;
}

const TYPINGS: Record<FieldType, (notation: Notation) => Typing> = {
  string: stringTyping,
  integer: numberTyping,
  number: numberTyping,
  boolean: booleanTyping,
  date: dateTyping,
};

export function typingOf(notation: Notation): Typing {
  return TYPINGS[notation.type](notation);
}
