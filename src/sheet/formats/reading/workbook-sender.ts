import { tooLarge } from '../../../codecs/errors.js';
import type { Progress } from '../../../common/progress.js';
import { buffersOf, type CellBlock, type StringPage } from '../../model/cell-block.js';
import type { SheetData, WorkbookData } from '../../model/sheet-data.js';
import type { Limits } from './options.js';

/** A workbook reaches the page as a series of these. A second `start` replaces all that came before it. */
export type ReadPart =
  | { type: 'start'; workbook: Partial<WorkbookData> }
  | { type: 'strings'; pages: StringPage[] }
  | { type: 'rows'; sheet: number; blocks: CellBlock[]; changes?: Partial<SheetData> };

export interface Receiver {
  emit(part: ReadPart, transfer?: ArrayBuffer[]): void;
  progress(progress: Progress): void;
}

/** Few enough that the page takes a message in without a long task. */
const BLOCKS_PER_PART = 16;
/** A block takes as much memory as this many cells even when it holds one, and so counts as that many. */
const LEAST_CELLS_PER_BLOCK = 64;
const FREE_BLOCKS = 1024;

/** Hands the pieces of a workbook over as they are read, and holds them to the limit on cells. */
export class WorkbookSender {
  /** Says how far reading has come. */
  measure?: () => Progress;
  #cells = 0;
  #blocks = 0;
  readonly #receiver: Receiver;
  readonly #limits: Limits;

  constructor(receiver: Receiver, limits: Limits) {
    this.#receiver = receiver;
    this.#limits = limits;
  }

  start(workbook: Partial<WorkbookData>): void {
    this.#cells = this.#blocks = 0;
    const strings: StringPage[] = [];
    for (const sheet of workbook.sheets ?? []) sheet.strings = strings;
    this.#receiver.emit({ type: 'start', workbook });
  }

  count(blocks: CellBlock[], merges = 0): void {
    this.#cells = blocks.reduce((sum, block) => sum + block.kinds.length, this.#cells + merges);
    this.#blocks += blocks.length;
    const weight = Math.max(this.#cells, (this.#blocks - FREE_BLOCKS) * LEAST_CELLS_PER_BLOCK);
    if (weight > this.#limits.cells) throw tooLarge(this.#limits, 'cells');
    this.#report();
  }

  strings(pages: StringPage[]): void {
    if (pages.length > 0) this.#receiver.emit({ type: 'strings', pages }, buffersOf(pages));
    this.#report();
  }

  /** The blocks are given away. */
  rows(sheet: number, blocks: CellBlock[], changes?: Partial<SheetData>): void {
    if (blocks.length === 0 && changes) this.#receiver.emit({ type: 'rows', sheet, blocks, changes });
    for (let start = 0; start < blocks.length; start += BLOCKS_PER_PART) {
      const some = blocks.slice(start, start + BLOCKS_PER_PART);
      this.#receiver.emit(
        { type: 'rows', sheet, blocks: some, changes: start === 0 ? changes : undefined },
        buffersOf(some),
      );
    }
  }

  /** For a reader that does not stream. */
  whole(workbook: WorkbookData): void {
    this.start({ ...workbook, sheets: workbook.sheets.map((sheet) => ({ ...sheet, blocks: [] })) });
    for (const { blocks } of workbook.sheets) this.count(blocks);
    workbook.sheets.forEach(({ blocks }, sheet) => this.rows(sheet, blocks));
  }

  #report(): void {
    if (this.measure) this.#receiver.progress(this.measure());
  }
}
