import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { areaAt, type GridCell, type GridRange, HEADER_ROW, overlaps } from './grid-source.js';
import type { Grid } from './grid.js';
import { say } from './phrases.js';

/** Laying out a cell of a million characters would hold the page up. */
const SHOWN_LENGTH = 1000;

export function shortened(text: string): string {
  return text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text;
}

/** The numbers from `first` to `last`, and any others, in order. */
function span(first: number, last: number, ...others: (number | undefined)[]): number[] {
  const all = new Set(others.filter((other) => other !== undefined));
  for (let each = first; each <= last; each++) all.add(each);
  return [...all].sort((a, b) => a - b);
}

/** One drawing of the cells in view, and of the active cell wherever it is, since the grid's focus points at it. */
export class CellsView {
  activeId?: string;
  readonly #grid: Grid;
  readonly #window: GridRange;
  readonly #columns: number[];
  readonly #rows: number[];
  /** The title row, once it has left its place. */
  readonly #stuckRow?: number;
  readonly #drawnMerges = new Set<string>();

  constructor(grid: Grid) {
    const { source, viewport, selection } = grid;
    const { window, stickyRow } = viewport;
    const { row, column } = selection.active;
    const active = areaAt(source, row, column);

    this.#grid = grid;
    this.#window = window;
    if (stickyRow !== undefined && viewport.y.position > stickyRow * viewport.rowHeight) this.#stuckRow = stickyRow;
    const titleRow = (stickyRow ?? Infinity) <= window.bottom ? stickyRow : undefined;
    const rowAway = active.bottom < window.top || active.top > window.bottom;
    const columnAway = active.end < window.start || active.start > window.end;
    this.#rows = span(window.top, window.bottom, titleRow, rowAway && row !== HEADER_ROW ? row : undefined);
    this.#columns = source.columnCount > 0 ? span(window.start, window.end, columnAway ? column : undefined) : [];
  }

  render(): TemplateResult {
    const { viewport, t } = this.#grid;
    // Both are made before the grid's own attributes are, which need `activeId`.
    const headers = this.#columns.map((column) => [column, this.#header(column)] as const);
    const rows = this.#rows.map((row) => [row, this.#row(row)] as const);
    return html`<div class="grid-row head" role="row" aria-rowindex="1" .style=${`height:${viewport.headerHeight}px`}>
        <div class="grid-cell label number" part="header" role="columnheader" aria-colindex="1">
          <span class="visually-hidden">${t(say('row'))}</span>
        </div>
        ${keyed(headers)}
      </div>
      ${keyed(rows)}`;
  }

