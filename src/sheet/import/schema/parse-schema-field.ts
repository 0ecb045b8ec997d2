import type { Warning } from '../../../common/errors.js';
import { normaliseValue } from '../fold.js';
import { Violation } from '../problems/violation.js';
import { isDatePattern } from '../values/date-pattern.js';
import { magnitude } from '../values/periods.js';
import { casterFor } from '../values/typing.js';
import { parsePattern } from './parse-pattern.js';
import type { SchemaPart } from './schema-part.js';
import { BOUNDS, FIELD_TYPES, type FieldType, type Notation, type SchemaField, type Typed } from './schema.js';

const RULES = ['name', 'title', 'aliases', 'type', 'format', 'constraints', 'missingValues', 'categories', 'useLink'];
const TYPE_RULES = ['decimalChar', 'groupChar', 'bareNumber', 'trueValues', 'falseValues', 'delimiter', 'itemType'];
const LENGTHS = ['minLength', 'maxLength'];
const CONSTRAINTS = ['required', 'unique', 'enum', 'pattern', ...LENGTHS, ...BOUNDS];
const ORDERED: FieldType[] = ['integer', 'number', 'date', 'datetime', 'time', 'year', 'yearmonth', 'duration'];
const COLLECTIONS: FieldType[] = ['string', 'list', 'array', 'object', 'geojson'];
/** Besides `default` (Table Schema, “Types and Formats”). */
const FORMATS: Partial<Record<FieldType, string[]>> = {
  string: ['email', 'uri', 'uuid', 'binary'],
  geopoint: ['array', 'object'],
  geojson: ['topojson'],
};

function constraintsFor(type: FieldType): string[] {
  const own = [
    type === 'string' && ['pattern'],
    ORDERED.includes(type) && BOUNDS,
    COLLECTIONS.includes(type) && LENGTHS,
  ];
  return ['required', 'unique', 'enum', ...own.flatMap((names) => names || [])];
}

/** A rule that cannot be checked is added to `warnings`. */
export function parseSchemaField(
  entry: SchemaPart,
  missingValues: string[],
  warnings: Warning[],
): SchemaField & { unique: boolean } {
  const name = entry.get('name').filled();
  const field = entry.renamed(name);
  field.refuseNearMisses(
    [...RULES.slice(2), ...TYPE_RULES, ...RULES.slice(0, 2).filter((key) => key in field.object())],
    CONSTRAINTS,
  );
  const notation = parseNotation(field);
  const constraints = field.section('constraints');
  const applying = constraintsFor(notation.type);
  constraints.refuseNearMisses(CONSTRAINTS);
  warnings.push(...constraints.otherKeys(applying).map((key) => constraints.get(key).unchecked()));
  const constraint = <Parsed>(key: string, parse: (part: SchemaPart) => Parsed): Parsed | undefined =>
    applying.includes(key) ? constraints.get(key).optional(parse) : undefined;
  const typed = (part: SchemaPart): Typed => parseValue(part, notation);
  const patterns = constraint('pattern', parsePattern);
  if (patterns?.length === 0) warnings.push(constraints.get('pattern').unchecked());
  const example = field.get('example').value;
  const parsed = {
    ...notation,
    name,
    label: field.note('title')?.trim() || name,
    description: field.note('description'),
    example: typeof example === 'string' || typeof example === 'number' ? String(example) : undefined,
    aliases: field.texts('aliases') ?? [],
    missingValues: parseMissingValues(field) ?? missingValues,
    required: constraints.flag('required') ?? false,
    unique: constraints.flag('unique') ?? false,
    useLink: field.flag('useLink') ?? false,
    ...parseChoices(
      field,
      constraint('enum', (part) => part.filledList(typed)),
      typed,
    ),
    patterns: patterns?.length ? patterns : undefined,
    minLength: constraint('minLength', () => constraints.count('minLength')),
    maxLength: constraint('maxLength', () => constraints.count('maxLength')),
    bounds: Object.fromEntries(BOUNDS.map((bound) => [bound, constraint(bound, typed)])) as SchemaField['bounds'],
  };
  const { minimum, maximum } = parsed.bounds;
  if (parsed.minLength! > parsed.maxLength!) constraints.get('minLength').fail('crossed', { other: 'maxLength' });
  if (minimum !== undefined && maximum !== undefined && magnitude(minimum) > magnitude(maximum)) {
    constraints.get('minimum').fail('crossed', { other: 'maximum' });
  }
  return parsed;
}

