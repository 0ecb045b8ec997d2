import { type CellBlock, FIRST_FIELD_KIND } from '../../model/cell-block.js';
import { FIELD_KINDS, FieldKind } from '../../model/fields.js';
import { type LocaleConventions, type ParsedField, parseField } from '../../model/parse-field.js';
import { formatAt, readCell, shownAt, valueAt } from '../../model/read-cell.js';
import { DAY_MS } from '../../model/serial-dates.js';
import type { SheetData } from '../../model/sheet-data.js';
import type { Sheet } from '../../model/sheet.js';
import type { FieldFixes, FieldOrigin } from '../fixes.js';
import { sayOfValue } from '../phrases.js';
import { Violation } from '../problems/violation.js';
import type { SchemaField, Typed } from '../schema/schema.js';
import { plainDigits } from './digits.js';
import type { TypedCell } from './typing.js';
import { trimmed, ValueChecker } from './value-checker.js';

const ERROR_CELL = new Violation('error-cell', sayOfValue('errorCell'));

export interface FieldSource extends FieldOrigin, FieldFixes {
  sheet: Sheet;
  /** The rows that give a record. */
  rows: readonly number[];
  valueRow: (row: number, column: number) => number;
  locale: LocaleConventions;
}

/** What a text file's field looks like by itself, where that is a number, date or boolean. Its value is only a guess. */
function parsedAt({ kinds, numbers }: CellBlock, cell: number): ParsedField | undefined {
  const field = kinds[cell]!;
  return field >= FIRST_FIELD_KIND && field <= FieldKind.Boolean ? { field, number: numbers[cell]! } : undefined;
}

export function partOf(text: string, part: FieldOrigin['part']): string {
  const [, start = text, end = ''] = /^(.*?)\s*[,;/]\s*(.*)$/s.exec(text) ?? /^(.*\S)\s+(\S+)$/s.exec(text) ?? [];
  return part === 'start' ? start : part === 'end' ? end : text;
}

/** Reads one field's cells as values of its type, and checks each. */
export class FieldReader {
  readonly checker: ValueChecker;
  readonly #field: SchemaField;
  readonly #source: FieldSource;
  /** Whether the cells count as text, since the field is made of several, of a part of one, or of its link. */
  readonly #isComposed: boolean;
  /** The kinds of cell whose number is the value as it is. Most cells of a large table are such. */
  readonly #plainKinds = new Uint8Array(FIELD_KINDS);

