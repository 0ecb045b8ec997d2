import { type Warning, warning } from '../../../../common/errors.js';
import type { CellBlock } from '../../../model/cell-block.js';
import { guessHeaderRow, HEADER_SAMPLE_ROWS, type HeaderGuess } from '../../../model/header-row.js';
import type { WorkbookSender } from '../../reading/workbook-sender.js';
import type { Settings } from '../../reading/options.js';
import { say } from '../../reading/phrases.js';
import { ColumnTally } from './column-types.js';

/** Delivers the blocks of a sheet of fields, each time with the columns' types as far as they are known. */
export class TypedRows {
  /** Titles and column names say nothing about a column's type, so blocks wait until the header can be found. */
  #held: CellBlock[] = [];
  #header?: HeaderGuess;
  readonly #tally: ColumnTally;
  readonly #sender: Pick<WorkbookSender, 'rows'>;
  readonly #sheet: number;

  constructor(sender: Pick<WorkbookSender, 'rows'>, sheet: number, { locale, delimiter, headerRow }: Settings) {
    this.#sender = sender;
    this.#sheet = sheet;
    this.#tally = new ColumnTally(locale, delimiter);
    if (headerRow !== undefined) this.#header = { row: headerRow, certain: true };
  }

  add(blocks: CellBlock[]): void {
    this.#held = this.#held.concat(blocks);
    if (this.#header || filledRowCount(this.#held) >= HEADER_SAMPLE_ROWS) this.#deliver();
  }

  finish(): Warning[] {
    const warnings = this.#deliver();
    const { row, certain } = this.#header!;
    return certain
      ? warnings
      : [...warnings, warning('ambiguous-header', say('ambiguousHeader', { row: String(row + 1) }))];
  }

  #deliver(): Warning[] {
    const blocks = this.#held.splice(0);
    this.#header ??= guessHeaderRow({ blocks, strings: [] });
    for (const block of blocks) this.#tally.add(block, this.#header.row + 1);
    const { columnTypes, warnings } = this.#tally.settle();
    this.#sender.rows(this.#sheet, blocks, { columnTypes });
    return warnings;
  }
}

function filledRowCount(blocks: CellBlock[]): number {
  return blocks.reduce((sum, { rowStarts }) => sum + new Set(rowStarts).size - 1, 0);
}
