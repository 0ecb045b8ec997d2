import { ColumnType, FieldKind, fieldValue } from '../../model/fields.js';
import { type ParsedField, parseField } from '../../model/parse-field.js';
import { escapedForRegExp } from './date-pattern.js';
import { mayHaveLostDigits, SHORTENED, SHORTENED_TEXT, TOO_MANY_DIGITS, withoutNoise } from './digits.js';
import { Fault } from '../problems/fault.js';
import { sayOfValue } from '../phrases.js';
import type { Notation } from '../schema/schema.js';
import { settleColumn } from './settle.js';
import type { Ambiguity, Typing } from './typing.js';

/** What the file reader leaves as text, since it could be a code: `007`, `+5`, `.5`, twenty digits. Here it is none. */
const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** A number between a currency or a unit. A sign may come before either. */
const DRESSED = /^([+−-]?)[^\d+−.,(-]*(?:(?<=\p{L})\.\s*)?([+−-]?[.,]?\d(?:.*\d)?)[^\d)−-]*$/u;
const GROUP_MARKS = ['.', ',', "'", '’', ' '];

const AMBIGUOUS = new Fault('ambiguous-number', sayOfValue('ambiguousNumber'));

type NumberReader = (text: string, reading: Ambiguity, parsed?: ParsedField) => number | Fault | undefined;

const readAnyNotation: NumberReader = (text, { commaDecimal }, parsed = parseField(text)) => {
  if (!parsed || parsed.field > FieldKind.Doubtful) return PLAIN.test(text) ? Number(text) : undefined;
  const { field, number } = parsed;
  const isOpen = field === FieldKind.PointOrGroup || field === FieldKind.CommaOrGroup;
  if (isOpen && commaDecimal === undefined) return AMBIGUOUS;
  const hasComma = isOpen ? commaDecimal : field === FieldKind.CommaNumber;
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

export function numberTyping({ type, decimalChar, groupChar, bareNumber }: Notation): Typing {
  const isInteger = type === 'integer';
  const wrong = new Fault('type', sayOfValue(isInteger ? 'notInteger' : 'notNumber'));
  const read = decimalChar ? markedReader(decimalChar, groupChar) : readAnyNotation;
  const bare = bareNumber ? undefined : (text: string): string => text.replace(DRESSED, '$1$2');
  // Adding 0 turns -0 into 0.
  const checked = (number: number): number | Fault => {
    return Number.isFinite(number) && (!isInteger || Number.isInteger(number)) ? number + 0 : wrong;
  };

  return {
    bare,
    fromText(text, reading, parsed) {
      if (isInteger && SHORTENED_TEXT.test(text)) return SHORTENED;
      const number = read(bare?.(text) ?? text, reading, parsed) ?? wrong;
      if (number instanceof Fault) return number;
      const isRounded = Math.abs(number) > Number.MAX_SAFE_INTEGER && (isInteger || !/\de/i.test(text));
      return isRounded ? TOO_MANY_DIGITS : checked(number);
    },
    fromValue({ value, text }) {
      if (typeof value !== 'number') return wrong;
      // The cell holds 0.95 where a text file has `95%`, and both have to give the same record.
      if (bare && text().includes('%')) return checked(withoutNoise(value * 100));
      if (!isInteger) return checked(value);
      return mayHaveLostDigits(value) ? SHORTENED : checked(withoutNoise(value));
    },
    settle: decimalChar
      ? undefined
      : (kinds, habits) => ({
          commaDecimal: settleColumn(kinds, FieldKind.CommaNumber, FieldKind.PointNumber, habits.decimalComma),
        }),
  };
}
