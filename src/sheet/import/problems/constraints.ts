import { wordFinder } from '../fold.js';
import { sayOfValue } from '../phrases.js';
import { type Bound, BOUNDS, type SchemaField, type Typed } from '../schema/schema.js';
import { magnitude } from '../values/periods.js';
import { valueText } from '../values/value-text.js';
import { comparable } from './comparable.js';
import { Violation } from './violation.js';

/** More choices than this are counted in a message, not listed. */
const LISTED_CHOICES = 12;
/** One `@`, a domain with a dot, and nothing that separates addresses. Letters of any script are allowed. */
const EMAIL = /^[^\s@.,;:<>()[\]\\"]+(\.[^\s@.,;:<>()[\]\\"]+)*@([\p{L}\p{N}\p{M}-]+\.)+[\p{L}\p{N}\p{M}-]{2,}$/u;

const FORMATS: Record<string, [shape: RegExp, example: string]> = {
  email: [EMAIL, ''],
  uri: [/^[a-z][a-z\d+.-]*:[^\s<>"]+$/i, 'https://example.org'],
  uuid: [/^(urn:uuid:)?\{?[\da-f]{8}(-?[\da-f]{4}){3}-?[\da-f]{12}\}?$/i, '123e4567-e89b-12d3-a456-426614174000'],
  binary: [/^(?=(?:[^]{4})*$)[A-Za-z\d+/]*={0,2}$/, 'Qm9iYmlu'],
};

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

/** Gives a text the spelling that the field's `enum` has for it: `m` becomes `M`, and a category's label its value. */
export function choiceFinder({
  type,
  choices,
  labels,
}: SchemaField): ((text: string) => Typed | undefined) | undefined {
  if (!choices || (type !== 'string' && !labels)) return undefined;
  const byValue = wordFinder(type === 'string' ? choices.map((choice) => [choice as string, choice] as const) : []);
  const byLabel = wordFinder(choices.flatMap((choice, at) => (labels?.[at] ? [[labels[at], choice] as const] : [])));
  const isValue = new Set(choices.map(String));
  return (text) => byValue(text) ?? (isValue.has(text) ? undefined : byLabel(text));
}

/** What a value has to pass by itself (Table Schema, “Field Constraints”), in the order of reporting. */
export function constraintsOf(field: SchemaField, beforePattern?: (value: string) => void): Constraint[] {
  const { choices, labels, format, patterns, example, minLength, maxLength } = field;
  const constraints: Constraint[] = [];
  const add = (code: string, phrase: Violation['phrase'], passes: Constraint['passes']): number =>
    constraints.push({ passes, fault: new Violation(code, phrase) });
  const length = (value: Typed): number =>
    (typeof value === 'string' ? value.replace(/[\udc00-\udfff]/g, '') : Object.keys(value)).length;
  const counted = field.type === 'string' ? 'Length' : 'Items';

  if (choices) {
    const allowed = new Set(choices.map(comparable));
    const phrase =
      choices.length > LISTED_CHOICES
        ? sayOfValue('notListed', { count: choices.length })
        : sayOfValue('notChoice', {
            choices: choices.map((choice, at) => labels?.[at] ?? valueText(choice, field)).join(', '),
          });
    add('enum', phrase, (value) => allowed.has(comparable(value)));
  }
  const [shape, like = ''] = (field.type === 'string' && FORMATS[format ?? '']) || [];
  if (shape)
    add('format', sayOfValue(like ? 'notLike' : 'notEmail', { example: like }), (value) => shape.test(value as string));
  if (minLength !== undefined) {
    add('min-length', sayOfValue(`min${counted}`, { count: minLength }), (value) => length(value) >= minLength);
  }
  if (maxLength !== undefined) {
    add('max-length', sayOfValue(`max${counted}`, { count: maxLength }), (value) => length(value) <= maxLength);
  }
  if (patterns) {
    const phrase = example ? sayOfValue('patternLike', { example }) : sayOfValue('pattern');
    add('pattern', phrase, (value) => {
      beforePattern?.(value as string);
      return patterns.some((pattern) => pattern.test(value as string));
    });
  }
  for (const bound of BOUNDS) {
    const limit = field.bounds[bound];
    if (limit === undefined) continue;
    const phrase = sayOfValue(/date|time|year/.test(field.type) ? `${bound}Date` : bound, {
      limit: valueText(limit, field),
    });
    add(/minimum/i.test(bound) ? 'minimum' : 'maximum', phrase, (value) =>
      WITHIN[bound](magnitude(value), magnitude(limit)),
    );
  }
  return constraints;
}
