import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { createRef, ref } from 'lit/directives/ref.js';
import { wakeImporter } from '../../../api/import/importer-worker.js';
import { asBobbinError } from '../../../common/errors.js';
import type { Phrase } from '../../../common/phrase.js';
import { unknownHeaderWarning, unusedColumnsWarning } from '../../../sheet/import/columns/layout.js';
import { button } from '../controls/button.js';
import { CellEditor } from '../grid/editor.js';
import { type GridElement, gridView } from '../grid/grid-element.js';
import type { GridRange } from '../grid/grid-source.js';
import { fillDown, pasteCells } from './block-edits.js';
import { ComposePanel } from './compose-panel.js';
import { badRowsFile } from './files.js';
import { say } from './phrases.js';
import { type ListActions, problemList } from './problem-list.js';
import { deletePhrase } from './record-names.js';
import { RecordSource } from './record-source.js';
import { ReplacePanel } from './replace-panel.js';
import type { ImportSession } from './session.js';
import { summaryView } from './summary-view.js';

const FIRST_GROUPS = 8;
const MORE_GROUPS = 15;

/** The view of an open table: how things stand, what to fix, and the records. */
export class ImportView {
  readonly session: ImportSession;
  readonly #root = createRef<HTMLElement>();
  #onlyBadRows = false;
  #groupLimit = FIRST_GROUPS;
  /** There is none until the visitor has been in the grid, so that no row is deleted that they did not choose. */
  #selection?: GridRange;
  #isAdding = false;
  #panel?: ComposePanel | ReplacePanel;
  /** What became of the last paste, where that needs saying. */
  #notice?: Phrase;

  constructor(session: ImportSession) {
    this.session = session;
  }

  render(): TemplateResult {
    const { session } = this;
    const { host, checked, schema } = session;
    this.#onlyBadRows &&= checked.badRows.length > 0;
    const source = this.#source();
    const unused = unusedColumnsWarning(checked.outline);
    const notices = [
      ...schema.warnings.map(({ phrase }) => phrase),
      unknownHeaderWarning(checked.outline)?.phrase,
      session.table.work.isRecalled && say('recalled'),
      this.#notice,
    ];
    const list = problemList(session, this.#groupLimit, this.#actions);
    // Above the grid, a list that grows with each new row would move the cell that is being typed in.
    const isListBelow = source.keepsEditing;
    return html`<div
      class="import-view"
      ${ref(this.#root)}
      @keydown=${this.#onKey}
      @pointerover=${wakeImporter}
      @focusin=${wakeImporter}
    >
      <div class="import-bar">
        ${summaryView(session)} ${this.#button(say('undo'), session.canUndo, () => this.#keepFocus(session.undo()))}
      </div>
      ${notices.map((notice) => (notice ? html`<p class="notice">${host.t(notice)}</p>` : nothing))}
      ${isListBelow ? nothing : list} ${this.#toolbar(source)} ${this.#panel?.render(this.#actions)}
      ${gridView({
        source,
        label: host.t(say('table')),
        t: host.t,
        layoutKey: session,
        Editor: CellEditor,
        disabled: host.inactive(),
        onSelect: ({ range, active }) => this.#update(() => (this.#selection = active.row < 0 ? undefined : range)),
      })}
      ${isListBelow ? list : nothing}
      ${unused && checked.outline.issues.length === 0 ? html`<p class="import-note">${host.t(unused.phrase)}</p>` : nothing}
    </div>`;
  }

  /** Opens the first cell of an empty row below the last. */
  async addRow(): Promise<void> {
    this.#update(() => ([this.#isAdding, this.#onlyBadRows] = [true, false]));
    await this.session.host.element.updateComplete;
    await this.#grid?.goTo(Infinity, 0);
    this.#grid?.editor?.open();
  }

  #source(): RecordSource {
    const isAdding = (this.#isAdding || this.session.isTyped) && !this.#onlyBadRows;
    return new RecordSource(this.session, {
      ...this.#actions,
      onlyBadRows: this.#onlyBadRows,
      isAdding,
      paste: (text) => void this.#paste(text),
    });
  }

  #toolbar(source: RecordSource): TemplateResult {
    const { session } = this;
    const { host, checked } = session;
    const { top = 0, bottom = -1 } = this.#selection ?? {};
    const count = Math.min(bottom, source.recordCount - 1) - top + 1;
    const rowAt = (index: number): number => source.sheetRowAt(top + index);
    const remove = (): void => {
      this.#actions.apply([{ type: 'delete', rows: Array.from({ length: count }, (_, index) => rowAt(index)) }]);
      // The rows that move up into the selection must not be deleted by a second press.
      this.#selection = undefined;
    };
    const download = (): void => host.download(say('writing'), (options) => badRowsFile(session, options));
    const filter = (event: Event): void =>
      this.#update(() => (this.#onlyBadRows = (event.target as HTMLInputElement).checked));
    const hasBadRows = checked.badRows.length > 0 && !session.isTyped;
    return html`<div class="import-bar import-tools">
      ${
        hasBadRows
          ? html`<label class="import-filter check">
              <input
                type="checkbox"
                .checked=${live(this.#onlyBadRows)}
                ?disabled=${host.inactive()}
                @change=${filter}
              />
              ${host.t(say('onlyBadRows'))}
            </label>`
          : html`<span class="import-filter import-note">${host.t(say('editHint'))}</span>`
      }
      ${this.#button(say('addRow'), true, () => this.addRow())}
      ${this.#button(say('fillDown'), bottom > 0, () => this.#fillDown())}
      ${this.#button(say('findAndReplace'), true, () => this.#open(new ReplacePanel(session)))}
      ${hasBadRows ? this.#button(say('downloadBadRows'), true, download) : nothing}
      ${this.#button(count > 0 ? deletePhrase(session, count, rowAt) : say('deleteSelected'), count > 0, remove)}
    </div>`;
  }

  #fillDown(): void {
    if (this.#selection) this.#actions.apply(fillDown(this.#source(), this.#selection));
  }

  async #paste(text: string): Promise<void> {
    try {
      const { step, lost } = await pasteCells(this.#source(), this.#grid!.selection.range, text);
      this.#notice = lost > 0 ? say('notPasted', { count: lost }) : undefined;
      this.#actions.apply(step);
    } catch (thrown) {
      this.#notice = asBobbinError(thrown).phrase;
    }
    this.session.host.element.requestUpdate();
  }

  async #open(panel?: ComposePanel | ReplacePanel): Promise<void> {
    this.#update(() => (this.#panel = panel));
    await this.session.host.element.updateComplete;
    this.#root.value
      ?.querySelector<HTMLElement>(panel ? '.import-panel :is(input, select)' : '.import-summary')
      ?.focus();
  }

  #button(label: Phrase, enabled: boolean, act: () => unknown): TemplateResult {
    const { host } = this.session;
    return button(host.t(label), act, { disabled: !enabled || host.inactive() });
  }

