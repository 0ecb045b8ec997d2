import { mayHaveLostDigits, plainDigits, SHORTENED, SHORTENED_TEXT, withoutNoise } from './digits.js';
import type { Violation } from '../problems/violation.js';
import type { TypedCell, Caster } from './typing.js';

/** A number as it is shown, such as `00501`, unless that hides some of its digits, as `1.23E+12` does. */
function numberAsText(value: number, { text, format }: TypedCell): string | Violation {
  if (mayHaveLostDigits(value)) return SHORTENED;
  const plain = plainDigits(withoutNoise(value));
  if (format() === 'General') return plain;
  const shown = text().trim();
  const significant = plain.replace(/\D/g, '').replace(/^0+/, '');
  const isWhole = !/\de[+-]?\d/i.test(shown) && /\d/.test(shown) && shown.replace(/\D/g, '').includes(significant);
  return isWhole || (shown.endsWith('%') && parseFloat(shown) === withoutNoise(value * 100)) ? shown : plain;
}

export function stringCaster(): Caster {
  return {
    fromText: (text) => (SHORTENED_TEXT.test(text) ? SHORTENED : text),
    fromValue: (cell) => (typeof cell.value === 'number' ? numberAsText(cell.value, cell) : cell.text().trim()),
  };
}
