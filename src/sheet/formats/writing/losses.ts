import { type Warning, warning } from '../../../common/errors.js';
import { type Address, cellName } from '../../model/addresses.js';
import { say } from './phrases.js';

/** Each is a warning's code. */
export type LossKind =
  | 'cell-truncated'
  | 'characters-lost'
  | 'value-changed'
  | 'value-lost'
  | 'type-changed'
  | 'text-retyped'
  | 'date-out-of-range'
  | 'formula-guarded';

/** The first cell of a sheet that met with this kind of loss, and how many did. */
export interface Loss extends Address {
  kind: LossKind;
  before: string;
  after: string;
  count: number;
}

const QUOTED_LENGTH = 40;

/** Quotes from where two long texts part, so that the difference shows. */
function excerpts(before: string, after: string): { before: string; after: string } {
  let same = 0;
  while (same < before.length && before[same] === after[same]) same++;
  const start = same < QUOTED_LENGTH ? 0 : same - QUOTED_LENGTH / 2;
  const cut = (text: string): string =>
    (start ? '…' : '') + text.slice(start, start + QUOTED_LENGTH) + (text.length > start + QUOTED_LENGTH ? '…' : '');
  return { before: cut(before), after: cut(after) };
}

/** Counts what the cells of one sheet lose. */
export class Losses {
  readonly list: Loss[] = [];

  note(kind: LossKind, row: number, column: number, before: string, after = ''): void {
    const known = this.list.find((loss) => loss.kind === kind);
    if (known) known.count++;
    else this.list.push({ kind, row, column, ...excerpts(before, after), count: 1 });
  }
}

/** One warning for each kind, from the lists of a sheet's parts in reading order. */
export function lossWarnings(losses: Loss[], sheet: string, format: string): Warning[] {
  return [...new Set(losses.map(({ kind }) => kind))].map((kind) => {
    const alike = losses.filter((loss) => loss.kind === kind);
    const { row, column, before, after } = alike[0]!;
    const count = alike.reduce((sum, loss) => sum + loss.count, 0);
    const place = say('place', { cell: cellName(row, column), sheet, count });
    return warning(kind, say(kind, { place, format, before, after }));
  });
}
