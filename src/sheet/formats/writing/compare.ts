import type { Value } from '../../model/cell-block.js';
import type { Sheet } from '../../model/sheet.js';
import { type Format, FORMATS } from '../formats.js';
import { Losses, type LossKind } from './losses.js';
import { type Filled, guardFormula, plainText, storable } from './storable.js';

const typeOf = (value: Filled): string => (value instanceof Date ? 'date' : typeof value);

function difference(given: Filled, back: Value): LossKind | undefined {
  if (back === null) return 'value-lost';
  const [before, after] = [plainText(given), plainText(back)];
  if (before === after && typeOf(given) === typeOf(back)) return undefined;
  if (before === after) return typeof given === 'string' ? 'text-retyped' : 'type-changed';
  if (typeof given !== 'string' || typeof back !== 'string') return 'value-changed';
  const lacking = (text: string): number => text.split(/[?\uFFFD]/).length;
  return lacking(after) > lacking(before) ? 'characters-lost' : 'value-changed';
}

/** Notes where the sheet that was read back differs from the rows that were written, beyond what is already known. */
export function compareRows(
  { sheet, back, format }: { sheet: Sheet; back?: Sheet; format: Format },
  fromRow: number,
  toRow: number,
  losses: Losses,
): void {
  const known = new Losses();
  sheet.eachCell(
    (row, column, value) => {
      const given = storable(value, row, column, known, FORMATS[format].cellLength);
      const found = back?.value(row, column) ?? null;
      const kind = difference(given, found);
      if (!kind || (typeof given === 'string' && found === guardFormula(given, row, column, known))) return;
      losses.note(kind, row, column, plainText(given), found === null ? '' : plainText(found));
    },
    fromRow,
    toRow,
  );
}
