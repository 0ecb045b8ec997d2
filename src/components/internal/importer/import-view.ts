import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { createRef, ref } from 'lit/directives/ref.js';
import type { Phrase } from '../../../common/phrase.js';
import type { Fix } from '../../../sheet/import/fixes.js';
import { unknownHeaderWarning, unusedColumnsWarning } from '../../../sheet/import/columns/layout.js';
import { CellEditor } from '../grid/editor.js';
import { type GridElement, gridView } from '../grid/grid-element.js';
import type { GridRange } from '../grid/grid-source.js';
import { button } from '../controls/button.js';
import { badRowsFile } from './files.js';
import { say } from './phrases.js';
import { problemList } from './problem-list.js';
import { RecordSource } from './record-source.js';
import type { ImportSession } from './session.js';
import { summaryView } from './summary-view.js';

const FIRST_GROUPS = 5;
const MORE_GROUPS = 15;

/** The view of an open table: how things stand, what to fix, and the records. */
export class ImportView {
  readonly session: ImportSession;
  readonly #root = createRef<HTMLElement>();
  #onlyBadRows = false;
  #groupLimit = FIRST_GROUPS;
  /** There is none until the visitor has been in the grid, so that no row is deleted that they did not choose. */
  #selection?: GridRange;

  constructor(session: ImportSession) {
    this.session = session;
  }

  render(): TemplateResult {
    const { session } = this;
    const { host, checked } = session;
    this.#onlyBadRows &&= checked.badRecords.length > 0;
    const source = this.#source();
    const [unknownHeader, unused] = [unknownHeaderWarning(checked.outline), unusedColumnsWarning(checked.outline)];
    return html`<div class="import-view" ${ref(this.#root)} @keydown=${this.#onKey}>
      <div class="import-bar">
        ${summaryView(session)} ${this.#button(say('undo'), session.canUndo, () => this.#keepFocus(session.undo()))}
      </div>
      ${unknownHeader ? html`<p class="notice">${host.t(unknownHeader.phrase)}</p>` : nothing}
      ${problemList(session, this.#groupLimit, { apply: this.#apply, show: this.#show, showMore: this.#showMore })}
      ${this.#toolbar(source)}
      ${gridView({
        source,
        label: host.t(say('table')),
        t: host.t,
        layoutKey: session,
        Editor: CellEditor,
        disabled: host.inactive(),
        onSelect: ({ range, active }) => this.#update(() => (this.#selection = active.row < 0 ? undefined : range)),
      })}
      ${unused ? html`<p class="import-note">${host.t(unused.phrase)}</p>` : nothing}
    </div>`;
  }

  #source(): RecordSource {
    return new RecordSource(this.session, this.#onlyBadRows);
  }

  #toolbar(source: RecordSource): TemplateResult {
    const { session } = this;
    const { host, checked } = session;
    const last = source.rowCount - 1;
    const { top = 0, bottom = -1 } = this.#selection ?? {};
    const first = Math.max(0, Math.min(top, last));
    const count = Math.min(bottom, last) - first + 1;
    const rows = count > 0 ? { row: source.rowLabel(first), lastRow: source.rowLabel(first + count - 1) } : undefined;
    const deleteLabel = say(rows ? (count > 1 ? 'deleteRange' : 'deleteRow') : 'deleteSelected', rows);
    const remove = (): void => {
      this.#apply({ type: 'delete', rows: Array.from({ length: count }, (_, at) => source.sheetRowAt(first + at)) });
      // The rows that move up into the selection must not be deleted by a second press.
      this.#selection = undefined;
    };
    const download = (): void => host.download(say('writing'), (options) => badRowsFile(session, options));
    const filter = (event: Event): void =>
      this.#update(() => (this.#onlyBadRows = (event.target as HTMLInputElement).checked));
    const hasBadRows = checked.badRecords.length > 0;
    return html`<div class="import-bar">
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
      ${this.#button(deleteLabel, count > 0, remove)}
      ${hasBadRows ? this.#button(say('downloadBadRows'), true, download) : nothing}
    </div>`;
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

  readonly #apply = (fix: Fix): void => void this.#keepFocus(this.session.apply(fix));

  readonly #show = (record: number, field: number): void =>
    void this.#grid?.goTo(this.#source().positionOf(record), Math.max(0, field));

  readonly #showMore = (): void => {
    this.#update(() => (this.#groupLimit += MORE_GROUPS));
    void this.#keepFocus(Promise.resolve(), true);
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const isUndo =
      (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey && event.key.toLowerCase() === 'z';
    const isTyping = (event.target as Element).matches('input:not([type=checkbox]), textarea');
    if (!isUndo || isTyping || !this.session.canUndo || this.session.host.inactive()) return;
    event.preventDefault();
    void this.#keepFocus(this.session.undo());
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
      entry?.querySelector<HTMLElement>('button, select') ?? root?.querySelector<HTMLElement>('.import-summary')
    )?.focus();
  }
}
