// A text file has no number formats, only the way its fields were written. These make the format that shows a value so.
import type { Value } from './cell-block.js';
import { formatValue } from './number-format/format-value.js';

/** From here on, or with more characters than this, the format `General` rounds or shows an exponent. */
const GENERAL_WIDTH = 11;
const DATE_PIECE = /\d+|[ap]\.?m\.?$|[a-z]+|[^]/gi;
const MAX_REMEMBERED = 256;

const dateFormats = new Map<string, string | undefined>();

function numberFormat(text: string, value: number): string | undefined {
  const [, mantissa = '', exponent] = /^\D*?([\d.,].*?)(?:e([+-]?\d+))?[-)]?$/i.exec(text) ?? [];
  const [whole = '', last = ''] = mantissa.split(/[.,](?=\d*$)/);
  // In `1,234` the mark is one of decimals only if the value is that small.
  const isFraction = exponent !== undefined || Math.trunc(Math.abs(value)) === Number(whole.replace(/\D/g, ''));
  const decimals = isFraction && last ? `.${'0'.repeat(last.length)}` : '';
  if (exponent !== undefined) return `0${decimals}E+${'0'.repeat(exponent.replace(/\D/, '').length)}`;
  const isGrouped = /\d\D\d/.test(isFraction ? whole : mantissa);
  const digits = (isGrouped ? '#,##0' : '0') + decimals;
  if (text.endsWith(')')) return `${digits};\\(${digits}\\)`;
  if (text.startsWith('+')) return `\\+${digits};\\-${digits}`;
  const isPlain =
    !isGrouped &&
    !(decimals && last.endsWith('0')) &&
    mantissa.length <= GENERAL_WIDTH &&
    !(decimals.length > 5 && Math.abs(value) < 1e-4);
  return isPlain ? undefined : digits;
}

function dateFormat(text: string, date: Date): string | undefined {
  const orders = ['ymd', 'dmy', 'mdy'].map((order) => [...`${order}hms0`]);
  const codes = orders.map((units) =>
    text.replace(DATE_PIECE, (piece) => {
      if (/^[ap]\.?m\.?$/i.test(piece)) return 'AM/PM';
      if (/^[a-z]{3,}$/i.test(piece) && units.length > 4) return units.shift()!.repeat(piece.length > 3 ? 4 : 3);
      if (/\d/.test(piece)) return (units.shift() ?? '').repeat(piece.length);
      return /[-: ]/.test(piece) || (piece === '.' && units[0] === '0') ? piece : piece.replace(/[^]/g, '\\$&');
    }),
  );
  return codes.find((code) => formatValue(date, code).toLowerCase() === text.toLowerCase());
}

/** The format under which a field's value looks as it was written, or `undefined` where it needs none or none does. */
export function writtenFormat(written: string, value: Value): string | undefined {
  const text = written.trim();
  if (typeof value === 'number') return numberFormat(text, value);
  if (!(value instanceof Date)) return undefined;
  // Trying formats is slow, and a column's dates have few shapes. Where day and month are equal, either order fits.
  const [day, month] = [value.getUTCDate(), value.getUTCMonth() + 1];
  const shape = `${text.replace(/\d/g, '0')} ${value.getUTCFullYear() % 100 === day} ${parseInt(text) === day} ${day === month}`;
  if (dateFormats.size > MAX_REMEMBERED) dateFormats.clear();
  if (!dateFormats.get(shape)) dateFormats.set(shape, dateFormat(text, value));
  return dateFormats.get(shape);
}
