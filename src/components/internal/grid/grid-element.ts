import { html, LitElement, noChange, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Phrase } from '../../../common/phrase.js';
import type { Address } from '../../../sheet/model/addresses.js';
import type { Translate } from '../element/language-controller.js';
import { defineElement } from '../element/define-element.js';
import { whileConnected } from '../element/while-connected.js';
import { CellsView } from './cells-view.js';
import { copyRange } from './clipboard.js';
import type { Grid, GridEditor } from './grid.js';
import { clamp, type GridSource } from './grid-source.js';
import { handleKey } from './keyboard.js';
import { noteView } from './note-view.js';
import { say } from './phrases.js';
import { GridPointer } from './pointer.js';
import { type GridSelection, selectionOf } from './selection.js';
import { TALLEST_VIEW, Viewport } from './viewport.js';

const NOTICE_MS = 4000;
/** The height of a horizontal scroll bar and the border. */
const SPARE_HEIGHT = 18;

export interface GridOptions {
  source: GridSource;
  /** The grid's accessible name. */
  label: string;
  t: Translate;
  /** Widths, scrolling and selection are kept until this changes. */
  layoutKey: unknown;
  /** When this changes, the rows are others: the grid goes back to the first. */
  orderKey?: unknown;
  /** Whether more rows are on their way. */
  growing?: boolean;
  disabled?: boolean;
  /** Without it, no cell can be edited. */
  Editor?: new (grid: Grid) => GridEditor;
  onSelect?: (selection: GridSelection) => void;
}

/** The host's styles must include `gridStyles`. */
export function gridView(options: GridOptions): TemplateResult {
  return html`<bobbin-grid part="grid" data-updates .options=${options}></bobbin-grid>`;
}

/** The host makes new options each time it renders, as for progress. The grid updates only if a value differs. */
function differ(options: GridOptions, before?: GridOptions): boolean {
  return Object.entries(options).some(([name, value]) => value !== before?.[name as keyof GridOptions]);
}

function onlyGrows(before: GridOptions, { source, growing, layoutKey }: GridOptions): boolean {
  const { columnCount, titleRow } = before.source;
  return (
    !!growing && layoutKey === before.layoutKey && columnCount === source.columnCount && titleRow === source.titleRow
  );
}

/** Lets the page's own timers run first, except in a hidden tab, where a timer can take a minute. */
const afterTimers = (): Promise<void> => new Promise((resolve) => (document.hidden ? resolve() : setTimeout(resolve)));

let gridCount = 0;

/**
 * A table of any size, of which only the cells in view are in the DOM. It keeps the focus itself and points at the
 * active cell, so scrolling never loses it. It renders in its host's shadow root, so that pages can style its parts.
 *
 * @internal
 */
export class GridElement extends LitElement implements Grid {
  @property({ attribute: false, hasChanged: differ }) options!: GridOptions;

  readonly idPrefix = `grid${++gridCount}`;
  readonly viewport = new Viewport(this);
  editor?: GridEditor;
  selection!: GridSelection;
  readonly #pointer = new GridPointer(this);
  /** Kept when rows go, so that the page does not jump as a search narrows them. */
  #tallest = 0;
  /** The options that the viewport and the selection were last made to fit. */
  #laidOut?: GridOptions;
  #cells!: CellsView;
  /** Whether anything but new options has asked for an update. */
  #redrawRequested = false;
  /** Whether this update only lengthens the scroll area, for rows that have arrived below the view. */
  #onlyGrew = false;
  #noteDismissed = false;
  #notice?: Phrase;
  #noticeTimer?: ReturnType<typeof setTimeout>;

