import { html, type TemplateResult } from 'lit';
import type { Phrase } from '../../../common/phrase.js';
import { timeSlices } from '../../../common/time-slices.js';
import type { Edit } from '../../../sheet/import/fixes.js';
import { button } from '../controls/button.js';
import { type Choice, menu } from '../controls/menu.js';
import type { ImportActions } from './column-select.js';
import { say } from './phrases.js';
import type { ImportSession } from './session.js';

const ROWS_PER_STEP = 256;

/** Finds a text in the records, whatever its case, and replaces it as one step. */
export class ReplacePanel {
  readonly #session: ImportSession;
  #find = '';
  #with = '';
  #field = '';
  #isWhole = false;
  #outcome?: Phrase;

  constructor(session: ImportSession) {
    this.#session = session;
  }

  render({ apply, compose }: ImportActions): TemplateResult {
    const { host, schema } = this.#session;
    const { t } = host;
    const disabled = host.inactive();
    const replace = async (): Promise<void> => {
      const step = this.#find ? await this.#edits() : [];
      this.#outcome =
        step.length > 0
          ? say('replaced', { count: step.reduce((sum, { rows }) => sum + rows.length, 0) })
          : say('notFound');
      apply(step);
      host.element.requestUpdate();
    };
    const box = (label: Phrase, take: (text: string) => unknown): TemplateResult =>
      html`<label
        >${t(label)}
        <input
          dir="auto"
          autocomplete="off"
          ?disabled=${disabled}
          @input=${({ target }: Event) => take((target as HTMLInputElement).value)}
          @keydown=${({ key, isComposing }: KeyboardEvent) => key !== 'Enter' || isComposing || replace()}
      /></label>`;
    const fields = schema.fields.map(({ label }, index): Choice => [String(index), label]);
    return html`<div class="import-panel" role="group" aria-label=${t(say('findAndReplace'))}>
      ${box(say('find'), (text) => (this.#find = text))} ${box(say('replaceWith'), (text) => (this.#with = text))}
      <label
        >${t(say('columnChip'))}
        ${menu([['', t(say('allColumns'))], ...fields], this.#field, (field) => (this.#field = field), { disabled })}</label
      >
      <label class="check"
        ><input type="checkbox" ?disabled=${disabled} @change=${() => (this.#isWhole = !this.#isWhole)} />
        ${t(say('wholeCells'))}</label
      >
      <span>
        ${button(t(say('replaceAll')), replace, { className: 'primary', disabled })}
        ${button(t(say('close')), () => compose(), { className: 'import-plain' })}
      </span>
      <output>${this.#outcome && t(this.#outcome)}</output>
    </div>`;
  }

  async #edits(): Promise<Edit[]> {
    const session = this.#session;
    const { rows, records } = session.checked;
    const literal = this.#find.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    const pattern = new RegExp(this.#isWhole ? `^${literal}$` : literal, 'giu');
    const fields = this.#field ? [Number(this.#field)] : [...session.schema.fields.keys()];
    const edits = new Map<string, Edit>();
    const pause = timeSlices();
    for (const [at, row] of rows.entries()) {
      if (at % ROWS_PER_STEP === 0) await pause();
      for (const field of fields) {
        const old = session.text(row, field, records[at]);
        const text = old.replace(pattern, () => this.#with);
        if (text === old) continue;
        const key = `${field} ${text}`;
        if (!edits.has(key)) edits.set(key, session.edit(field, [], text));
        edits.get(key)!.rows.push(row);
      }
    }
    return [...edits.values()];
  }
}
