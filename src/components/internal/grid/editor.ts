import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Address } from '../../../sheet/model/addresses.js';
import { whileConnected } from '../element/while-connected.js';
import { HEADER_ROW } from './grid-source.js';
import type { Grid, GridEditor } from './grid.js';
import { say } from './editor-phrases.js';

const LONGEST_MENU = 500;
const ISO_DATE = /^(\d{4}-\d\d-\d\d)?$/;

/** Edits the active cell in place, and takes what is pasted. */
export class CellEditor implements GridEditor {
  readonly #grid: Grid;
  /** The text that the open editor began with. */
  #initial?: string;
  /** What has been typed over the cell's text. In a menu it grows key by key. */
  #typed?: string;
  /** As in a spreadsheet program, Enter goes back to the column in which a run of Tabs began. */
  #run?: { row: number; column: number };

  constructor(grid: Grid) {
    this.#grid = grid;
    // On the document, since Firefox and Safari send a paste to the body; and first, before a dropzone takes it for a file.
    whileConnected(grid, (signal) =>
      grid.ownerDocument.addEventListener('paste', this.#onPaste, { signal, capture: true }),
    );
  }

  get isOpen(): boolean {
    return this.#initial !== undefined;
  }

  open(typed?: string): boolean {
    const text = this.#editableText;
    if (text === undefined) return false;
    this.#typed = typed;
    // A text field drops line ends.
    this.#initial = text.replace(/[\r\n]+/g, ' ');
    this.#grid.reveal();
    void this.#grid.updateComplete.then(() => {
      const control = this.#control;
      // The row may be new, and have had no place to scroll to before.
      this.#grid.reveal();
      control?.focus({ preventScroll: true });
      if (typed === undefined && control instanceof HTMLInputElement) control.select();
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
    const control = this.#control;
    const changed =
      control && !control.validity.badInput && (this.#typed !== undefined || control.value !== this.#initial);
    this.#initial = undefined;
    if (keep && changed) this.write(control.value);
    this.#grid.requestUpdate();
  }

  render(id: string, problem?: string): TemplateResult {
    const { source, selection, t } = this.#grid;
    const { row, column } = selection.active;
    const label = t(say('editor', { column: source.columnLabel(column), row: source.rowLabel(row) }));
    const text = this.#typed ?? this.#initial!;
    const choices = source.choices?.(column);
    const onBlur = (): unknown => this.#isAt(row, column) && this.close(true);
    if (choices && choices.length <= LONGEST_MENU) {
      const current = this.#typed ? completion(this.#typed, choices) : text;
      return html`<select
        class="grid-editor"
        aria-label=${label}
        title=${problem ?? nothing}
        @keydown=${this.#onKey}
        @change=${this.#onChoose}
        @blur=${onBlur}
      >
        ${[...new Set(['', ...choices, current])].map((choice) => html`<option value=${choice} .selected=${live(choice === current)} .textContent=${choice}></option>`)}
      </select>`;
    }
    const isDate = source.holdsDates?.(column) && ISO_DATE.test(text);
    return html`<input
      class="grid-editor"
      id="${id}-editor"
      type=${isDate ? 'date' : 'text'}
      autocomplete="off"
      enterkeyhint="next"
      dir="auto"
      aria-label=${label}
      title=${problem ?? nothing}
      .value=${text}
      @keydown=${this.#onKey}
      @blur=${onBlur}
    />`;
  }

  get #control(): HTMLInputElement | HTMLSelectElement | null {
    return this.#grid.querySelector('.grid-editor');
  }

  #isAt(row: number, column: number): boolean {
    const { active } = this.#grid.selection;
    return active.row === row && active.column === column;
  }

  get #editableText(): string | undefined {
    const { source, selection, disabled } = this.#grid;
    const { row, column } = selection.active;
    if (!source.edit || disabled || row === HEADER_ROW) return undefined;
    const { text, readOnly } = source.cell(row, column);
    return readOnly ? undefined : text;
  }

  /** Where Tab or Enter leads. A phone has no Tab, so in a new row Enter goes on to the next empty cell. */
  #next(key: string, step: number): Address {
    const { source, selection } = this.#grid;
    const { row, column } = selection.active;
    const first = this.#run?.row === row ? this.#run.column : column;
    const canEdit = (other: number): boolean =>
      other >= 0 && other < source.columnCount && !source.cell(row, other).readOnly;
    const goesOn = key === 'Tab' || (source.keepsEditing && matchMedia('(pointer: coarse)').matches);
    this.#run = goesOn ? { row, column: first } : undefined;
    if (!goesOn) return { row: Math.max(0, row + step), column: first };
    if (canEdit(column + step)) return { row, column: column + step };
    return step > 0 && row + 1 < source.rowCount ? { row: row + 1, column: 0 } : { row, column };
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    const grid = this.#grid;
    const { key, shiftKey, isComposing, ctrlKey, metaKey } = event;
    // A menu's own search starts afresh after a pause, and would take the L of XL for L.
    if (
      event.target instanceof HTMLSelectElement &&
      [...key].length === 1 &&
      !ctrlKey &&
      !metaKey &&
      (key !== ' ' || this.#typed)
    ) {
      event.preventDefault();
      this.#typed = (this.#typed ?? '') + key;
      return grid.requestUpdate();
    }
    if (isComposing || !['Enter', 'Tab', 'Escape'].includes(key)) return;
    event.preventDefault();
    this.close(key !== 'Escape');
    grid.focus({ preventScroll: true });
    if (key === 'Escape') return;
    const next = this.#next(key, shiftKey ? -1 : 1);
    const moves = !this.#isAt(next.row, next.column);
    grid.select(next);
    grid.reveal();
    if (moves && grid.source.keepsEditing) this.open();
  };

  readonly #onChoose = (): void => {
    this.#typed = undefined;
    this.write((this.#initial = this.#control!.value));
  };

  readonly #onPaste = (event: ClipboardEvent): void => {
    const grid = this.#grid;
    const text = event.clipboardData?.getData('text/plain');
    const focused = (grid.getRootNode() as ShadowRoot).activeElement;
    if (!text || !grid.contains(focused) || this.#editableText === undefined) return;
    if (focused instanceof HTMLInputElement && !/[\t\n]/.test(text.trimEnd())) return;
    event.preventDefault();
    this.close(false);
    grid.focus({ preventScroll: true });
    grid.source.paste?.(text);
  };
}

/** The choice that has been typed, or the only one that starts so. Anything else stays as typed, to be shown as a problem. */
function completion(typed: string, choices: readonly string[]): string {
  const starting = choices.filter((choice) => choice.toLowerCase().startsWith(typed.toLowerCase()));
  return starting.find((choice) => choice.length === typed.length) ?? (starting.length === 1 ? starting[0]! : typed);
}
