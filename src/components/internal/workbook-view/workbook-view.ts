import { html, nothing, type ReactiveController, type ReactiveControllerHost, type TemplateResult } from 'lit';
import type { Phrase } from '../../../common/phrase.js';
import { notationOf } from '../../../sheet/model/number-format/locale.js';
import type { Sheet } from '../../../sheet/model/sheet.js';
import type { Workbook } from '../../../sheet/model/workbook.js';
import { tabsView } from '../controls/tabs.js';
import type { Translate } from '../element/language-controller.js';
import { gridView } from '../grid/grid-element.js';
import type { GridSource } from '../grid/grid-source.js';
import { say } from './phrases.js';
import { SearchAndSort } from './search-and-sort.js';
import { searchView } from './search-view.js';
import { SheetLayout } from './sheet-layout.js';
import { sheetSource } from './sheet-source.js';

/** Once this many rows have arrived, later ones no longer change which row is taken for the header. */
const ROWS_THAT_SETTLE_HEADER = 500;
/** Rows come every few milliseconds. Drawing them as often would take a core from the workers that read them. */
const GROWTH_STEP_MS = 200;
/** The wait for a paint is limited, because a browser never paints an iframe that is out of sight. */
const LONGEST_PAINT_MS = 200;

export interface WorkbookDetail {
  workbook: Workbook;
}

interface ViewHost {
  t: Translate;
  disabled(): boolean;
  lang(): string;
  /** The visitor has chosen another sheet. */
  sheetChosen?(): void;
}

/** A workbook on show: its tabs, its search and its grid, which the element lays out. */
export class WorkbookView implements ReactiveController {
  /** It is only a part of the file while it is `growing`. */
  workbook?: Workbook;
  growing = false;
  /** Whether hidden sheets and columns are shown. */
  withHidden = false;
  readonly #element: ReactiveControllerHost & Node;
  readonly #host: ViewHost;
  readonly #searchAndSort = new SearchAndSort(() => this.#element.requestUpdate());
  #chosen?: Sheet;
  #layout?: SheetLayout;
  #layoutKey = {};
  /** The grid draws again only for a new source. */
  #drawn?: { layout: SheetLayout; shown: SearchAndSort['shown']; locale: string; source: GridSource };

  constructor(element: ReactiveControllerHost & Node, host: ViewHost) {
    this.#element = element;
    this.#host = host;
    element.addController(this);
  }

