import type { Address } from '../../../sheet/model/addresses.js';
import { HEADER_ROW } from './grid-source.js';
import type { Grid } from './grid.js';

const ROW_NUMBERS = -1;
/** How often a selection grows while the pointer is held outside the view. */
const DRAG_SCROLL_MS = 60;

/** The cell that an event is in, unless it is in a control there. */
function addressOf({ target }: Event): Address | undefined {
  const cell = (target as Element).closest('.grid-cell, select, input, button, label');
  const column = cell?.getAttribute('aria-colindex');
  // ARIA counts from 1, and counts the headers.
  return column
    ? { row: Number(cell!.parentElement!.getAttribute('aria-rowindex')) - 2, column: +column - 2 }
    : undefined;
}

function isHandle({ target }: Event): boolean {
  return (target as Element).matches('.grid-handle');
}

/** Selecting, sorting and resizing by mouse, pen or finger. */
export class GridPointer {
  readonly #grid: Grid;
  #drag?: AbortController;
  /** What the press that is about to become a click has done. */
  #press?: 'dragged' | 'selected' | 'touched';

  constructor(grid: Grid) {
    this.#grid = grid;
  }

  readonly onDown = (event: PointerEvent): void => {
    const address = addressOf(event);
    if (!address || event.button !== 0) return;
    this.#press = event.pointerType === 'touch' ? 'touched' : 'selected';
    if (isHandle(event)) return this.#resize(event, address.column);
    // A finger may be about to scroll.
    if (this.#press === 'touched') return;
    this.#select(address, event.shiftKey);
    if (address.row !== HEADER_ROW) this.#extend(address, event);
  };

  readonly onClick = (event: MouseEvent): void => {
    const { source, selection, editor } = this.#grid;
    const address = addressOf(event);
    const press = this.#press;
    this.#press = undefined;
    if (!address || press === 'dragged' || isHandle(event)) return;
    const { row, column } = address;
    const again = row === selection.active.row && column === selection.active.column;
    if (press !== 'selected') this.#select(address, event.shiftKey);
    if (column === ROW_NUMBERS || event.shiftKey) return;
    if (row === HEADER_ROW || row === source.titleRow) source.sortBy?.(column);
    else if (press === 'touched' && again) editor?.open();
  };

  readonly onDoubleClick = (event: MouseEvent): void => {
    const address = addressOf(event);
    if (!address || address.column === ROW_NUMBERS) return;
    if (isHandle(event)) this.#grid.resizeColumn(address.column);
    else this.#grid.editor?.open();
  };

  endDrag(): void {
    this.#drag?.abort();
  }

  #select({ row, column }: Address, extend: boolean): void {
    const grid = this.#grid;
    const { anchor } = grid.selection;
    grid.focus({ preventScroll: true });
    if (column !== ROW_NUMBERS) return grid.select({ row, column }, extend ? anchor : undefined);
    grid.select(
      { row, column: 0 },
      { row: row === HEADER_ROW ? Infinity : extend ? anchor.row : row, column: Infinity },
    );
  }

  #extend(from: Address, down: PointerEvent): void {
    const grid = this.#grid;
    let pointer = down;
    const follow = (): void => {
      if (Math.hypot(pointer.clientX - down.clientX, pointer.clientY - down.clientY) < 5 && this.#press !== 'dragged')
        return;
      const { row, column } = grid.viewport.cellAt(pointer);
      const { active, anchor } = grid.selection;
      const next = { row, column: from.column === ROW_NUMBERS ? 0 : column };
      if (next.row === active.row && next.column === active.column) return;
      this.#press = 'dragged';
      grid.select(next, anchor);
    };
    const signal = this.#track((event) => {
      pointer = event;
      follow();
    });
    const timer = setInterval(() => {
      follow();
      if (this.#press === 'dragged') grid.reveal();
    }, DRAG_SCROLL_MS);
    signal.addEventListener('abort', () => clearInterval(timer));
  }

  #resize(down: PointerEvent, column: number): void {
    const { columns, rightToLeft } = this.#grid.viewport;
    const width = columns.width(column);
    (down.target as Element).setPointerCapture(down.pointerId);
    this.#track(({ clientX }) => {
      this.#press = 'dragged';
      this.#grid.resizeColumn(column, width + (clientX - down.clientX) * (rightToLeft ? -1 : 1));
    });
  }

  /** Listens on the document, since the cell that was pressed may scroll out of the DOM. */
  #track(move: (event: PointerEvent) => void): AbortSignal {
    this.endDrag();
    this.#drag = new AbortController();
    const options = { signal: this.#drag.signal, capture: true };
    const { ownerDocument } = this.#grid;
    ownerDocument.addEventListener('pointermove', move, options);
    for (const type of ['pointerup', 'pointercancel'])
      ownerDocument.addEventListener(type, () => this.endDrag(), options);
    return options.signal;
  }
}
