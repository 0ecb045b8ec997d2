import type { Value } from '../model/cell-block.js';
import { MergeIndex } from '../model/merge-index.js';
import type { Sheet } from '../model/sheet.js';
import { normaliseForSearch, searchable, searchTerms } from './search-text.js';
import { sortRows } from './sort-rows.js';

export interface RowQuery {
  /** The rows before it, such as the header, are left out. */
  firstRow: number;
  /** A row matches if each word occurs somewhere in it. */
  search: string;
  sort?: { column: number; descending: boolean };
  /** Whose alphabetical order to use, and whose way of showing numbers and dates. */
  lang?: string;
}

/** Searches and sorts a sheet's rows. It keeps what the next key press in a search can use again. */
export class RowFinder {
  readonly #sheet: Sheet;
  readonly #merges: MergeIndex;
  readonly #withHidden: boolean;
  readonly #filled: Uint32Array;
  #texts?: Map<number, string>;
  #lang?: string;
  #sorted?: { by: string; rows: Uint32Array };

  /** Hidden rows and columns are searched only `withHidden`. */
  constructor(sheet: Sheet, withHidden = false) {
    this.#sheet = sheet;
    this.#merges = new MergeIndex(sheet.merges);
    this.#withHidden = withHidden;
    const hidden = new Set(withHidden ? [] : sheet.hiddenRows);
    this.#filled = Uint32Array.from(sheet.filledRows()).filter((row) => !hidden.has(row));
  }

  /** The rows to show, in order. Blank rows are left out. */
  find({ firstRow, search, sort, lang }: RowQuery): Uint32Array {
    if (lang !== this.#lang) [this.#lang, this.#texts] = [lang, undefined];
    const terms = searchTerms(search);
    const texts = terms.length > 0 ? (this.#texts ??= this.#rowTexts()) : undefined;
    return (sort ? this.#sort(sort, lang) : this.#filled).filter(
      (row) => row >= firstRow && terms.every((term) => texts!.get(row)?.includes(term)),
    );
  }

  #sort({ column, descending }: NonNullable<RowQuery['sort']>, lang?: string): Uint32Array {
    const by = `${column} ${descending} ${lang}`;
    if (this.#sorted?.by !== by) {
      const valueOf = (row: number): Value => this.#sheet.value(this.#merges.valueRow(row, column), column);
      this.#sorted = { by, rows: sortRows(this.#filled, valueOf, descending, lang) };
    }
    return this.#sorted.rows;
  }

  #rowTexts(): Map<number, string> {
    const sheet = this.#sheet;
    const texts = new Map<number, string>();
    for (const row of this.#filled) {
      const parts: string[] = [];
      sheet.eachCell((_, column) => parts.push(this.#cellText(row, column)), row, row + 1);
      texts.set(row, normaliseForSearch(parts.join('\n')));
    }
    for (const { row: top, column, rowSpan } of sheet.merges) {
      const text = normaliseForSearch(this.#cellText(top, column));
      const end = text ? Math.min(top + rowSpan, sheet.rowCount) : 0;
      for (let row = top + 1; row < end; row++) if (texts.has(row)) texts.set(row, `${texts.get(row)}\n${text}`);
    }
    return texts;
  }

  #cellText(row: number, column: number): string {
    const sheet = this.#sheet;
    if (!this.#withHidden && sheet.columnWidths[column] === 0) return '';
    return searchable(sheet.text(row, column, this.#lang), typeof sheet.value(row, column) === 'number');
  }
}
