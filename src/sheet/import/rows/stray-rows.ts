import type { Value } from '../../model/cell-block.js';
import type { Header } from '../../model/header.js';
import { MergeIndex } from '../../model/merge-index.js';
import { isBlank } from '../../model/records.js';
import type { Sheet } from '../../model/sheet.js';
import { HAS_TOTAL, IS_TOTAL, isRemark, MAY_BE_NAME, SQUAD_HEADING, UNIT } from './row-words.js';

export type StrayKind = 'total' | 'note' | 'units' | 'heading' | 'header';

/** A row below the header that is, or may be, no record. */
export interface StrayRow {
  row: number;
  kind: StrayKind;
  /** Only a row that is certain is left out. Dropping a real player costs more than asking about a note. */
  certain: boolean;
  /** Its first text. */
  text: string;
}

const SAMPLE_ROWS = 200;
const ROWS_PER_STEP = 512;
/** A total's label is among its first few cells. */
const LABEL_WITHIN = 3;
/** Beyond this share, rows with a single value are how the table is filled in. */
const RARE_SHARE = 1 / 3;
/** Each check of a sum reads the rows above, which a sheet with `Total` in every row must not make quadratic. */
const MAX_GRAND_TOTALS = 8;

const AMOUNT = /^([-−(])?(\d+(?:[.,']\d{3})*)(?:[.,](\d\d?))?\)?$/;

type Verdict = [kind: StrayKind, certain: boolean] | undefined;

interface Cell {
  column: number;
  value: Value;
}

/** What most of a column's cells are like. */
interface Habit {
  isTyped: boolean;
  isFilled: boolean;
  longest: number;
}

/** Under the title `M`, an `m` is a value. */
const folded = (text: string): string => (text.length > 2 ? text.trim().toLowerCase() : text.trim());
const isWords = ({ value }: Cell): boolean => typeof value === 'string' && Number.isNaN(amountOf(value));
const textOf = ({ value }: Cell): string => (typeof value === 'string' ? value.trim() : '');

/** A text file keeps `$1,200.00` as text. */
function amountOf(value: Value): number {
  if (typeof value !== 'string') return typeof value === 'number' ? value : NaN;
  const [, sign, whole, decimals = 0] = AMOUNT.exec(value.replace(/[\p{Sc}\s]/gu, '')) ?? [];
  return whole ? Number(`${sign ? '-' : ''}${whole.replace(/\D/g, '')}.${decimals}`) : NaN;
}

/** Tells a table's records from the totals, notes and headings among them. */
export class StrayRowFinder {
  readonly found: StrayRow[] = [];
  readonly #sheet: Sheet;
  readonly #header: Header;
  readonly #rows: readonly number[];
  readonly #merges: MergeIndex;
  readonly #headerRows: Map<number, string>[] = [];
  readonly #titles = new Set<string>();
  readonly #habits = new Map<number, Habit>();
  /** Indexes into the rows: the last with several values, and the first after the latest row that is no record. */
  #lastFull: number;
  #sectionStart = 0;
  #loneRowsAreRare = true;
  #grandTotals = 0;

  /** `rows` are those below the header that are not blank. */
  constructor(sheet: Sheet, header: Header, rows: readonly number[]) {
    this.#sheet = sheet;
    this.#header = header;
    this.#rows = rows;
    this.#merges = new MergeIndex(sheet.merges.filter(({ row }) => row > header.row));
    for (let row = header.firstRow ?? header.row; row >= 0 && row <= header.row; row++) {
      const titles = new Map(this.#cells(row).map(({ column }) => [column, folded(sheet.text(row, column))]));
      this.#headerRows.push(titles);
      for (const title of titles.values()) this.#titles.add(title);
    }
    this.#lastFull = rows.length - 1;
    const stop = Math.max(-1, rows.length - SAMPLE_ROWS);
    while (this.#lastFull > stop && this.#cells(rows[this.#lastFull]!).length < 2) this.#lastFull--;
    this.#learnHabits();
  }

  /** Fills `found`. It yields now and then, so that a page can pause. */
  *search(): Generator<void> {
    for (let index = 0; index < this.#rows.length && this.#header.columns.length > 1; index++) {
      if (index % ROWS_PER_STEP === 0) yield;
      const row = this.#rows[index]!;
      const cells = this.#isOrdinary(index) ? [] : this.#cells(row);
      const verdict = cells.length > 0 ? this.#judge(index, cells) : undefined;
      if (!verdict) continue;
      const [kind, certain] = verdict;
      const text = this.#sheet.text(row, (cells.find(isWords) ?? cells[0]!).column).trim();
      this.found.push({ row, kind, certain, text });
      if (certain) this.#sectionStart = index + 1;
    }
  }

  /** A quick look, which settles nearly every row of a long table without reading all its cells. */
  #isOrdinary(index: number): boolean {
    if (index === 0 || index >= this.#lastFull || this.#followsGap(index)) return false;
    let [label, filled] = ['', 0];
    for (const { column } of this.#header.columns) {
      const value = this.#sheet.value(this.#rows[index]!, column);
      if (!isBlank(value)) filled++;
      if (typeof value === 'string') label ||= value.trim();
      if (filled > 1 && (label || filled > LABEL_WITHIN))
        return !HAS_TOTAL.test(label) && !this.#titles.has(folded(label));
    }
    return filled > 1;
  }

  #cells(row: number): Cell[] {
    const cells: Cell[] = [];
    this.#sheet.eachCell((_, column, value) => isBlank(value) || cells.push({ column, value }), row, row + 1);
    return cells;
  }

  #learnHabits(): void {
    const body = this.#rows.slice(0, Math.min(this.#lastFull + 1, SAMPLE_ROWS)).map((row) => this.#cells(row));
    const full = body.filter((cells) => cells.length > 1 && !this.#repeatsHeader(cells));
    this.#loneRowsAreRare =
      full.length > 0 && body.filter((cells) => cells.length === 1).length <= body.length * RARE_SHARE;
    const byColumn = new Map<number, Cell[]>();
    for (const cell of full.flat()) if (!byColumn.get(cell.column)?.push(cell)) byColumn.set(cell.column, [cell]);
    for (const [column, cells] of byColumn) {
      this.#habits.set(column, {
        isTyped: cells.filter(isWords).length * 2 < cells.length,
        isFilled: cells.length >= Math.max(full.length * 0.6, Math.min(full.length - 1, full.length * 0.9)),
        longest: Math.max(...cells.map((cell) => textOf(cell).length)),
      });
    }
  }

  #judge(index: number, cells: Cell[]): Verdict {
    const first = textOf(cells[0]!);
    if (cells.length > 1 && first && this.#titles.has(folded(first))) {
      if (this.#repeatsHeader(cells)) return ['header', true];
      // The same titles in another order start a table whose columns mean something else.
      if (cells.every((cell) => this.#titles.has(folded(textOf(cell))))) return ['header', false];
    }
    if (index === 0 && this.#namesUnits(cells)) return ['units', true];
    if (cells.length === 1 && first) return this.#judgeLoneText(index, cells[0]!, first);
    if (this.#followsGap(index) && index > 0 && cells.length > 1 && cells.every(isWords)) {
      const typed = [...this.#habits].filter(([, { isTyped }]) => isTyped).map(([column]) => column);
      const namesTyped = typed.length > 0 && typed.every((column) => cells.some((cell) => cell.column === column));
      if (namesTyped) return ['header', false];
    }
    return this.#judgeTotal(index, cells);
  }

  #followsGap(index: number): boolean {
    return this.#rows[index]! > (this.#rows[index - 1] ?? this.#header.row) + 1;
  }

  #repeatsHeader(cells: Cell[]): boolean {
    return this.#headerRows.some(
      (titles) =>
        cells.length > 1 &&
        cells.length * 2 >= titles.size &&
        cells.every(
          ({ column, value }) => titles.get(column) === folded(typeof value === 'object' ? '' : String(value)),
        ),
    );
  }

  /** `L` under a column of sizes is a size, and under one of numbers a litre. */
  #namesUnits(cells: Cell[]): boolean {
    const isOverNumbers = ({ column }: Cell): boolean =>
      typeof (this.#sheet.value(this.#rows[1] ?? -1, column) ?? '') !== 'string';
    const isLabel = (cell: Cell): boolean => isOverNumbers(cell) || textOf(cell).length > 2 || textOf(cell) === '-';
    return (
      cells.every((cell) => UNIT.test(textOf(cell)) && isLabel(cell)) &&
      cells.some((cell) => isOverNumbers(cell) && textOf(cell) !== '-')
    );
  }

  #judgeLoneText(index: number, cell: Cell, text: string): Verdict {
    const row = this.#rows[index]!;
    const { columns } = this.#header;
    const hasMergedValue = columns.some(({ column }) => this.#merges.valueRow(row, column) !== row);
    if (hasMergedValue || this.#habits.size === 0 || !isWords(cell)) return undefined;
    const isAfterTable = index > this.#lastFull;
    const kind = isAfterTable ? 'note' : 'heading';
    const spansTable =
      (this.#merges.at(row, cell.column)?.columnSpan ?? 1) >= Math.max(3, columns.length * 0.75) ||
      this.#merges.at(row, cell.column)?.columnSpan === columns.length;
    const next = this.#rows[index + 1];
    const titlesNextTable = next !== undefined && this.#followsGap(index) && this.#repeatsHeader(this.#cells(next));
    if (spansTable || titlesNextTable || (!isAfterTable && SQUAD_HEADING.test(text))) return [kind, true];
    if (IS_TOTAL.test(text) && isAfterTable) return ['total', !MAY_BE_NAME.test(text)];
    const { isTyped = false, longest = 0 } = this.#habits.get(cell.column) ?? {};
    const isApart = this.#followsGap(index) || (index > 0 && this.#sectionStart === index);
    // In a column of sentences, such as tasks or descriptions, one more sentence is a record.
    const standsOut = isRemark(text) && (isTyped || text.length > longest);
    if (this.#loneRowsAreRare && standsOut && isAfterTable && (isApart || isTyped || /^[*†‡※]/.test(text)))
      return ['note', true];
    const isOdd = standsOut || isTyped || [...this.#habits.values()].filter(({ isFilled }) => isFilled).length > 2;
    return this.#loneRowsAreRare && isOdd ? [kind, false] : undefined;
  }

  #judgeTotal(index: number, cells: Cell[]): Verdict {
    const label = cells.find(({ value }) => typeof value === 'string');
    const isLast = index === this.#lastFull || (index > this.#lastFull && cells.length === 1);
    if (index === 0 || !(isLast || (label && HAS_TOTAL.test(textOf(label))))) return undefined;
    const words = cells.filter(isWords);
    const amounts = cells.filter((cell) => !Number.isNaN(amountOf(cell.value)));
    const text = words[0] ? textOf(words[0]) : '';
    if (words.length > 1 || words.length + amounts.length < cells.length || (text && !HAS_TOTAL.test(text)))
      return undefined;
    const starts =
      this.#sectionStart > 0 && this.#grandTotals < MAX_GRAND_TOTALS ? [this.#sectionStart, 0] : [this.#sectionStart];
    const start = starts.find((from) => {
      if (from < this.#sectionStart) this.#grandTotals++;
      return index - from <= SAMPLE_ROWS || isLast || IS_TOTAL.test(text)
        ? amounts.some((cell) => this.#isSum(cell, from, index))
        : false;
    });
    const lacksSome = [...this.#habits].some(
      ([column, { isFilled }]) => isFilled && !cells.some((cell) => cell.column === column),
    );
    const count = index - (start ?? index);
    if (!text)
      return lacksSome && count >= 2
        ? ['total', count >= 3 && amounts.length > 1 && amounts.every((cell) => this.#isSum(cell, start!, index))]
        : undefined;
    if (!IS_TOTAL.test(text)) return count >= 2 || lacksSome ? ['total', count >= 2] : undefined;
    const isOnlyAWord = !MAY_BE_NAME.test(text);
    return count >= 2 || isLast || lacksSome ? ['total', isOnlyAWord && (count >= 1 || lacksSome)] : undefined;
  }

  #isSum({ column, value }: Cell, from: number, to: number): boolean {
    const stray = new Set(
      this.found.filter(({ certain }) => certain && from < this.#sectionStart).map(({ row }) => row),
    );
    let sum = 0;
    for (let index = from; index < to; index++) {
      if (!stray.has(this.#rows[index]!)) sum += amountOf(this.#sheet.value(this.#rows[index]!, column)) || 0;
    }
    return sum !== 0 && Math.abs(sum - amountOf(value)) < 0.006;
  }
}