  constructor() {
    super();
    whileConnected(this, (signal) => {
      // Firefox and Safari send these to the body, and Safari copies without selected text only if the first is cancelled.
      this.ownerDocument.addEventListener('beforecopy', (event) => this.#hasFocus && event.preventDefault(), {
        signal,
      });
      this.ownerDocument.addEventListener('copy', this.#onCopy, { signal });
      signal.addEventListener('abort', () => this.#pointer.endDrag());
    });
  }

  get source(): GridSource {
    return this.options.source;
  }

  get t(): Translate {
    return this.options.t;
  }

  get disabled(): boolean {
    return !!this.options.disabled;
  }

  override focus(options?: FocusOptions): void {
    this.viewport.scroller?.focus(options);
  }

  /** Selects a cell, scrolls to it and takes the focus, once any new source has been drawn. */
  async goTo(row: number, column: number): Promise<void> {
    await this.updateComplete;
    this.select({ row, column });
    this.reveal();
    this.focus();
  }

  select(active: Address, anchor = active): void {
    this.editor?.close(true);
    this.selection = selectionOf(this.source, active, anchor);
    this.#noteDismissed = false;
    this.requestUpdate();
    this.options.onSelect?.(this.selection);
  }

  reveal(): void {
    this.viewport.measureView();
    this.viewport.reveal(this.selection.active);
    this.requestUpdate();
  }

  resizeColumn(column: number, width?: number): void {
    this.viewport.columns.resize(this.source, column, width);
    this.requestUpdate();
  }

  dismiss(): boolean {
    const { active, anchor } = this.selection;
    if (active === anchor && !this.querySelector('.grid-note')) return false;
    this.select(active);
    this.#noteDismissed = true;
    return true;
  }

  override requestUpdate(...change: Parameters<LitElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    // Lit's constructor calls this before the private fields exist.
    if (#redrawRequested in this) this.#redrawRequested ||= !change[0];
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  /**
   * The first drawing runs code that is not compiled yet, and the one after the last rows moves every cell. So that
   * neither holds the page up, each step gets a task: the host's drawing, the fitting, the cells, and their layout.
   */
  protected override async scheduleUpdate(): Promise<void> {
    const isFirst = !this.hasUpdated;
    if (isFirst || (this.#laidOut?.growing && !this.options.growing)) {
      await afterTimers();
      this.#layOut();
      this.viewport.measureView();
      await afterTimers();
    }
    void super.scheduleUpdate();
    if (isFirst) {
      this.viewport.scroller!.hidden = true;
      await afterTimers();
      this.viewport.scroller!.hidden = false;
    }
  }

  protected override willUpdate(): void {
    this.#onlyGrew =
      this.hasUpdated &&
      !this.#redrawRequested &&
      onlyGrows(this.#laidOut!, this.options) &&
      this.viewport.grow(this.source);
    this.#redrawRequested = false;
    if (!this.#onlyGrew) this.#layOut();
  }

  protected override render(): TemplateResult {
    const { source, viewport, t, disabled } = this;
    const { x, y, rowHeight, gutter, rightToLeft } = viewport;
    const content = this.#onlyGrew ? noChange : (this.#cells = new CellsView(this)).render();
    const { active, anchor } = this.selection;
    return html`<div
        class="grid-scroller${rightToLeft ? ' rtl' : ''}${active === anchor ? '' : ' ranged'}"
        role="grid"
        tabindex="0"
        ?inert=${disabled}
        aria-label=${this.options.label}
        aria-description=${t(say('keys'))}
        aria-rowcount=${source.rowCount + 1}
        aria-colcount=${source.columnCount + 1}
        aria-multiselectable="true"
        aria-readonly=${!source.edit}
        aria-busy=${!!this.options.growing}
        aria-activedescendant=${this.#cells.activeId ?? nothing}
        @scroll=${viewport.onScroll}
        @keydown=${this.#onKey}
        @pointerdown=${this.#pointer.onDown}
        @click=${this.#pointer.onClick}
        @dblclick=${this.#pointer.onDoubleClick}
      >
        <div
          class="grid-canvas"
          role="rowgroup"
          .style=${`--row:${rowHeight}px;--gutter:${gutter}px;--width:${x.canvas}px;height:${y.canvas}px`}
        >
          ${content}
        </div>
      </div>
      ${this.#noteDismissed ? nothing : noteView(this)}
      <div role="status">${this.#notice ? html`<div class="grid-notice">${t(this.#notice)}</div>` : nothing}</div>`;
  }

  get #hasFocus(): boolean {
    return (this.getRootNode() as ShadowRoot).activeElement === this.viewport.scroller;
  }

  #layOut(): void {
    const { source, viewport, options } = this;
    const before = this.#laidOut ?? options;
    this.editor ??= options.Editor && new options.Editor(this);
    if (!this.#laidOut || before.layoutKey !== options.layoutKey) {
      this.editor?.close(false);
      viewport.reset();
      this.#tallest = 0;
      this.selection = selectionOf(source, { row: 0, column: 0 });
    }
    this.#laidOut = options;
    if (before.t !== options.t) viewport.followDirection();
    const { active, anchor } = this.selection;
    if (before.orderKey === options.orderKey) this.selection = selectionOf(source, active, anchor);
    else {
      this.selection = selectionOf(source, { ...active, row: Math.min(active.row, source.titleRow ?? 0) });
      viewport.y.moveTo(0);
    }
    viewport.layOut(source, !!options.growing);
    this.#tallest = clamp(viewport.y.canvas + SPARE_HEIGHT, this.#tallest, TALLEST_VIEW);
    this.style.setProperty('--_content-height', `${this.#tallest}px`);
  }

  #onKey(event: KeyboardEvent): void {
    const inControl = (event.target as Element).closest('input, select, button');
    if (!inControl && handleKey(this, event)) event.preventDefault();
    // A framework's modal listens for Escape, whether or not it was prevented.
    if (event.key === 'Escape' && event.defaultPrevented) event.stopPropagation();
  }

  readonly #onCopy = (event: ClipboardEvent): void => {
    if (!this.#hasFocus) return;
    void copyRange(event, this.source, this.selection.range).then((outcome) => this.#notify(outcome));
  };

  #notify(notice?: Phrase): void {
    this.#notice = notice;
    this.requestUpdate();
    clearTimeout(this.#noticeTimer);
    if (notice) this.#noticeTimer = setTimeout(() => this.#notify(), NOTICE_MS);
  }
}

defineElement('bobbin-grid', GridElement);
