import type { Value } from './cell-block.js';

/**
 * What a field of a text file looks like by itself. What it means depends on its whole column, which is not known
 * until the last row is read; so a block keeps the kind, the text and a number, and the sheet keeps a type a column.
 */
export const FieldKind = {
  /** `12`: the same number whatever the decimal mark. */
  Integer: 6,
  /** `1.5`, `1,234.5` */
  PointNumber: 7,
  /** `1,5`, `1.234,5` */
  CommaNumber: 8,
  /** `1.234`, with 1234 as its number. */
  PointOrGroup: 9,
  /** `1,234`, with 1234 as its number. */
  CommaOrGroup: 10,
  /** `5E2`, `612 345 678`: a number, or a part code or telephone number. */
  Doubtful: 11,
  /** `2025-04-03`, `3 Apr 2025`: the same day in either order. */
  Date: 12,
  DayFirst: 13,
  MonthFirst: 14,
  /** `03/04/2025`, with the day-first reading as its number. */
  EitherFirst: 15,
  Boolean: 16,
  /** `04109`, `+33612345678`, seventeen digits: as a number it would lose something. */
  Digits: 17,
  /** `A17`, `5-6`: text with digits, among which a plain number is a name too. */
  Code: 18,
  /** `N/A`, `-`, spaces: it says nothing about its column. */
  Placeholder: 19,
  /** `="00501"`, which exports write so that Excel keeps the text. */
  TextFormula: 20,
} as const;

export const FIELD_KINDS = 21;

export const ColumnType = {
  Text: 0,
  PointDecimal: 1,
  CommaDecimal: 2,
  DayFirst: 3,
  MonthFirst: 4,
  Boolean: 5,
} as const;

/** A field's value in a column of the given type, or `undefined` where it stays text. */
export function fieldValue(field: number, number: number, columnType: number | undefined): Value | undefined {
  switch (columnType) {
    case ColumnType.PointDecimal:
      if (field === FieldKind.PointOrGroup) return number / 1000;
      return field <= FieldKind.Doubtful && field !== FieldKind.CommaNumber ? number : undefined;
    case ColumnType.CommaDecimal:
      if (field === FieldKind.CommaOrGroup) return number / 1000;
      return field <= FieldKind.Doubtful && field !== FieldKind.PointNumber ? number : undefined;
    case ColumnType.DayFirst:
      if (field === FieldKind.EitherFirst) return new Date(number);
      return field === FieldKind.Date || field === FieldKind.DayFirst ? new Date(number) : undefined;
    case ColumnType.MonthFirst:
      if (field === FieldKind.EitherFirst) return withDayAndMonthSwapped(new Date(number));
      return field === FieldKind.Date || field === FieldKind.MonthFirst ? new Date(number) : undefined;
    case ColumnType.Boolean:
      return field === FieldKind.Boolean ? number === 1 : undefined;
    default:
      return undefined;
  }
}

/** Whether a column has only the kind `one` (true) or only `other` (false). With neither it is `usual`; with both, unknown. */
export function whichKind(
  kinds: Map<number, string>,
  one: number,
  other: number,
  usual?: boolean,
): boolean | undefined {
  return kinds.has(one) === kinds.has(other) ? (kinds.has(one) ? undefined : usual) : kinds.has(one);
}

/** How most files write a field of that number. It is empty for any other kind of cell. */
export function plainSpelling(field: number, number: number): string {
  if (field === FieldKind.Integer || field === FieldKind.PointNumber) return String(number);
  if (field === FieldKind.CommaNumber) return String(number).replace('.', ',');
  return field === FieldKind.Date ? new Date(number).toISOString().slice(0, 'yyyy-mm-dd'.length) : '';
}

/** The value of a field that stays text. */
export function fieldText(field: number, text: string): string {
  return field === FieldKind.TextFormula ? text.slice('="'.length, -1) : text;
}

function withDayAndMonthSwapped(date: Date): Date {
  date.setUTCMonth(date.getUTCDate() - 1, date.getUTCMonth() + 1);
  return date;
}
