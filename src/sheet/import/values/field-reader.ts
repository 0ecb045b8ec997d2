import { FIRST_FIELD_KIND } from '../../model/cell-block.js';
import { FieldKind } from '../../model/fields.js';
import { type LocaleConventions, type ParsedField, parseField } from '../../model/parse-field.js';
import { readCell } from '../../model/read-cell.js';
import type { Sheet } from '../../model/sheet.js';
import { sayOfValue } from '../phrases.js';
import { choiceSpeller, type Constraint, constraintsOf } from '../problems/constraints.js';
import { Violation } from '../problems/violation.js';
import type { SchemaField, Typed } from '../schema/schema.js';
import { plainDigits, withAsciiDigits } from './digits.js';
import { type Ambiguity, type Caster, casterFor, type TypedCell } from './typing.js';

const REQUIRED = new Violation('required', sayOfValue('required'));
const ERROR_CELL = new Violation('error-cell', sayOfValue('errorCell'));
/** Spaces, and the invisible marks that come with text copied from the web or a phone. */
const BLANK = /[\s\u200b\u200e\u200f\u202a-\u202e\u2060]/;

export interface FieldSource {
  sheet: Sheet;
  column: number | null;
  /** The rows that give a record. */
  rows: readonly number[];
  valueRow: (row: number, column: number) => number;
  locale: LocaleConventions;
  edits: ReadonlyMap<number, string>;
  /** How the visitor said that the column is written. */
  reading: Ambiguity;
}

function trimmed(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && BLANK.test(text[start]!)) start++;
  while (end > start && BLANK.test(text[end - 1]!)) end--;
  return text.slice(start, end);
}

/** What a text file's field looks like by itself, where that is a number, date or boolean. Its value is only a guess. */
function parsedField({ data }: Sheet, row: number, column: number): ParsedField | undefined {
  return readCell(data, row, column, ({ kinds, numbers }, cell) => {
    const field = kinds[cell]!;
    return field >= FIRST_FIELD_KIND && field <= FieldKind.Boolean ? { field, number: numbers[cell]! } : undefined;
  });
}

/** Reads one field's cells as values of its type, and checks each. */
export class FieldReader {
  /** What is wrong with the value that was read last. */
  fault: Violation | undefined;
  readonly reading: Ambiguity;
  readonly #field: SchemaField;
  readonly #source: FieldSource;
  readonly #caster: Caster;
  readonly #constraints: Constraint[];
  readonly #spell: (value: Typed) => Typed;

  constructor(field: SchemaField, source: FieldSource) {
    this.#field = field;
    this.#source = source;
    this.#caster = casterFor(field);
    this.#constraints = constraintsOf(field);
    this.#spell = choiceSpeller(field);
    this.reading = { ...this.#caster.infer?.(this.#samples(), source.locale), ...source.reading };
  }

  /** A cell that cannot be given the field's type stays text, so that nothing is lost. */
  read(row: number): Typed | null {
    const typed = this.#typed(row);
    if (typed instanceof Violation) {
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

  /** For a number that is written with zeros before it, as the shirt numbers `07` and `00` are: that text. */
  paddedText(recordRow: number): string | undefined {
    const { sheet, column, edits, valueRow } = this.#source;
    const row = column === null ? -1 : valueRow(recordRow, column);
    const mayBePadded =
      row >= 0 && (typeof sheet.value(row, column!) === 'string' || sheet.numberFormat(row, column!).includes('00'));
    const text = withAsciiDigits(trimmed(edits.get(recordRow) ?? (mayBePadded ? sheet.text(row, column!) : '')));
    return /^0\d+$/.test(text) ? text : undefined;
  }

  #typed(recordRow: number): Typed | Violation | null {
    const { sheet, column, edits, valueRow } = this.#source;
    const edit = edits.get(recordRow);
    if (edit !== undefined) return this.#fromText(edit);
    if (column === null) return null;
    const row = valueRow(recordRow, column);
    const value = sheet.value(row, column);
    if (value === null) return null;
    if (typeof value === 'string') return this.#fromText(value);
    if (typeof value === 'object' && !(value instanceof Date)) return this.#isMissing(value.error) ? null : ERROR_CELL;

    const cell = { value, text: () => sheet.text(row, column), format: () => sheet.numberFormat(row, column) };
    const parsed = parsedField(sheet, row, column);
    return parsed ? this.#fromField(cell, parsed) : this.#fromCell(cell);
  }

  #fromText(written: string, parsed?: ParsedField): Typed | Violation | null {
    const text = trimmed(written);
    return text === '' || this.#isMissing(text) ? null : this.#caster.fromText(text, this.reading, parsed);
  }

  /** Where the text stays ambiguous, the file reader's guess counts: it has seen the other columns, and had a `locale`. */
  #fromField(cell: TypedCell, parsed: ParsedField): Typed | Violation | null {
    const typed = this.#fromText(cell.text(), parsed);
    if (!(typed instanceof Violation && typed.code.startsWith('ambiguous'))) return typed;
    // That reader takes `2.000` for two unless something speaks against it, and an integer field does.
    if (this.#field.type === 'integer' && cell.value !== parsed.number) return typed;
    return this.#caster.fromValue(cell, this.reading);
  }

  #fromCell(cell: TypedCell): Typed | Violation | null {
    const mayBeMissing = this.#field.missingValues.length > 0;
    if (mayBeMissing && (this.#isMissing(String(cell.value)) || this.#isMissing(cell.text().trim()))) return null;
    return this.#caster.fromValue(cell, this.reading);
  }

  #isMissing(text: string): boolean {
    return this.#field.missingValues.includes(text);
  }

  #written(recordRow: number): string {
    const { sheet, column, edits, valueRow } = this.#source;
    const row = valueRow(recordRow, column!);
    const value = edits.get(recordRow) ?? sheet.value(row, column!);
    if (typeof value === 'string') return trimmed(value);
    // A number's format could hide what is wrong with it: 7.5 may be shown as 8.
    if (typeof value === 'number' && !parsedField(sheet, row, column!)) return plainDigits(value);
    return trimmed(sheet.text(row, column!));
  }

  /** One of the column's texts for each `FieldKind`. Fixes are left out, so that one row's never changes what another means. */
  #samples(): Map<number, string> {
    const { sheet, column, rows } = this.#source;
    const samples = new Map<number, string>();
    if (column === null) return samples;
    for (const row of rows) {
      const value = sheet.value(row, column);
      const known = parsedField(sheet, row, column);
      if (known ? samples.has(known.field) : typeof value !== 'string') continue;
      const text = trimmed(typeof value === 'string' ? value : sheet.text(row, column));
      const parsed = known ?? parseField(this.#caster.normalise?.(text) ?? text);
      if (parsed && !samples.has(parsed.field) && !this.#isMissing(text)) samples.set(parsed.field, text);
    }
    return samples;
  }
}
