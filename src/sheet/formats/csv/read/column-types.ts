import { type Warning, warning } from '../../../../common/errors.js';
import { columnName } from '../../../model/addresses.js';
import { type CellBlock, endRow, Kind, textAt } from '../../../model/cell-block.js';
import { ColumnType, FieldKind, FIELD_KINDS } from '../../../model/fields.js';
import { localeHabits } from '../../../model/parse-field.js';
import { say } from '../../reading/phrases.js';

/** A column of numbers may have one code, such as a typing slip, for this many numbers. */
const NUMBERS_PER_CODE = 20;
/** A file of many columns would otherwise bury the visitor in warnings that say the same. */
const MAX_WARNINGS = 10;

const DOUBTS = {
  ambiguousDate: 'ambiguous-date',
  mixedDates: 'ambiguous-date',
  shortYear: 'two-digit-year',
  ambiguousNumber: 'ambiguous-number',
  assumedDecimals: 'ambiguous-number',
  mixedNumbers: 'ambiguous-number',
} as const;

type Verdict = [type: number, doubt?: keyof typeof DOUBTS, sample?: string];

/** Counts what the fields of each column look like, and from that settles the columns' types. */
export class ColumnTally {
  #counts = new Uint32Array(0);
  readonly #samples = new Map<number, string>();
  readonly #habits: ReturnType<typeof localeHabits>;
  readonly #delimiter?: string;

  constructor(locale: string | undefined, delimiter?: string) {
    this.#habits = localeHabits(locale);
    this.#delimiter = delimiter;
  }

  add(block: CellBlock, fromRow: number): void {
    if (endRow(block) <= fromRow) return;
    if (block.columnCount * FIELD_KINDS > this.#counts.length) {
      const wider = new Uint32Array(block.columnCount * FIELD_KINDS);
      wider.set(this.#counts);
      this.#counts = wider;
    }
    const counts = this.#counts;
    const { kinds, columns, rowStarts } = block;
    for (let row = Math.max(0, fromRow - block.firstRow); row < rowStarts.length - 1; row++) {
      const [start, end] = [rowStarts[row]!, rowStarts[row + 1]!];
      // A sentence in a row of its own is a note, and says nothing about the column that it starts in.
      if (
        end - start === 1 &&
        block.columnCount > 1 &&
        /\S \S+ \S/.test(textAt(block, start)) &&
        kinds[start] === Kind.Text
      )
        continue;
      for (let cell = start; cell < end; cell++) {
        const slot = columns[cell]! * FIELD_KINDS + kinds[cell]!;
        if (counts[slot]!++ === 0) this.#samples.set(slot, textAt(block, cell).trim());
      }
    }
  }

  settle(): { columnTypes: number[]; warnings: Warning[] } {
    const columns = Array.from({ length: this.#counts.length / FIELD_KINDS }, (_, column) => column);
    const numeric = columns.filter((column) => this.#holdsNumbers(column));
    const [point, comma] = [FieldKind.PointNumber, FieldKind.CommaNumber].map((field) =>
      numeric.some((column) => this.#count(column, field)),
    );
    // A program writes all of a file's numbers with one decimal mark.
    const decimalComma = point === comma ? this.#habits.decimalComma : comma;
    const warnings: Warning[] = [];
    const columnTypes = columns.map((column) => {
      const [type, doubt, sample = ''] = this.#holdsNumbers(column)
        ? this.#numberType(column, decimalComma)
        : this.#otherType(column);
      if (doubt && warnings.length < MAX_WARNINGS)
        warnings.push(warning(DOUBTS[doubt], say(doubt, { column: columnName(column), sample })));
      return type;
    });
    return { columnTypes, warnings };
  }

  #count(column: number, first: number, last = first): number {
    let sum = 0;
    for (let field = first; field <= last; field++) sum += this.#counts[column * FIELD_KINDS + field]!;
    return sum;
  }

  #sample(column: number, field: number): string | undefined {
    return this.#samples.get(column * FIELD_KINDS + field);
  }

  /** Whether these kinds of field outnumber all others that say something. */
  #prevail(column: number, first: number, last = first): boolean {
    return 2 * this.#count(column, first, last) > this.#count(column, Kind.Text, FieldKind.Code);
  }

  #holdsNumbers(column: number): boolean {
    if (this.#count(column, FieldKind.Digits) + this.#count(column, FieldKind.TextFormula) > 0) return false;
    if (
      this.#count(column, FieldKind.Doubtful) > 0 &&
      this.#count(column, FieldKind.PointNumber, FieldKind.CommaOrGroup) === 0
    )
      return false;
    const codes = this.#count(column, FieldKind.Code) + this.#count(column, FieldKind.Date, FieldKind.EitherFirst);
    return (
      this.#prevail(column, FieldKind.Integer, FieldKind.Doubtful) &&
      codes * NUMBERS_PER_CODE <= this.#count(column, FieldKind.Integer, FieldKind.Doubtful)
    );
  }

  #numberType(column: number, decimalComma: boolean | undefined): Verdict {
    const [point, comma] = [this.#count(column, FieldKind.PointNumber), this.#count(column, FieldKind.CommaNumber)];
    if (point && comma) return [ColumnType.Text, 'mixedNumbers'];
    const settled = point || comma ? comma > 0 : decimalComma;
    if (settled !== undefined) return [settled ? ColumnType.CommaDecimal : ColumnType.PointDecimal];
    const [withPoint, withComma] = [
      this.#sample(column, FieldKind.PointOrGroup),
      this.#sample(column, FieldKind.CommaOrGroup),
    ];
    if (withComma || (withPoint && this.#delimiter === ';'))
      return [ColumnType.Text, 'ambiguousNumber', withComma ?? withPoint];
    // Where commas separate, the decimal mark is a point.
    return withPoint && this.#delimiter !== ','
      ? [ColumnType.PointDecimal, 'assumedDecimals', withPoint]
      : [ColumnType.PointDecimal];
  }

  #otherType(column: number): Verdict {
    if (this.#prevail(column, FieldKind.Boolean)) return [ColumnType.Boolean];
    if (!this.#prevail(column, FieldKind.Date, FieldKind.EitherFirst)) return [ColumnType.Text];
    const samples = [FieldKind.DayFirst, FieldKind.MonthFirst, FieldKind.EitherFirst, FieldKind.Date].map((field) =>
      this.#sample(column, field),
    );
    const [day, month, either] = samples;
    if (day && month) return [ColumnType.Text, 'mixedDates'];
    // No country writes the month first with points.
    const dayFirst = day || month || !either ? !month : /^\d+\./.test(either) || this.#habits.dayFirst;
    if (dayFirst === undefined) return [ColumnType.Text, 'ambiguousDate', either];
    const shortYear = samples.find((sample) => sample && !/\d{4}/.test(sample));
    return [dayFirst ? ColumnType.DayFirst : ColumnType.MonthFirst, shortYear ? 'shortYear' : undefined, shortYear];
  }
}
