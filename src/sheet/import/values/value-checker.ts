import type { ParsedField } from '../../model/parse-field.js';
import { sayOfValue } from '../phrases.js';
import { choiceFinder, type Constraint, constraintsOf } from '../problems/constraints.js';
import { Violation } from '../problems/violation.js';
import type { SchemaField, Typed } from '../schema/schema.js';
import { withAsciiDigits } from './digits.js';
import { type Ambiguity, type Caster, casterFor } from './typing.js';

const REQUIRED = new Violation('required', sayOfValue('required'));
/** Spaces, and the invisible marks that come with text copied from the web or a phone. */
const BLANK = /[\s\u200b\u200e\u200f\u202a-\u202e\u2060]/;

export function trimmed(text: string): string {
  const isPlain = (code: number): boolean => code > 32 && code < 128;
  if (isPlain(text.charCodeAt(0)) && isPlain(text.charCodeAt(text.length - 1))) return text;
  let start = 0;
  let end = text.length;
  while (start < end && BLANK.test(text[start]!)) start++;
  while (end > start && BLANK.test(text[end - 1]!)) end--;
  return text.slice(start, end);
}

/** Gives values a field's type, and checks each by itself. It knows no sheet. */
export class ValueChecker {
  /** What is wrong with the value that was checked last. */
  fault: Violation | undefined;
  /** Where that was a number with zeros before it, as the shirt numbers `07` and `00` are: that text. */
  padded: string | undefined;
  reading: Ambiguity = {};
  readonly caster: Caster;
  readonly #field: SchemaField;
  readonly #constraints: Constraint[];
  readonly #findChoice: ReturnType<typeof choiceFinder>;

  constructor(field: SchemaField, beforePattern?: (value: string) => void) {
    this.#field = field;
    this.caster = casterFor(field);
    this.#constraints = constraintsOf(field, beforePattern);
    this.#findChoice = choiceFinder(field);
  }

  isMissing(text: string): boolean {
    return text === '' || this.#field.missingValues.includes(text);
  }

  /** A text that cannot be given the field's type stays text, so that nothing is lost. */
  checkText(written: string): Typed | null {
    const text = trimmed(written);
    return this.check(this.typeText(text), text);
  }

  typeText(text: string, parsed?: ParsedField): Typed | Violation | null {
    return this.isMissing(text) ? null : (this.#findChoice?.(text) ?? this.caster.fromText(text, this.reading, parsed));
  }

  /** `text` is what stands in for a value that has not got its type. */
  check(typed: Typed | Violation | null, text: string): Typed | null {
    this.padded = this.fault = undefined;
    if (typed instanceof Violation) {
      // Someone who has mistyped a label needs the labels, not to be told that it is no number.
      this.fault = (this.#field.labels && this.#constraints[0]?.fault) || typed;
      return text;
    }
    if (typed === null) {
      if (this.#field.required) this.fault = REQUIRED;
      return null;
    }
    if (typeof typed === 'number' && text.length > 1 && /^0\d+$/.test(withAsciiDigits(text)))
      this.padded = withAsciiDigits(text);
    for (const { passes, fault } of this.#constraints) if (!this.fault && !passes(typed)) this.fault = fault;
    return typed;
  }
}
