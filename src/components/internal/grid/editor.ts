import { html, nothing, type TemplateResult } from 'lit';
import { HEADER_ROW } from './grid-source.js';
import type { Grid, GridEditor } from './grid.js';
import { say } from './phrases.js';

/** Edits the active cell in place. */
export class CellEditor implements GridEditor {
  readonly #grid: Grid;
  /** The text that the open editor began with. */
  #initial?: string;
  #typed = false;

  constructor(grid: Grid) {
    this.#grid = grid;
  }

  get isOpen(): boolean {
    return this.#initial !== undefined;
  }

  open(typed?: string): boolean {
    const text = this.#editableText;
    if (text === undefined) return false;
    this.#typed = typed !== undefined;
    // A text field drops line ends.
    this.#initial = typed ?? text.replace(/[\r\n]+/g, ' ');
    this.#grid.reveal();
    void this.#grid.updateComplete.then(() => {
      this.#input?.focus({ preventScroll: true });
      if (!this.#typed) this.#input?.select();
    });
    return true;
  }

  write(text: string): boolean {
    const old = this.#editableText;
    const { row, column } = this.#grid.selection.active;
    if (old !== undefined && text !== old) this.#grid.source.edit?.(row, column, text);
    return old !== undefined;
  }

  close(keep: boolean): void {
    if (!this.isOpen) return;
    const text = this.#input?.value;
    const changed = this.#typed || text !== this.#initial;
    this.#initial = undefined;
    if (keep && changed && text !== undefined) this.write(text);
    this.#grid.requestUpdate();
  }

  render(id: string, problem?: string): TemplateResult {
    const { source, selection, t } = this.#grid;
    const { row, column } = selection.active;
    const choices = source.choices?.(column);
    return html`<input
        class="grid-editor"
        autocomplete="off"
        dir="auto"
        aria-label=${t(say('editor', { column: source.columnLabel(column), row: source.rowLabel(row) }))}
        title=${problem ?? nothing}
        list=${choices ? `${id}-choices` : nothing}
        .value=${this.#initial}
        @keydown=${this.#onKey}
        @blur=${() => this.close(true)}
      />
      <datalist id="${id}-choices">${choices?.map((choice) => html`<option value=${choice}></option>`)}</datalist>`;
  }

  get #input(): HTMLInputElement | null {
    return this.#grid.querySelector('.grid-editor');
  }

  get #editableText(): string | undefined {
    const { source, selection, disabled } = this.#grid;
    const { row, column } = selection.active;
    if (!source.edit || disabled || row === HEADER_ROW) return undefined;
    const { text, readOnly } = source.cell(row, column);
    return readOnly ? undefined : text;
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    const grid = this.#grid;
    const { key, shiftKey, isComposing } = event;
    if (isComposing || !['Enter', 'Tab', 'Escape'].includes(key)) return;
    event.preventDefault();
    const { row, column } = grid.selection.active;
    const step = shiftKey ? -1 : 1;
    this.close(key !== 'Escape');
    grid.focus({ preventScroll: true });
    if (key === 'Tab') grid.select({ row, column: column + step });
    grid.reveal();
  };
}