function parseChoices(
  field: SchemaPart,
  allowed: Typed[] | undefined,
  typed: (part: SchemaPart) => Typed,
): Pick<SchemaField, 'choices' | 'labels'> {
  const category = (item: SchemaPart): { value: Typed; label?: string } =>
    item.value && typeof item.value === 'object'
      ? { value: typed(item.get('value')), label: item.note('label') }
      : { value: typed(item) };
  const categories = field.get('categories').optional((part) => part.list(category));
  if (!categories?.length) return { choices: allowed };
  const kept = categories.filter(({ value }) => allowed?.includes(value) ?? true);
  return { choices: kept.map(({ value }) => value), labels: kept.map(({ label }) => label) };
}

export function parseMissingValues(owner: SchemaPart): string[] | undefined {
  const entry = (item: SchemaPart): string =>
    (item.value && typeof item.value === 'object' ? item.get('value') : item).string().trim();
  return owner.get('missingValues').optional((part) => part.list(entry).filter(Boolean));
}

function parseNotation(field: SchemaPart): Notation {
  const type = field.get('type').optional((part) => part.oneOf(FIELD_TYPES)) ?? 'string';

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

  const format = field.get('format').optional((part) => parseFormat(part, type));
  const bareNumber = field.flag('bareNumber') ?? true;
  const itemType = field
    .get('itemType')
    .optional((part) => part.oneOf(FIELD_TYPES.slice(0, FIELD_TYPES.indexOf('list'))));
  const delimiter = field.text('delimiter');
  return { type, ...format, decimalChar, groupChar, bareNumber, trueValues, falseValues, itemType, delimiter };
}

function parseMark(part: SchemaPart): string | undefined {
  return /^[^\d+-]?$/.test(part.string()) ? part.string() || undefined : part.fail('notMark');
}

function parseFormat(part: SchemaPart, type: FieldType): Pick<Notation, 'format' | 'datePattern'> {
  const format = part.string().replace(/^fmt:/, '');
  if (format === 'default' || format === 'any' || format === '') return {};
  if (!['date', 'datetime', 'time', 'year', 'yearmonth'].includes(type))
    return { format: part.oneOf(['default', ...(FORMATS[type] ?? [])]) };
  return isDatePattern(format, type) ? { datePattern: format } : part.fail('badDatePattern', { value: format });
}

/** A bound or an entry of `enum`: a JSON value of the field's type, or text that the field would accept. */
function parseValue(part: SchemaPart, notation: Notation): Typed {
  const { value } = part;
  const { fromText, fromValue } = casterFor(notation);
  let typed: Typed | Violation | undefined;
  if (typeof value === 'string') typed = fromText(value, {});
  else if (value && typeof value === 'object' && !(value instanceof Date) && notation.type !== 'string') {
    typed = fromText(
      notation.type === 'list' && Array.isArray(value) ? value.join(notation.delimiter ?? ',') : JSON.stringify(value),
      {},
    );
  } else if (typeof value === 'number' || typeof value === 'boolean' || value instanceof Date) {
    typed = fromValue({ value, text: () => String(value), format: () => 'General' }, {});
  }
  if (typed !== undefined && !(typed instanceof Violation)) return typed;
  return part.fail('wrongType', { value: String(JSON.stringify(value)), type: notation.type });
}
