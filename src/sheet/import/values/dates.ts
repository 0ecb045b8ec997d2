import { ColumnType, FieldKind, fieldValue, whichKind } from '../../model/fields.js';
import { type ParsedField, parseField } from '../../model/parse-field.js';
import { DAY_MS, serialToTime } from '../../model/serial-dates.js';
import { sayOfValue } from '../phrases.js';
import { Violation } from '../problems/violation.js';
import type { Notation } from '../schema/schema.js';
import { datePatternReader, exampleOfPattern, zoneOffset } from './date-pattern.js';
import { withPlainDate } from './date-words.js';
import { withAsciiDigits } from './digits.js';
import type { Ambiguity, Caster } from './typing.js';

const ISO_PATTERN = '%Y-%m-%d';
/** Where a time of day with no date falls. */
const NO_DAY = serialToTime(0);

const ZONED = /^(.*\d:[\d.]+) ?([+-]\d\d(?::?\d\d)?)$/;
const AMBIGUOUS = new Violation('ambiguous-date', sayOfValue('ambiguousDate'));
const HAS_TIME = new Violation('time-of-day', sayOfValue('hasTime'));

/** For `date` and `datetime`. A time with an offset from UTC becomes the same moment in UTC. */
export function dateCaster({ type, datePattern }: Notation): Caster {
  const keepsTime = type === 'datetime';
  const example = exampleOfPattern(datePattern ?? (keepsTime ? `${ISO_PATTERN} %H:%M` : ISO_PATTERN));
  const notDate = new Violation('type', sayOfValue('notDate', { example }));
  const dayOf = (date: Date, dropTime = false): Date | Violation => {
    const day = Math.floor(date.getTime() / DAY_MS) * DAY_MS;
    if (Number.isNaN(day) || day === NO_DAY) return notDate;
    if (keepsTime) return date;
    return day === date.getTime() || dropTime ? new Date(day) : HAS_TIME;
  };
  const fromValue: Caster['fromValue'] = ({ value, text }, { dropTime }) => {
    if (!(value instanceof Date)) return notDate;
    const day = dayOf(value, dropTime);
    // A time that the cell does not show is no part of what the visitor entered.
    return day === HAS_TIME && !/\d:\d/.test(text()) ? dayOf(value, true) : day;
  };

  if (datePattern) {
    const read = datePatternReader(datePattern);
    const plain = dateCaster({ type } as Notation);
    return {
      fromText(text, reading) {
        const date = read(withAsciiDigits(text)) ?? read(text);
        if (date) return dayOf(date, true);
        // A picker, and the grid, write a date this way whatever the pattern.
        return (keepsTime ? /^\d{4}-\d\d-\d\d/ : /^\d{4}-\d\d?-\d\d?$/).test(text)
          ? plain.fromText(text, reading)
          : notDate;
      },
      // A spreadsheet program takes `20250403` for a number.
      fromValue: (cell, reading) => (typeof cell.value === 'number' && read(cell.text())) || fromValue(cell, reading),
    };
  }

  const fromText = (text: string, { dayFirst, dropTime }: Ambiguity, known?: ParsedField): Date | Violation => {
    const [, local = text, zone] = (keepsTime && ZONED.exec(text)) || [];
    const parsed =
      known && known.field >= FieldKind.Date ? known : parseField(withPlainDate(local.replace(/(\.\d{3})\d+/, '$1')));
    if (!parsed) return notDate;
    const { field, number } = parsed;
    if (field === FieldKind.EitherFirst && dayFirst === undefined) return AMBIGUOUS;
    const isMonthFirst = field === FieldKind.EitherFirst ? !dayFirst : field === FieldKind.MonthFirst;
    const date = fieldValue(field, number, isMonthFirst ? ColumnType.MonthFirst : ColumnType.DayFirst);
    return date instanceof Date ? dayOf(zone ? new Date(+date - zoneOffset(zone)) : date, dropTime) : notDate;
  };
  return {
    fromText,
    fromValue: (cell, reading) =>
      typeof cell.value === 'number' ? fromText(String(cell.value), reading) : fromValue(cell, reading),
    normalise: withPlainDate,
    infer(samples, locale) {
      // No country writes the month first with points.
      const usual = /^\d+\./.test(samples.get(FieldKind.EitherFirst) ?? '') || locale.dayFirst;
      return { dayFirst: whichKind(samples, FieldKind.DayFirst, FieldKind.MonthFirst, usual) };
    },
  };
}
