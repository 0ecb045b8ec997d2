import { blockIndexFrom, cellIndex, FIRST_FIELD_KIND } from '../model/cell-block.js';
import { FieldKind } from '../model/fields.js';
import { type ParsedField, parseField } from '../model/parse-field.js';
import type { Sheet } from '../model/sheet.js';
import { choiceSpeller, type Constraint, constraintsOf } from './problems/constraints.js';
import { plainDigits } from './values/digits.js';
import { Fault } from './problems/fault.js';
import { sayOfValue } from './phrases.js';
import type { SchemaField, Typed } from './schema/schema.js';
import { type Habits, type Ambiguity, type TypedCell, type Typing, typingOf } from './values/typing.js';

const REQUIRED = new Fault('required', sayOfValue('required'));
const ERROR_CELL = new Fault('error-cell', sayOfValue('errorCell'));
/** Spaces, and the invisible marks that come with text copied from the web or a phone. */
const BLANK = /[\s\u200b\u200e\u200f\u202a-\u202e\u2060]/;

export interface FieldSource {
  sheet: Sheet;
  column: number | null;
  /** The rows that give a record. */
  rows: readonly number[];
  habits: Habits;
  edits: ReadonlyMap<number, string>;
  /** What the visitor has settled. */
  reading: Ambiguity;
}

function trimmed(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && BLANK.test(text[start]!)) start++;
  while (end > start && BLANK.test(text[end - 1]!)) end--;
  return text.slice(start, end);
}

/** What a text file's field looks like, where that is a number, date or boolean. Its value is only the reader's judgement. */
function parsedField({ data: { blocks } }: Sheet, row: number, column: number): ParsedField | undefined {
  const block = blocks[blockIndexFrom(blocks, row)]!;
  const cell = cellIndex(block, row, column);
  const field = block.kinds[cell]!;
  return field >= FIRST_FIELD_KIND && field <= FieldKind.Boolean ? { field, number: block.numbers[cell]! } : undefined;
}

/** Reads one field's cells as values of its type, and checks each. */
export class FieldReader {
  /** What is wrong with the value that was read last. */
  fault: Fault | undefined;
  readonly reading: Ambiguity;
  readonly #field: SchemaField;
  readonly #source: FieldSource;
  readonly #typing: Typing;
  readonly #constraints: Constraint[];
  readonly #spell: (value: Typed) => Typed;

  constructor(field: SchemaField, source: FieldSource) {
    this.#field = field;
    this.#source = source;
    this.#typing = typingOf(field);
    this.#constraints = constraintsOf(field);
    this.#spell = choiceSpeller(field);
    this.reading = { ...this.#typing.settle?.(this.#kinds(), source.habits), ...source.reading };
  }

  /** A cell that cannot be given the field's type stays text, so that nothing is lost. */
  read(row: number): Typed | null {
    const typed = this.#typed(row);
    if (typed instanceof Fault) {
      this.fault = typed;
      return this.#written(row);
    }
    if (typed === null) {
      this.fault = this.#field.required ? REQUIRED : undefined;
      return null;
    }
    const value = this.#spell(typed);
    this.fault = this.#constraints.find(({ passes }) => !passes(value))?.fault;
    return value;
  }

  #typed(row: number): Typed | Fault | null {
    const { sheet, column, edits } = this.#source;
    const edit = edits.get(row);
    if (edit !== undefined) return this.#fromText(edit);
    if (column === null) return null;
    const value = sheet.value(row, column);
    if (value === null) return null;
    if (typeof value === 'string') return this.#fromText(value);
    if (typeof value === 'object' && !(value instanceof Date)) return this.#isMissing(value.error) ? null : ERROR_CELL;

    const cell = { value, text: () => sheet.text(row, column), format: () => sheet.numberFormat(row, column) };
    const parsed = parsedField(sheet, row, column);
    return parsed ? this.#fromField(cell, parsed) : this.#fromCell(cell);
  }

  #fromText(written: string, parsed?: ParsedField): Typed | Fault | null {
    const text = trimmed(written);
    return text === '' || this.#isMissing(text) ? null : this.#typing.fromText(text, this.reading, parsed);
  }

  /** The file's reader decides only what is still open: it has seen the other columns, and its own `locale`. */
  #fromField(cell: TypedCell, parsed: ParsedField): Typed | Fault | null {
    const typed = this.#fromText(cell.text(), parsed);
    if (!(typed instanceof Fault && typed.code.startsWith('ambiguous'))) return typed;
    // It takes `2.000` for decimals where nothing speaks against that, but an integer field does.
    if (this.#field.type === 'integer' && cell.value !== parsed.number) return typed;
    return this.#typing.fromValue(cell, this.reading);
  }

  #fromCell(cell: TypedCell): Typed | Fault | null {
    const mayBeMissing = this.#field.missingValues.length > 0;
    if (mayBeMissing && (this.#isMissing(String(cell.value)) || this.#isMissing(cell.text().trim()))) return null;
    return this.#typing.fromValue(cell, this.reading);
  }

  #isMissing(text: string): boolean {
    return this.#field.missingValues.includes(text);
  }

  #written(row: number): string {
    const { sheet, column, edits } = this.#source;
    const value = edits.get(row) ?? sheet.value(row, column!);
    if (typeof value === 'string') return trimmed(value);
    // A number's format could hide what is wrong with it: 7.5 may be shown as 8.
    if (typeof value === 'number' && !parsedField(sheet, row, column!)) return plainDigits(value);
    return trimmed(sheet.text(row, column!));
  }

  /** Fixes are left out, so that mending or deleting one row never changes what another means. */
  #kinds(): Map<number, string> {
    const { sheet, column, rows } = this.#source;
    const kinds = new Map<number, string>();
    if (column === null) return kinds;
    for (const row of rows) {
      const value = sheet.value(row, column);
      const known = value === null ? undefined : parsedField(sheet, row, column);
      if (known ? kinds.has(known.field) : typeof value !== 'string') continue;
      const text = trimmed(typeof value === 'string' ? value : sheet.text(row, column));
      const parsed = known ?? parseField(this.#typing.bare?.(text) ?? text);
      if (parsed && !kinds.has(parsed.field) && !this.#isMissing(text)) kinds.set(parsed.field, text);
    }
    return kinds;
  }
}