  /** The one chosen, or else the first that shows something. */
  get sheet(): Sheet | undefined {
    const sheets = this.workbook?.sheets ?? [];
    if (this.#chosen && sheets.includes(this.#chosen)) return this.#chosen;
    const visible = sheets.filter(({ hidden }) => !hidden);
    return visible.find(({ rowCount }) => rowCount > 0) ?? visible[0] ?? sheets[0];
  }

  get isChosen(): boolean {
    return this.sheet === this.#chosen;
  }

  /** The header row on show, or -1 where there is none. */
  get titleRow(): number {
    return this.#layout?.titleRow ?? -1;
  }

  /** The cells as they were last drawn, after any search and sort. */
  get source(): GridSource | undefined {
    return this.#drawn?.source;
  }

  get hasHidden(): boolean {
    return !!this.workbook?.sheets.some(
      (sheet) => sheet.hidden || sheet.columnWidths.includes(0) || sheet.hiddenRows.length > 0,
    );
  }

  get summary(): Phrase | undefined {
    return this.sheet && say('rows', { count: this.sheet.rowCount });
  }

  /** Shows a workbook. While it is `growing`, call this again each time rows were added. */
  show(workbook: Workbook | undefined, growing = false): void {
    if (workbook !== this.workbook) {
      this.#chosen = this.#drawn = undefined;
      this.#searchAndSort.reset();
    }
    this.workbook = workbook;
    this.growing = growing;
    const { sheet } = this;
    const before = this.#layout?.sheet === sheet ? this.#layout : undefined;
    const settled = growing && before && before.rowCount > ROWS_THAT_SETTLE_HEADER;
    if (!before) this.#layoutKey = {};
    this.#layout = sheet && new SheetLayout(sheet, this.withHidden, settled ? before.titleRow : undefined);
    this.#arrange();
  }

  /** Shows rows as `read` gives them, and none once it has failed or been aborted: a part must not pass for the whole. */
  async fill(
    signal: AbortSignal,
    read: (onRows: (workbook: Workbook) => unknown) => Promise<Workbook>,
  ): Promise<Workbook> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const onRows = async (workbook: Workbook): Promise<void> => {
      const grow = (): void => {
        timer = undefined;
        if (!signal.aborted) this.show(workbook, true);
      };
      if (workbook === this.workbook && this.#layout?.rowCount)
        return void (timer ??= setTimeout(grow, GROWTH_STEP_MS));
      clearTimeout(timer);
      grow();
      if (this.#layout?.rowCount && !document.hidden) await this.#painted();
    };
    signal.addEventListener('abort', () => this.clear());
    // The first number that a page formats loads the language's data, which is slow. Do that while the worker starts.
    setTimeout(() => [this.#host.t(say('rows', { count: 0 })), notationOf(this.#host.lang())]);
    try {
      return await read(onRows);
    } catch (thrown) {
      if (!signal.aborted) this.clear();
      throw thrown;
    } finally {
      clearTimeout(timer);
    }
  }

  /** A job awaits this before it ends, so that a page finds the rows in place once the element's state is `done`. */
  async drawn(): Promise<void> {
    this.#element.requestUpdate();
    // An element that was never in a page never updates.
    if (this.#element.isConnected) await this.#element.updateComplete;
  }

  toggleHidden(): void {
    this.withHidden = !this.withHidden;
    this.refresh();
  }

  clear(): void {
    this.withHidden = false;
    this.show(undefined);
  }

  choose(sheet: Sheet | undefined): void {
    const before = this.sheet;
    this.#chosen = sheet;
    if (this.sheet !== before) this.refresh();
  }

  /** Lays the sheet out again, after a change of sheet, header row or visible columns. */
  refresh(): void {
    this.#searchAndSort.reset();
    this.#layout = undefined;
    this.show(this.workbook, this.growing);
  }

  hostDisconnected(): void {
    this.#searchAndSort.stop();
  }

  renderTabs(): TemplateResult | typeof nothing {
    if (!this.#hasTabs) return nothing;
    const { sheet: current, withHidden } = this;
    const { t } = this.#host;
    const sheets = this.workbook!.sheets.filter((sheet) => withHidden || !sheet.hidden || sheet === current);
    return tabsView({
      label: t(say('sheets')),
      names: sheets.map(({ name, hidden }) => (hidden ? t(say('hiddenSheet', { name })) : name)),
      selected: sheets.indexOf(current!),
      controls: 'sheet',
      disabled: this.#host.disabled(),
      onSelect: (index) => {
        this.choose(sheets[index]);
        this.#host.sheetChosen?.();
      },
    });
  }

  renderSearch(): TemplateResult {
    return searchView(this.#searchAndSort, this.sheet, this.#search, this.#host.t, this.#host.disabled());
  }

  /** The grid, or `content` in its place. */
  renderSheet(content?: TemplateResult): TemplateResult | typeof nothing {
    const { sheet } = this;
    if (!sheet) return nothing;
    const { failure } = this.#searchAndSort;
    const tabs = this.#hasTabs;
    return html`<div
      class="sheet"
      id="sheet"
      role=${tabs ? 'tabpanel' : nothing}
      aria-label=${tabs ? sheet.name : nothing}
    >
      ${failure ? html`<p class="notice error" role="alert">${this.#host.t(failure)}</p>` : nothing}
      ${content ?? this.#renderGrid(this.#layout!)}
    </div>`;
  }

  #renderGrid(layout: SheetLayout): TemplateResult {
    const { t } = this.#host;
    const { growing } = this;
    if (layout.columns.length === 0)
      return html`<p class="placeholder">${t(say(growing ? 'reading' : 'emptySheet'))}</p>`;
    const { shown } = this.#searchAndSort;
    const locale = this.#host.lang();
    if (this.#drawn?.layout !== layout || this.#drawn.shown !== shown || this.#drawn.locale !== locale)
      this.#drawn = { layout, shown, locale, source: sheetSource(layout, shown, locale, this.#sortBy) };
    const disabled = this.#host.disabled();
    return gridView({
      source: this.#drawn.source,
      label: layout.sheet.name,
      t,
      layoutKey: this.#layoutKey,
      orderKey: shown,
      growing,
      disabled,
    });
  }

  /** The reader pauses until the first rows are painted, which on two cores shows them in half the time. */
  #painted(): Promise<void> {
    return new Promise((resolve, reject) => {
      this.drawn().then(() => requestAnimationFrame(() => setTimeout(resolve)), reject);
      setTimeout(resolve, LONGEST_PAINT_MS);
    });
  }

  /** A text file has one sheet, whose name is made up. */
  get #hasTabs(): boolean {
    return !!this.workbook && (this.workbook.sheets.length > 1 || this.workbook.delimiter === undefined);
  }

  /** What is asked for while rows arrive is done once they are all there. */
  #arrange(): void {
    const layout = this.#layout;
    this.#element.requestUpdate();
    if (!layout || this.growing) return;
    const scope = { firstRow: layout.titleRow + 1, lang: this.#host.lang() };
    this.#searchAndSort.apply(layout.sheet, scope, this.withHidden);
  }

  readonly #sortBy = (column: number): void => {
    this.#searchAndSort.cycleSort(column);
    this.#arrange();
  };

  readonly #search = (text: string): void => {
    this.#searchAndSort.wanted.search = text;
    this.#arrange();
  };
}