  constructor(field: SchemaField, source: FieldSource, beforePattern?: (value: string) => void) {
    this.#field = field;
    this.#source = source;
    this.#isComposed = !!(source.joined ?? source.part) || source.column === null;
    const checker = (this.checker = new ValueChecker(field, beforePattern));
    checker.reading = { ...checker.caster.infer?.(this.#samples(), source.locale), ...source.reading };
    if (!field.decimalChar && field.missingValues.length === 0 && !field.labels) {
      this.#plainKinds[FieldKind.Integer] = Number(field.type === 'integer' || field.type === 'number');
      this.#plainKinds[FieldKind.PointNumber] = Number(field.type === 'number');
    }
  }

  read(row: number): Typed | null {
    const { sheet, column, edits, valueRow } = this.#source;
    const edit = edits.size > 0 ? edits.get(row) : undefined;
    if (edit !== undefined) return this.checker.checkText(edit);
    if (this.#isComposed) return this.#readText(this.#composed(row));
    const link = this.#field.useLink && sheet.link(valueRow(row, column!), column!);
    if (link) return this.#readText(this.#field.format === 'email' ? mailAddressIn(link) : link);
    const value = readCell(sheet.data, valueRow(row, column!), column!, this.#readCell);
    return value === undefined ? this.checker.check(null, '') : value;
  }

  #composed(row: number): string {
    const { sheet, column, joined = [], part, constant = '', valueRow } = this.#source;
    if (column === null) return constant;
    const texts = [column, ...joined].map((each) => trimmed(sheet.text(valueRow(row, each), each)));
    return partOf(texts.filter(Boolean).join(' '), part);
  }

  #readText(text: string): Typed | null {
    const { replacements } = this.#source;
    return this.checker.checkText(replacements.size > 0 ? (replacements.get(trimmed(text)) ?? text) : text);
  }

  readonly #readCell = (block: CellBlock, cell: number, data: SheetData): Typed | null => {
    const { checker } = this;
    const number = block.numbers[cell]!;
    if (
      this.#plainKinds[block.kinds[cell]!] &&
      Math.abs(number) < 1e11 &&
      (this.#field.type === 'number' || Number.isInteger(number))
    )
      return checker.check(number + 0, '');
    const value = valueAt(block, cell, data);
    if (typeof value === 'string') return this.#readText(value);
    if (typeof value === 'object' && !(value instanceof Date))
      return checker.check(checker.isMissing(value.error) ? null : ERROR_CELL, value.error);
    const parsed = parsedAt(block, cell);
    if (
      parsed?.field === FieldKind.Date &&
      this.#field.type === 'date' &&
      !this.#field.datePattern &&
      this.#field.missingValues.length === 0 &&
      number % DAY_MS === 0
    )
      return checker.check(value, '');
    const typedCell = { value, text: () => shownAt(block, cell, data), format: () => formatAt(block, cell, data) };
    const typed = parsed ? this.#fromField(typedCell, parsed) : this.#fromCell(typedCell);
    if (!(typed instanceof Violation))
      return checker.check(
        typed,
        typeof typed === 'number' && typedCell.format().includes('00') ? typedCell.text() : '',
      );
    // A number's format could hide what is wrong with it: 7.5 may be shown as 8.
    return checker.check(typed, typeof value === 'number' && !parsed ? plainDigits(value) : trimmed(typedCell.text()));
  };

  /** Where the text stays ambiguous, the file reader's guess counts: it has seen the other columns, and had a `locale`. */
  #fromField(cell: TypedCell, parsed: ParsedField): Typed | Violation | null {
    const { checker } = this;
    const typed = this.#field.type === 'any' ? cell.value : checker.typeText(trimmed(cell.text()), parsed);
    if (!(typed instanceof Violation && typed.code.startsWith('ambiguous'))) return typed;
    // That reader takes `2.000` for two unless something speaks against it, and an integer field does.
    if (this.#field.type === 'integer' && cell.value !== parsed.number) return typed;
    return checker.caster.fromValue(cell, checker.reading);
  }

  #fromCell(cell: TypedCell): Typed | Violation | null {
    const { checker } = this;
    const isMissing = (text: string): boolean => text !== '' && checker.isMissing(text);
    if (this.#field.missingValues.length > 0 && (isMissing(String(cell.value)) || isMissing(cell.text().trim())))
      return null;
    const typed = checker.caster.fromValue(cell, checker.reading);
    return typeof typed === 'string' && this.#field.choices ? checker.typeText(typed) : typed;
  }

  /** One of the column's texts for each `FieldKind`. Fixes are left out, so that one row's never changes what another means. */
  #samples(): Map<number, string> {
    const { sheet, column, rows } = this.#source;
    const samples = new Map<number, string>();
    const note = (text: string, parsed = parseField(this.checker.caster.normalise?.(text) ?? text)): void => {
      if (parsed && !samples.has(parsed.field) && !this.checker.isMissing(text)) samples.set(parsed.field, text);
    };
    const noteCell = (block: CellBlock, cell: number, data: SheetData): void => {
      if (samples.has(block.kinds[cell]!)) return;
      const [known, value] = [parsedAt(block, cell), valueAt(block, cell, data)];
      if (known || typeof value === 'string')
        note(trimmed(typeof value === 'string' ? value : shownAt(block, cell, data)), known);
    };
    for (const row of column === null ? [] : rows) {
      if (this.#isComposed) note(this.#composed(row));
      else readCell(sheet.data, row, column!, noteCell);
    }
    return samples;
  }
}

function mailAddressIn(link: string): string {
  const address = link.replace(/^mailto:|\?.*/gi, '');
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}
