import { viewOf } from '../../../../codecs/bytes.js';
import { XmlCursor } from '../../../../codecs/xml/cursor.js';
import { type Merge, parseAddress } from '../../../model/addresses.js';
import { type CellBlock, MAX_COLUMNS } from '../../../model/cell-block.js';
import type { Feature } from '../../../model/sheet-data.js';
import { withPadding } from '../../reading/batches.js';
import type { Limits } from '../../reading/options.js';
import { type FormulaFacts, scanAnyCell } from './any-cell.js';
import { scanPlainCells } from './plain-cells.js';
import { type CellContext, SheetCells } from './sheet-cells.js';

export interface RowsTask extends CellContext {
  limits: Limits;
  /** The row before the batch's first, which matters where rows are not numbered. */
  previousRow: number;
}

export interface ScannedRows extends FormulaFacts {
  blocks: CellBlock[];
  trueRows: number[];
  lastRow: number;
  /** Elements opened less elements closed. Over all of a part's batches, that is 0. */
  depth: number;
  merges: Merge[];
  widths: { first: number; last: number; width: number }[];
  hiddenRows: number[];
  dropped: Feature[];
  codeName?: string;
}

const FEATURES = Object.entries<Feature>({
  hyperlink: 'links',
  dataValidation: 'validation',
  conditionalFormatting: 'conditional-formats',
  autoFilter: 'filters',
  tablePart: 'filters',
});

/** Kept between batches for its buffers. */
let cells: SheetCells | undefined;

/** Scans a batch of a worksheet part (ECMA-376 part 1, 18.3). */
export function scanRows(batch: Uint8Array, task: RowsTask): ScannedRows {
  const bytes = withPadding(batch);
  const view = viewOf(bytes);
  const cursor = new XmlCursor(bytes, task.limits, batch.length);
  const found = { merges: [], widths: [], dropped: [], links: [], hasFormulas: false, uncalculated: false };
  cells ??= new SheetCells();
  cells.start(task, task.previousRow);
  cells.text.reserve(batch.length);
  while (cursor.next()) {
    if (cursor.closing) continue;
    if (cursor.opens('c')) scanAnyCell(cursor, cells, found);
    else if (cursor.opens('row')) scanRowTag(cursor, cells);
    else {
      scanLayout(cursor, found);
      continue;
    }
    cursor.position = scanPlainCells(bytes, view, cursor.position, cells);
  }
  const blocks = cells.builder.finish().splice(0);
  return {
    ...found,
    blocks,
    hiddenRows: cells.hiddenRows,
    trueRows: cells.trueRows,
    lastRow: cells.row,
    depth: cursor.depth,
  };
}

function scanRowTag(cursor: XmlCursor, cells: SheetCells): void {
  const number = cursor.integer('r');
  const isNumberFirst = number > 0 && cursor.startsWith('<row r="', cursor.valueStart - '<row r="'.length);
  cells.rowTailStart = cursor.valueEnd;
  cells.rowTailLength = isNumberFirst && !cursor.selfClosing ? cursor.position - cursor.valueEnd : 0;
  cells.isRowHidden = cursor.flag('hidden') || cursor.integer('ht') === 0;
  cells.enterRow(number > 0 ? number - 1 : cells.row + 1);
}

function scanLayout(
  cursor: XmlCursor,
  found: Pick<ScannedRows, 'merges' | 'widths' | 'dropped' | 'links' | 'codeName'>,
): void {
  const isLocked = cursor.opens('sheetProtection') && cursor.flag('sheet');
  const feature = isLocked ? 'protection' : FEATURES.find(([element]) => cursor.opens(element))?.[1];
  if (feature && !found.dropped.includes(feature)) found.dropped.push(feature);
  if (cursor.opens('sheetPr')) found.codeName = cursor.attribute('codeName');
  else if (feature === 'links')
    found.links.push({
      ref: cursor.attribute('ref') ?? '',
      id: cursor.attribute('id'),
      location: cursor.attribute('location'),
    });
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

/** Whether a batch says which row it starts at, so that it can be scanned before those ahead of it are. */
export function startsAtNumberedRow(batch: Uint8Array, limits: Limits): boolean {
  const cursor = new XmlCursor(batch, limits);
  return cursor.next() && cursor.opens('row') && cursor.integer('r') > 0;
}
