import { viewOf } from '../../../../codecs/bytes.js';
import { type Merge, parseAddress } from '../../../model/addresses.js';
import { type CellBlock, MAX_COLUMNS } from '../../../model/cell-block.js';
import type { Limits } from '../../reading/options.js';
import { withPadding } from '../../reading/chunks.js';
import { XmlCursor } from '../../../../codecs/xml/cursor.js';
import { type FormulaFacts, scanAnyCell } from './any-cell.js';
import { scanPlainCells } from './plain-cells.js';
import { type CellContext, SheetCells } from './sheet-cells.js';

export interface RowsTask extends CellContext {
  limits: Limits;
  /** The row before the slab's first, which matters where rows are not numbered. */
  previousRow: number;
}

export interface ScannedRows extends FormulaFacts {
  blocks: CellBlock[];
  trueRows: number[];
  lastRow: number;
  /** Elements opened less elements closed. Over all of a part's slabs, that is 0. */
  depth: number;
  merges: Merge[];
  widths: { first: number; last: number; width: number }[];
  hasLinks: boolean;
}

/** Kept between slabs for its buffers. */
let cells: SheetCells | undefined;

/** Scans a slab of a worksheet part. */
export function scanRows(slab: Uint8Array, task: RowsTask): ScannedRows {
  const bytes = withPadding(slab);
  const view = viewOf(bytes);
  const cursor = new XmlCursor(bytes, task.limits, slab.length);
  const found = { merges: [], widths: [], hasLinks: false, hasFormulas: false, uncalculated: false };
  cells ??= new SheetCells();
  cells.start(task, task.previousRow);
  cells.text.reserve(slab.length);
  while (cursor.next()) {
    if (cursor.closing) continue;
    if (cursor.opens('c')) scanAnyCell(cursor, cells, found);
    else if (cursor.opens('row')) {
      const number = cursor.integer('r');
      cells.row = number > 0 ? number - 1 : cells.row + 1;
      cells.column = -1;
    } else {
      scanLayout(cursor, found);
      continue;
    }
    cursor.position = scanPlainCells(bytes, view, cursor.position, cells);
  }
  const blocks = cells.builder.finish().splice(0);
  return { ...found, blocks, trueRows: cells.trueRows, lastRow: cells.row, depth: cursor.depth };
}

function scanLayout(cursor: XmlCursor, found: Pick<ScannedRows, 'merges' | 'widths' | 'hasLinks'>): void {
  if (cursor.opens('hyperlink')) found.hasLinks = true;
  else if (cursor.opens('col')) {
    const width = cursor.flag('hidden') ? 0 : Number(cursor.attribute('width'));
    const [first, last] = [cursor.integer('min') - 1, Math.min(MAX_COLUMNS, cursor.integer('max')) - 1];
    if (width >= 0 && first >= 0) found.widths.push({ first, last, width });
  } else if (cursor.opens('mergeCell')) {
    const [from, to] = (cursor.attribute('ref') ?? '').split(':').map(parseAddress);
    if (!from || !to || to.row < from.row || to.column < from.column) return;
    found.merges.push({ ...from, rowSpan: to.row - from.row + 1, columnSpan: to.column - from.column + 1 });
  }
}

/** Whether a slab says which row it starts at, so that it can be scanned before those ahead of it are. */
export function startsAtNumberedRow(slab: Uint8Array, limits: Limits): boolean {
  const cursor = new XmlCursor(slab, limits);
  return cursor.next() && cursor.opens('row') && cursor.integer('r') > 0;
}
