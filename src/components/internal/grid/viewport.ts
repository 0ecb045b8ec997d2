import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Address } from '../../../sheet/model/addresses.js';
import { ColumnWidths } from './column-widths.js';
import { clamp, type GridRange, type GridSource, HEADER_ROW } from './grid-source.js';
import { ScrollAxis } from './scroll-axis.js';
import { Typeface } from './typeface.js';

/** Drawn beyond the view, so that scrolling uncovers no gap before the next frame. */
const SPARE_ROWS = 4;
const SPARE_PIXELS = 120;
/** A page may give the grid any height, but never shows more than a screenful. */
export const TALLEST_VIEW = 4000;

/** Where everything in a grid lies, and which part is in view. `x` runs from the inline start, so also right to left. */
export class Viewport implements ReactiveController {
  readonly x = new ScrollAxis();
  readonly y = new ScrollAxis();
  columns!: ColumnWidths;
  // A guess, until the grid is laid out.
  width = 1000;
  height = 340;
  rowHeight = 0;
  headerHeight = 0;
  /** The width of the row numbers. */
  gutter = 0;
  rightToLeft = false;
  readonly #host: ReactiveControllerHost & HTMLElement;
  #source!: GridSource;
  #observer?: ResizeObserver;
  /** Rows beyond the view are drawn only after the first frame, which is the slowest. */
  #spareRows = 0;

  constructor(host: ReactiveControllerHost & HTMLElement) {
    this.#host = host;
    host.addController(this);
  }

  get scroller(): HTMLElement | null {
    return this.#host.querySelector('.grid-scroller');
  }

  /** The cells to draw. */
  get window(): GridRange {
    const { x, y, rowHeight, columns } = this;
    const height = Math.min(this.height, TALLEST_VIEW) - this.headerHeight;
    return {
      top: Math.max(0, Math.floor(y.position / rowHeight) - this.#spareRows),
      bottom: Math.min(this.#source.rowCount - 1, Math.floor((y.position + height) / rowHeight) + this.#spareRows),
      start: columns.at(x.position - SPARE_PIXELS),
      end: columns.at(x.position + this.width - this.gutter + SPARE_PIXELS),
    };
  }

  /** The title row, while the view is tall enough to keep it in place. */
  get stickyRow(): number | undefined {
    return this.height >= this.headerHeight + 3 * this.rowHeight ? this.#source.titleRow : undefined;
  }

  get rowsPerPage(): number {
    return Math.max(1, Math.floor((this.height - this.headerHeight) / this.rowHeight) - 1);
  }

  /** Goes back to the start, and forgets the widths. */
  reset(): void {
    this.columns = new ColumnWidths(new Typeface(getComputedStyle(this.#host)));
    this.followDirection();
    this.gutter = 0;
    this.x.moveTo(0);
    this.y.moveTo(0);
  }

  /** No event tells of a change of writing direction, so it is read again wherever it matters. */
  followDirection(): void {
    this.rightToLeft = getComputedStyle(this.#host).direction === 'rtl';
  }

  layOut(source: GridSource, growing: boolean): void {
    const { size } = this.columns.typeface;
    const digits = source.rowCount > 0 ? source.rowLabel(source.rowCount - 1).length : 0;
    this.columns.update(source, growing);
    this.rowHeight = Math.max(24, Math.round(2 * size));
    this.headerHeight = Math.round(this.rowHeight * (source.headerHeight ?? 1));
    this.gutter = Math.max(this.gutter, Math.round((Math.max(digits, 2) * 0.65 + 1.4) * size));
    this.x.resize(this.gutter + this.columns.total, this.width);
    this.#fitRows(source);
  }

  /** Only lengthens the scroll area for new rows. True where the cells to draw, and their places, stay as they were. */
  grow(source: GridSource): boolean {
    const isFull = this.window.bottom < this.#source.rowCount - 1;
    this.#fitRows(source);
    return isFull && !this.y.shift;
  }

  rowTop(row: number): number {
    return row === HEADER_ROW ? 0 : this.headerHeight + row * this.rowHeight;
  }

  columnStart(column: number): number {
    return this.gutter + this.columns.start(column);
  }

  /** How far below the top of the view a row is shown. */
  shownTop(row: number): number {
    const top = this.rowTop(row) - this.y.position;
    return row === HEADER_ROW ? 0 : row === this.stickyRow ? Math.max(top, this.headerHeight) : top;
  }

  reveal({ row, column }: Address): void {
    const { x, y, rowHeight } = this;
    x.reveal(this.columnStart(column), this.columnStart(column + 1), this.gutter);
    if (row === HEADER_ROW) return;
    const covered = this.headerHeight + (row > (this.stickyRow ?? row) ? rowHeight : 0);
    y.reveal(this.rowTop(row), this.rowTop(row + 1), covered);
  }

  /** The cell that would lie under a pointer, also outside the view. */
  cellAt({ clientX, clientY }: MouseEvent): Address {
    const { left, right, top } = this.scroller!.getBoundingClientRect();
    const x = (this.rightToLeft ? right - clientX : clientX - left) + this.x.position;
    const row = Math.floor((clientY - top + this.y.position - this.headerHeight) / this.rowHeight);
    return { row: clamp(row, 0, this.#source.rowCount - 1), column: this.columns.at(x - this.gutter) };
  }

  readonly onScroll = (): void => {
    const { scrollLeft, scrollTop } = this.scroller!;
    this.followDirection();
    this.x.follow(this.rightToLeft ? -scrollLeft : scrollLeft);
    this.y.follow(scrollTop);
    this.#host.requestUpdate();
  };

  hostConnected(): void {
    // A browser forgets the scroll offset of an element that is moved.
    this.x.pending = this.y.pending = true;
    this.#host.requestUpdate();
  }

  hostUpdated(): void {
    const { x, y, scroller } = this;
    if (!scroller || !this.#host.isConnected) return;
    const isFirst = !this.#observer;
    if (isFirst) (this.#observer = new ResizeObserver(() => this.#measure())).observe(scroller);
    // Scrolling forces a layout, which a new grid can do without.
    if (x.pending && (x.scrolled || !isFirst)) scroller.scrollLeft = this.rightToLeft ? -x.scrolled : x.scrolled;
    if (y.pending && (y.scrolled || !isFirst)) scroller.scrollTop = y.scrolled;
    x.pending = y.pending = false;
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  /** Takes the size that the browser has given the view, or before that is drawn, its host. */
  measureView(): void {
    const { clientWidth, clientHeight } = this.scroller ?? this.#host;
    if (clientHeight === 0) return;
    this.width = clientWidth;
    this.height = clientHeight;
    this.followDirection();
    this.layOut(this.#source, true);
  }

  #fitRows(source: GridSource): void {
    this.#source = source;
    this.y.resize(this.headerHeight + source.rowCount * this.rowHeight, this.height);
  }

  #measure(): void {
    if (!this.scroller!.clientHeight) return;
    const update = (): void => this.#host.requestUpdate();
    this.measureView();
    if (this.#spareRows) update();
    else setTimeout(update);
    this.#spareRows = SPARE_ROWS;
    const typeface = new Typeface(getComputedStyle(this.#host));
    if (typeface.font === this.columns.typeface.font) return;
    // New widths may bring a scroll bar, and resizing from inside the observer raises an error on the page.
    requestAnimationFrame(() => {
      this.columns = new ColumnWidths(typeface);
      this.gutter = 0;
      update();
    });
  }
}
