import { ColumnType, FieldKind, fieldValue, whichKind } from '../../model/fields.js';
import { type LocaleConventions, type ParsedField, parseField } from '../../model/parse-field.js';
import { sayOfValue } from '../phrases.js';
import { Violation } from '../problems/violation.js';
import type { Notation } from '../schema/schema.js';
import { escapedForRegExp } from './date-pattern.js';
import {
  mayHaveLostDigits,
  SHORTENED,
  SHORTENED_TEXT,
  TOO_MANY_DIGITS,
  withAsciiDigits,
  withoutNoise,
} from './digits.js';
import type { Ambiguity, Caster } from './typing.js';
import { withoutUnit } from './units.js';

/** The file reader leaves `007`, `+5`, `.5` and twenty digits as text, since they could be codes. Here they are numbers. */
const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const GROUP_MARKS = ['.', ',', "'", '’', ' '];

const AMBIGUOUS = new Violation('ambiguous-number', sayOfValue('ambiguousNumber'));

type NumberReader = (text: string, reading: Ambiguity, parsed?: ParsedField) => number | Violation | undefined;

const readAnyNotation: NumberReader = (text, { commaDecimal }, parsed = parseField(text)) => {
  if (!parsed || parsed.field > FieldKind.Doubtful) return PLAIN.test(text) ? Number(text) : undefined;
  const { field, number } = parsed;
  const isAmbiguous = field === FieldKind.PointOrGroup || field === FieldKind.CommaOrGroup;
  if (isAmbiguous && commaDecimal === undefined) return AMBIGUOUS;
  const hasComma = isAmbiguous ? commaDecimal : field === FieldKind.CommaNumber;
  return fieldValue(field, number, hasComma ? ColumnType.CommaDecimal : ColumnType.PointDecimal) as number | undefined;
};

/** Groups are checked for their length, so that `1,5` is never taken for 15. */
function markedReader(decimalChar: string, groupChar?: string): NumberReader {
  const marks = groupChar ? [groupChar] : GROUP_MARKS.filter((mark) => mark !== decimalChar);
  const group = `(?:${marks.map((mark) => (mark.trim() ? escapedForRegExp(mark) : '\\s')).join('|')})`;
  const whole = `[1-9]\\d{0,2}(?:${group}\\d{2,3})*${group}\\d{3}|\\d*`;
  const shape = new RegExp(`^([+−-]?)(${whole})(?:${escapedForRegExp(decimalChar)}(\\d*))?(e[+-]?\\d+)?$`, 'i');
  return (text) => {
    const [, sign, digits, fraction = '', exponent = ''] = shape.exec(text) ?? [];
    return digits || fraction
      ? Number(`${sign!.replace('−', '-')}${digits!.replace(/\D/g, '')}.${fraction}${exponent}`)
      : undefined;
  };
}

export function numberCaster({ type, decimalChar, groupChar, bareNumber }: Notation): Caster {
  const isInteger = type === 'integer';
  const wrong = new Violation('type', sayOfValue(isInteger ? 'notInteger' : 'notNumber'));
  const read = decimalChar ? markedReader(decimalChar, groupChar) : readAnyNotation;
  const normalise = bareNumber ? withAsciiDigits : (text: string): string => withoutUnit(withAsciiDigits(text));
  const isValid = isInteger ? Number.isInteger : Number.isFinite;
  // Adding 0 turns -0 into 0.
  const checked = (number: number): number | Violation => (isValid(number) ? number + 0 : wrong);

  return {
    normalise,
    fromText(text, reading, parsed) {
      if (isInteger && SHORTENED_TEXT.test(text)) return SHORTENED;
      const number = read(parsed && !decimalChar ? text : normalise(text), reading, parsed) ?? wrong;
      if (number instanceof Violation) return number;
      const isRounded = Math.abs(number) > Number.MAX_SAFE_INTEGER && (isInteger || !/\de/i.test(text));
      return isRounded ? TOO_MANY_DIGITS : checked(number);
    },
    fromValue({ value, text }) {
      if (typeof value !== 'number') return wrong;
      // The cell holds 0.95 where a text file has `95%`, and both have to give the same record.
      if (!bareNumber && text().includes('%')) return checked(withoutNoise(value * 100));
      if (!isInteger) return checked(value);
      return mayHaveLostDigits(value) ? SHORTENED : checked(withoutNoise(value));
    },
    infer: decimalChar ? undefined : inferDecimalMark,
  };
}

function inferDecimalMark(samples: Map<number, string>, locale: LocaleConventions): Ambiguity {
  return { commaDecimal: whichKind(samples, FieldKind.CommaNumber, FieldKind.PointNumber, locale.decimalComma) };
}
