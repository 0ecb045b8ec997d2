import { Violation } from './violation.js';
import { wordFinder } from '../fold.js';
import { sayOfValue } from '../phrases.js';
import { type Bound, BOUNDS, type SchemaField, type Typed } from '../schema/schema.js';
import { valueText } from '../values/value-text.js';

/** More choices than this are counted in a message, not listed. */
const LISTED_CHOICES = 12;
/** One `@`, a domain with a dot, and nothing that separates addresses. Letters of any script are allowed. */
const EMAIL = /^[^\s@.,;:<>()[\]\\"]+(\.[^\s@.,;:<>()[\]\\"]+)*@([\p{L}\p{N}\p{M}-]+\.)+[\p{L}\p{N}\p{M}-]{2,}$/u;

const WITHIN: Record<Bound, (value: number, limit: number) => boolean> = {
  minimum: (value, limit) => value >= limit,
  maximum: (value, limit) => value <= limit,
  exclusiveMinimum: (value, limit) => value > limit,
  exclusiveMaximum: (value, limit) => value < limit,
};

export interface Constraint {
  passes: (value: Typed) => boolean;
  fault: Violation;
}

/** Equal dates are different objects. */
export function comparable(value: Typed): string | number | boolean {
  return value instanceof Date ? value.getTime() : value;
}

/** Gives a text the spelling that the field's `enum` has for it: `m` becomes `M`. */
export function choiceSpeller({ type, choices }: SchemaField): (value: Typed) => Typed {
  if (type !== 'string' || !choices) return (value) => value;
  const find = wordFinder(choices.map((choice) => [choice as string, choice] as const));
  return (value) => find(value as string) ?? value;
}

/** What a value has to pass by itself (Table Schema, “Field Constraints”), in the order of reporting. */
export function constraintsOf(field: SchemaField): Constraint[] {
  const { choices, email, pattern, example, minLength, maxLength } = field;
  const constraints: Constraint[] = [];
  const add = (code: string, phrase: Violation['phrase'], passes: Constraint['passes']): number =>
    constraints.push({ passes, fault: new Violation(code, phrase) });
  const length = (value: Typed): number => [...(value as string)].length;

  if (choices) {
    const allowed = new Set(choices.map(comparable));
    const phrase =
      choices.length > LISTED_CHOICES
        ? sayOfValue('notListed', { count: choices.length })
        : sayOfValue('notChoice', { choices: choices.map((choice) => valueText(choice, field)).join(', ') });
    add('enum', phrase, (value) => allowed.has(comparable(value)));
  }
  if (email) add('format', sayOfValue('notEmail'), (value) => EMAIL.test(value as string));
  if (minLength !== undefined) {
    add('min-length', sayOfValue('minLength', { count: minLength }), (value) => length(value) >= minLength);
  }
  if (maxLength !== undefined) {
    add('max-length', sayOfValue('maxLength', { count: maxLength }), (value) => length(value) <= maxLength);
  }
  if (pattern) {
    const phrase = example ? sayOfValue('patternLike', { example }) : sayOfValue('pattern');
    add('pattern', phrase, (value) => pattern.test(value as string));
  }
  for (const bound of BOUNDS) {
    const limit = field.bounds[bound];
    if (limit === undefined) continue;
    const phrase = sayOfValue(field.type === 'date' ? `${bound}Date` : bound, { limit: valueText(limit, field) });
    add(/minimum/i.test(bound) ? 'minimum' : 'maximum', phrase, (value) => WITHIN[bound](Number(value), Number(limit)));
  }
  return constraints;
}
