import { type CSSResultGroup, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { readWorkbook } from '../../api/read-workbook.js';
import { BobbinError, throwIfAborted } from '../../common/errors.js';
import type { Sheet } from '../../sheet/model/sheet.js';
import type { Workbook } from '../../sheet/model/workbook.js';
import { button } from '../internal/controls/button.js';
import { passwordView } from '../internal/controls/password-view.js';
import { BobbinElement } from '../internal/element/bobbin-element.js';
import type { CommonEvents } from '../internal/element/events.js';
import { whileConnected } from '../internal/element/while-connected.js';
import { workbookStyles } from '../internal/workbook-view/styles.js';
import { type WorkbookDetail, WorkbookView } from '../internal/workbook-view/workbook-view.js';
import { say } from './phrases.js';
import { printedTable } from './printed-table.js';
import { fileAddress } from './sharing-link.js';
import { sheetViewerStyles } from './styles.js';

interface SheetViewerEvents extends CommonEvents {
  'bobbin-load': WorkbookDetail;
}

/**
 * Shows a spreadsheet from a URL, in a grid that sorts, searches and copies.
 *
 * @tagname sheet-viewer
 * @fires {CustomEvent<WorkbookDetail>} bobbin-load - The whole file has been read.
 * @slot - Shown while there is no `src`.
 * @csspart grid - The grid.
 * @csspart header - A column letter or row number.
 * @csspart cell - A cell.
 * @csspart title - A cell of the header row.
 * @csspart tabs - The list of sheet tabs.
 * @csspart tab - A sheet's tab.
 * @csspart selected-tab - The tab of the sheet on show.
 * @csspart search - The search field.
 * @cssprop --bobbin-grid-height - The most that the grid grows to, where the element's `height` is `auto`.
 */
export class SheetViewer extends BobbinElement<SheetViewerEvents> {
  static override styles: CSSResultGroup = [BobbinElement.styles, workbookStyles, sheetViewerStyles];

  /** The file's URL. Changing it cancels an older load. */
  @property() src?: string;

  /** The sheet to show: its name, or else its place from 0. The default is the first visible one that holds something. */
  @property() sheet?: string;

  /** A language tag, such as `en-GB`: how dates and numbers are shown, and read where a text file leaves a doubt. */
  @property() locale?: string;

  /** The row of column names, from 1, or 0 for none. What is above it is left out of search and sort. By default it is found. */
  @property({ attribute: 'header-row' }) headerRow?: number | string;

  /** For the present `src`, as the visitor typed it. */
  #password?: string;
  #isPrinting = false;

  readonly #view = new WorkbookView(this, {
    t: (phrase) => this.t(phrase),
    disabled: () => this.disabled,
    lang: () => this.locale || this.language.locale,
  });
  /** The `src`, `locale` and `headerRow` of the last load that was not cut short by removal. */
  #requested?: string;

  constructor() {
    super();
    whileConnected(this, (signal) => {
      for (const type of ['beforeprint', 'afterprint']) {
        const update = (): void => {
          this.#isPrinting = type === 'beforeprint';
          this.requestUpdate();
          // A script's own `print()` lays the page out before any promise is kept.
          if (this.hasUpdated) this.performUpdate();
        };
        addEventListener(type, update, { signal });
      }
    });
  }

  /** The workbook, once all of it has been read. */
  get workbook(): Workbook | undefined {
    return this.#view.growing ? undefined : this.#view.workbook;
  }

  /** The sheet on show. */
  get currentSheet(): Sheet | undefined {
    return this.workbook && this.#view.sheet;
  }

  /** Loads `src` again. */
  reload(): Promise<WorkbookDetail> {
    const view = this.#view;
    this.#requested = this.#request;
    return this.jobs.run({
      label: say('loading'),
      work: async (options) => {
        view.clear();
        const whole = await view.fill(options.signal, (onRows) =>
          readWorkbook(fileAddress(String(this.src ?? '')), {
            ...options,
            headerRow: this.#headerIndex,
            password: this.#password,
            locale: this.locale || undefined,
            onRows: (workbook) => {
              const drawn = onRows(workbook);
              if (!view.isChosen) view.choose(this.#namedSheet);
              return drawn;
            },
          }),
        );
        throwIfAborted(options.signal);
        view.show(whole);
        if (!view.isChosen) view.choose(this.#namedSheet);
        await view.drawn();
        return whole;
      },
      finish: (workbook) => {
        const detail = this.emit('bobbin-load', { workbook });
        this.#reportMissingSheet();
        return detail;
      },
    });
  }

  override disconnectedCallback(): void {
    if (this.state === 'busy') this.#requested = undefined;
    super.disconnectedCallback();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
    if (this.isConnected && this.#request !== this.#requested) {
      this.#requested = this.#request;
      this.jobs.reset();
      if (changed.has('src')) this.#password = undefined;
      this.#view.clear();
      if (this.src) void this.reload();
    } else if (changed.has('sheet') && this.#view.workbook) {
      this.#view.choose(this.#namedSheet);
      if (!this.workbook) return;
      this.jobs.error = undefined;
      this.#reportMissingSheet();
    }
  }

  protected override render(): TemplateResult {
    const view = this.#view;
    const stopped = this.src && !view.workbook && (this.jobs.error || this.jobs.cancelled);
    const open = (password: string): unknown => ((this.#password = password), this.reload());
    const retry = this.jobs.error?.phrase.key.endsWith('Password')
      ? passwordView(this.t, this.disabled, open)
      : html`<div class="toolbar">
          ${button(this.t(say('again')), () => this.reload(), { disabled: this.disabled })}
        </div>`;
    return html`<div class=${view.workbook ? 'frame' : 'frame waiting'}>
        ${view.workbook ? html`<div class="toolbar top">${view.renderTabs()}${view.renderSearch()}</div>` : nothing}
        ${view.renderSheet()}${this.renderStatus(view.summary)}${this.renderWarnings(this.workbook?.warnings ?? [])}
        ${stopped ? retry : nothing} <slot ?hidden=${!!this.src}></slot>
      </div>
      ${this.#isPrinting && view.source ? printedTable(view.source, this.t) : nothing}`;
  }

  get #headerIndex(): number | undefined {
    const value = String(this.headerRow ?? '').trim();
    if (!/^\d*$/.test(value)) throw new BobbinError('invalid-config', say('badHeaderRow', { value }));
    return value ? Number(value) - 1 : undefined;
  }

  get #request(): string {
    return `${this.locale ?? ''} ${this.headerRow ?? ''} ${this.src ?? ''}`;
  }

  get #namedSheet(): Sheet | undefined {
    const { workbook } = this.#view;
    const name = String(this.sheet ?? '');
    return workbook?.sheet(name) ?? (/^\d+$/.test(name) ? workbook?.sheets[Number(name)] : undefined);
  }

  #reportMissingSheet(): void {
    const shown = this.currentSheet?.name;
    if (!this.sheet || this.#namedSheet || shown === undefined) return;
    this.jobs.fail(new BobbinError('invalid-config', say('noSuchSheet', { name: String(this.sheet), shown })));
  }
}