  #header(column: number): TemplateResult {
    const { source, selection } = this.#grid;
    const { start, end } = selection.range;
    const area = areaAt(source, HEADER_ROW, column);
    const id = this.#id(HEADER_ROW, column, area);
    const own = source.columnHeader?.(column);
    const classes = classNames({
      'grid-cell label': true,
      own: !!own,
      sorts: !!source.sortBy,
      current: column >= start && column <= end,
      active: id === this.activeId,
    });
    return html`<div
      id=${id}
      class=${classes}
      part="header"
      role="columnheader"
      aria-colindex=${column + 2}
      aria-sort=${source.titleRow === undefined ? this.#sortOf(column) : nothing}
      .style=${this.#place(column, column)}
    >
      ${own ?? source.columnLabel(column)}<span class="grid-handle"></span>
    </div>`;
  }

  #row(row: number): TemplateResult {
    const { source, viewport, selection } = this.#grid;
    const top = viewport.rowTop(row) - viewport.y.shift;
    const sticks = row === viewport.stickyRow;
    const current = row >= selection.range.top && row <= selection.range.bottom;
    const contents = this.#columns.map((column) => source.cell(row, column));
    const cells = this.#columns.map((column, index) => [column, this.#cell(row, column, contents, index)] as const);
    // prettier-ignore
    return html`<div
      class=${sticks ? 'grid-row sticks' : 'grid-row'}
      role="row"
      aria-rowindex=${row + 2}
      .style=${sticks ? `top:${viewport.headerHeight}px;margin-top:${Math.max(0, top - viewport.headerHeight)}px` : `top:${top}px`}
    ><div
      class="grid-cell label number${current ? ' current' : ''}"
      part="header"
      role="rowheader"
      aria-colindex="1"
      .textContent=${source.rowLabel(row)}
    ></div>${keyed(cells)}</div>`;
  }

  #cell(row: number, column: number, contents: GridCell[], index: number): TemplateResult | typeof nothing {
    const { source, viewport, selection, editor } = this.#grid;
    const area = areaAt(source, row, column);
    const merged = area.bottom > area.top || area.end > area.start;
    const stuck = row === this.#stuckRow;
    if (merged) {
      const key = `${area.top} ${area.start} ${stuck}`;
      if (this.#drawnMerges.has(key)) return nothing;
      this.#drawnMerges.add(key);
    }
    const { text, numeric, problem, mark, readOnly } = merged ? source.cell(area.top, area.start) : contents[index]!;
    const id = this.#id(row, column, area);
    const isTitle = row === source.titleRow;
    const active = id === this.activeId;
    // A merged area is drawn only to the edge of the window, since it may be larger than a browser can draw.
    const last = Math.max(column, Math.min(area.end, this.#window.end));
    const rows = stuck ? 1 : Math.max(1, Math.min(area.bottom, this.#window.bottom) - row + 1);
    const fits = viewport.columns.typeface.fits(text, viewport.columns.width(column, last));
    const spill = fits || merged || numeric || isTitle || source.edit ? 0 : this.#emptyWidthAfter(row, contents, index);
    const selected = overlaps(area, selection.range);
    const classes = classNames({
      'grid-cell': true,
      numeric: numeric || (isTitle && !merged && source.holdsNumbers?.(column)),
      merged,
      active,
      spills: spill > 0,
      [mark ?? '']: mark,
    });
    const style = this.#place(column, last) + (merged ? `;--rows:${rows}` : spill ? `;--spill:${-spill}px` : '');
    if (active && editor?.isOpen) {
      return html`<div id=${id} class=${classes} role="gridcell" aria-colindex=${column + 2} .style=${style}>
        ${editor.render(id, problem)}
      </div>`;
    }
    return html`<div
      id=${id}
      class=${isTitle && source.sortBy ? `${classes} sorts` : classes}
      part=${isTitle ? 'cell title' : 'cell'}
      role=${isTitle && text ? 'columnheader' : 'gridcell'}
      aria-colindex=${column + 2}
      aria-colspan=${area.end > column ? area.end - column + 1 : nothing}
      aria-rowspan=${area.bottom > row && !stuck ? area.bottom - row + 1 : nothing}
      aria-selected=${selected}
      aria-sort=${isTitle && text ? this.#sortOf(column) : nothing}
      aria-invalid=${problem ? 'true' : nothing}
      aria-readonly=${readOnly ? 'true' : nothing}
      title=${problem ?? (fits ? nothing : shortened(text))}
      .style=${style}
      .textContent=${shortened(text)}
    ></div>`;
  }

  /** As in a spreadsheet program, long text runs on over the empty cells after it. */
  #emptyWidthAfter(row: number, contents: GridCell[], index: number): number {
    const { source, viewport } = this.#grid;
    const column = this.#columns[index]!;
    let count = 0;
    while (contents[index + count + 1]?.text === '' && !source.mergeAt?.(row, column + count + 1)) count++;
    return column + count === source.columnCount - 1
      ? viewport.width
      : viewport.columns.width(column + 1, column + count);
  }

  #id(row: number, column: number, area: GridRange): string {
    const { idPrefix, selection } = this.#grid;
    const { row: top, column: start } = selection.active;
    const id = `${idPrefix}-${row + 1}-${column}`;
    if (overlaps(area, { top, bottom: top, start, end: start })) this.activeId ??= id;
    return id;
  }

  #place(first: number, last: number): string {
    const { viewport } = this.#grid;
    const start = viewport.columnStart(first) - viewport.x.shift;
    return `inset-inline-start:${start}px;width:${viewport.columns.width(first, last)}px`;
  }

  #sortOf(column: number): string | typeof nothing {
    const { sort } = this.#grid.source;
    return sort?.column !== column ? nothing : sort.descending ? 'descending' : 'ascending';
  }
}

function classNames(classes: Record<string, unknown>): string {
  return Object.keys(classes)
    .filter((name) => classes[name])
    .join(' ');
}

/** An element stays with its row or column while the grid scrolls, as a screen reader needs. */
function keyed(items: (readonly [number, unknown])[]): unknown {
  return repeat(
    items,
    ([key]) => key,
    ([, view]) => view,
  );
}
