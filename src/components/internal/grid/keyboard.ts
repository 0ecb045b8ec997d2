import type { Address } from '../../../sheet/model/addresses.js';
import { areaAt, HEADER_ROW } from './grid-source.js';
import type { Grid } from './grid.js';

const RESIZE_STEP = 16;

/** -1 towards the first column, 1 towards the last, and 0 for any other key. */
function sideways({ viewport }: Grid, key: string): number {
  return (Number(key === 'ArrowRight') - Number(key === 'ArrowLeft')) * (viewport.rightToLeft ? -1 : 1);
}

/** Where a key leads. The selection keeps that inside the grid. */
function destination(grid: Grid, key: string, far: boolean): Address | undefined {
  const { row, column } = grid.selection.active;
  const { top, bottom, start, end } = areaAt(grid.source, row, column);
  const step = sideways(grid, key);
  if (step) return { row, column: far ? step * Infinity : step > 0 ? end + 1 : start - 1 };
  switch (key) {
    case 'ArrowUp':
      return { row: far ? 0 : top - 1, column };
    case 'ArrowDown':
      return { row: far ? Infinity : bottom + 1, column };
    case 'Home':
      return { row: far ? 0 : row, column: 0 };
    case 'End':
      return { row: far ? Infinity : row, column: Infinity };
    // With Ctrl, these change the browser's tab.
    case 'PageUp':
      return far ? undefined : { row: Math.max(0, row - grid.viewport.rowsPerPage), column };
    case 'PageDown':
      return far ? undefined : { row: row + grid.viewport.rowsPerPage, column };
  }
  return undefined;
}

function resize(grid: Grid, key: string): boolean {
  const { column } = grid.selection.active;
  const step = sideways(grid, key) * RESIZE_STEP;
  if (step) grid.resizeColumn(column, grid.viewport.columns.width(column) + step);
  else if (key === 'Enter') grid.resizeColumn(column);
  return step !== 0 || key === 'Enter';
}

function selectMany(grid: Grid, { key, code, shiftKey }: KeyboardEvent, command: boolean): boolean {
  const { top, bottom, start, end } = grid.selection.range;
  const all = command && !shiftKey && (/^[a-z]$/i.test(key) ? key.toLowerCase() === 'a' : code === 'KeyA');
  const rows = all || (key === ' ' && shiftKey);
  const columns = all || (key === ' ' && command);
  if (!rows && !columns) return false;
  grid.select(
    { row: columns ? 0 : top, column: rows ? 0 : start },
    { row: columns ? Infinity : bottom, column: rows ? Infinity : end },
  );
  return true;
}

function activate(grid: Grid, { key }: KeyboardEvent): boolean {
  const { source, editor } = grid;
  const { row, column } = grid.selection.active;
  if (row === HEADER_ROW || row === source.titleRow) {
    if (key !== 'Enter' && key !== ' ') return false;
    source.sortBy?.(column);
    grid.querySelector<HTMLElement>('.grid-cell.active :is(select, input, button)')?.focus();
    return true;
  }
  if (key === 'Enter' || key === 'F2') return !!editor?.open();
  if (key === 'Delete' || key === 'Backspace') return !!editor?.write('');
  return [...key].length === 1 && !!editor?.open(key);
}

/** Does what a key asks of the grid. False means that the key is not the grid's. */
export function handleKey(grid: Grid, event: KeyboardEvent): boolean {
  const { key, shiftKey, altKey, ctrlKey, metaKey } = event;
  // Windows reports AltGr, which types letters, as Ctrl and Alt.
  const command = (ctrlKey && !altKey) || metaKey;
  if (altKey && !ctrlKey) return resize(grid, key);
  if (key === 'Escape') return grid.dismiss();
  const next = destination(grid, key, command);
  if (!next) return selectMany(grid, event, command) || (!command && activate(grid, event));
  grid.select(next, shiftKey ? grid.selection.anchor : next);
  grid.reveal();
  return true;
}
