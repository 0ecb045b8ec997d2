import { messageOf } from '../../../common/errors.js';
import { isDatePattern } from '../values/date-pattern.js';
import { Violation } from '../problems/violation.js';
import { normaliseValue } from '../fold.js';
import { BOUNDS, FIELD_TYPES, type FieldType, type Notation, type SchemaField, type Typed } from './schema.js';
import type { SchemaPart } from './schema-part.js';
import { casterFor } from '../values/typing.js';

const RULES = ['name', 'title', 'aliases', 'type', 'format', 'constraints', 'missingValues'];
const NOTES = ['description', 'example', 'rdfType'];
const CONSTRAINTS = ['required', 'unique', 'enum'];
const NUMERIC = { rules: ['decimalChar', 'groupChar', 'bareNumber'], constraints: BOUNDS };
/** What each type allows besides (Table Schema, “Types and Formats” and “Field Constraints”). */
const ALLOWED: Record<FieldType, { rules: readonly string[]; constraints: readonly string[] }> = {
  string: { rules: [], constraints: ['pattern', 'minLength', 'maxLength'] },
  integer: NUMERIC,
  number: NUMERIC,
  boolean: { rules: ['trueValues', 'falseValues'], constraints: [] },
  date: { rules: [], constraints: BOUNDS },
};

/** What JavaScript's lenient syntax would take for plain characters: `\i`, `\p{…}`, `[a-z-[aeiou]]`, `[[:alpha:]]`. */
const FOREIGN_SYNTAX = /\\[^\W\d_bBdDsSwWfnrtvxu]|-\[[^\]]*\]\]|\[\[:/;

export function parseSchemaField(entry: SchemaPart, missingValues: string[]): SchemaField & { unique: boolean } {
  const name = entry.get('name').filled();
  const field = entry.renamed(name);
  const notation = parseNotation(field);
  const constraints = field.section('constraints');
  constraints.allowOnly([...CONSTRAINTS, ...ALLOWED[notation.type].constraints]);
  const typed = (part: SchemaPart): Typed => parseValue(part, notation);
  const bounds = BOUNDS.map((bound) => [bound, constraints.get(bound).optional(typed)]);
  const example = field.get('example').value;

  const parsed = {
    ...notation,
    name,
    label: field.text('title')?.trim() || name,
    description: field.text('description'),
    example: typeof example === 'string' || typeof example === 'number' ? String(example) : undefined,
    aliases: field.texts('aliases') ?? [],
    missingValues: parseMissingValues(field) ?? missingValues,
    required: constraints.flag('required') ?? false,
    unique: constraints.flag('unique') ?? false,
    email: field.text('format') === 'email',
    choices: constraints.get('enum').optional((part) => part.filledList(typed)),
    pattern: constraints.get('pattern').optional(parseRegExp),
    minLength: constraints.count('minLength'),
    maxLength: constraints.count('maxLength'),
    bounds: Object.fromEntries(bounds) as SchemaField['bounds'],
  };
  if (parsed.minLength! > parsed.maxLength!) constraints.get('minLength').fail('crossed', { other: 'maxLength' });
  if (parsed.bounds.minimum! > parsed.bounds.maximum!) constraints.get('minimum').fail('crossed', { other: 'maximum' });
  return parsed;
}

export function parseMissingValues(owner: SchemaPart): string[] | undefined {
  const entry = (item: SchemaPart): string =>
    (item.value && typeof item.value === 'object' ? item.get('value') : item).string().trim();
  return owner.get('missingValues').optional((part) => part.list(entry).filter(Boolean));
}

function parseNotation(field: SchemaPart): Notation {
  const type = field.get('type').optional((part) => part.oneOf(FIELD_TYPES)) ?? 'string';
  field.allowOnly([...RULES, ...ALLOWED[type].rules], NOTES);
  const groupChar = field.get('groupChar').optional(parseMark);
  const decimalChar = field.get('decimalChar').optional(parseMark) ?? (groupChar && (groupChar === '.' ? ',' : '.'));
  if (groupChar && groupChar === decimalChar) field.get('groupChar').fail('repeated', { value: groupChar });

  const [ownTrue, ownFalse] = [field.texts('trueValues'), field.texts('falseValues')];
  const unclaimed = (words: string[], claimed: string[] = []): string[] =>
    words.filter((word) => !claimed.map(normaliseValue).includes(word));
  const trueValues = ownTrue ?? unclaimed(['true', 'yes', 'y', '1'], ownFalse);
  const falseValues = ownFalse ?? unclaimed(['false', 'no', 'n', '0'], ownTrue);
  const both = trueValues.find((word) => falseValues.includes(word));
  if (both) field.get('falseValues').fail('repeated', { value: both });

  const datePattern = field.get('format').optional((part) => parseFormat(part, type));
  const bareNumber = field.flag('bareNumber') ?? true;
  return { type, datePattern, decimalChar, groupChar, bareNumber, trueValues, falseValues };
}

function parseMark(part: SchemaPart): string | undefined {
  return /^[^\d+-]?$/.test(part.string()) ? part.string() || undefined : part.fail('notMark');
}

/** Gives a date's pattern, where the format is one. */
function parseFormat(part: SchemaPart, type: FieldType): string | undefined {
  if (type !== 'date') return void part.oneOf(type === 'string' ? ['default', 'email'] : ['default']);
  const format = part.string().replace(/^fmt:/, '');
  if (format === 'default' || format === 'any') return undefined;
  return isDatePattern(format) ? format : part.fail('badDatePattern', { value: format });
}

/** As in XML Schema, a pattern has to match the whole value (Table Schema, “Field Constraints”: `pattern`). */
function parseRegExp(part: SchemaPart): RegExp {
  const source = part.string();
  const compile = (flags: string): RegExp => new RegExp(`^(?:${new RegExp(source, flags).source})$`, flags);
  let reason: string | undefined;
  // Unicode syntax refuses harmless spellings such as `\@` and `[\w-.]`.
  for (const flags of FOREIGN_SYNTAX.test(source) ? ['u'] : ['u', '']) {
    try {
      return compile(flags);
    } catch (error) {
      reason = messageOf(error);
    }
  }
  return part.fail('badPattern', { reason: reason! });
}

/** A bound or an entry of `enum`: a JSON value of the field's type, or text that the field would accept. */
function parseValue(part: SchemaPart, notation: Notation): Typed {
  const { value } = part;
  const { fromText, fromValue } = casterFor(notation);
  let typed: Typed | Violation | undefined;
  if (typeof value === 'string') typed = fromText(value, {});
  else if (typeof value === 'number' || typeof value === 'boolean' || value instanceof Date) {
    typed = fromValue({ value, text: () => String(value), format: () => 'General' }, {});
  }
  if (typed !== undefined && !(typed instanceof Violation)) return typed;
  return part.fail('wrongType', { value: String(JSON.stringify(value)), type: notation.type });
}