  get #grid(): GridElement | null | undefined {
    return this.#root.value?.querySelector('bobbin-grid');
  }

  #update(change: () => unknown): void {
    change();
    this.session.host.element.requestUpdate();
  }

  readonly #actions: ListActions = {
    apply: (step) => void this.#keepFocus(this.session.apply(step)),
    compose: (field) => void this.#open(field === undefined ? undefined : new ComposePanel(this.session, field)),
    show: (row, field) => void this.#grid?.goTo(this.#source().positionOf(row), Math.max(0, field)),
    showMore: () => {
      this.#update(() => (this.#groupLimit += MORE_GROUPS));
      void this.#keepFocus(Promise.resolve(), true);
    },
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const key = (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey && event.key.toLowerCase();
    const target = event.target as Element;
    if (target.matches('input:not([type=checkbox]), textarea') || this.session.host.inactive()) return;
    if (key === 'z' && this.session.canUndo) void this.#keepFocus(this.session.undo());
    else if (key === 'd' && target.closest('bobbin-grid')) this.#fillDown();
    else return;
    event.preventDefault();
  };

  /** A change often removes the control that made it. Focus then goes to the entry in its place, or to the summary. */
  async #keepFocus(change: Promise<void>, always = false): Promise<void> {
    const { element } = this.session.host;
    const root = this.#root.value;
    const focused = element.shadowRoot?.activeElement;
    const entries = (): Element[] => [...(root?.querySelectorAll('.import-list > li') ?? [])];
    const place = entries().findIndex((entry) => entry.contains(focused ?? null));
    await change;
    await element.updateComplete;
    const now = element.shadowRoot?.activeElement;
    const isLost = now ? now.matches(':disabled') : element.ownerDocument.activeElement === element.ownerDocument.body;
    if (!focused || !(isLost || always)) return;
    const entry = place < 0 ? undefined : (entries()[place] ?? entries().at(-1));
    (
      entry?.querySelector<HTMLElement>('.import-fixes :is(button, select, input)') ??
      root?.querySelector<HTMLElement>('.import-summary')
    )?.focus();
  }
}
