import { html, nothing, type TemplateResult } from 'lit';
import type { Phrase } from '../../../common/phrase.js';
import type { FieldOrigin } from '../../../sheet/import/fixes.js';
import { button } from '../controls/button.js';
import { type Choice, menu } from '../controls/menu.js';
import { columnChoices, type ImportActions, sampleText } from './column-select.js';
import { say } from './phrases.js';
import { choicesOf } from './record-source.js';
import type { ImportSession } from './session.js';

/** Makes a field from two columns, from a part of one, or from one value for all rows. */
export class ComposePanel {
  readonly #session: ImportSession;
  readonly #field: number;
  #origin: FieldOrigin;

  constructor(session: ImportSession, field: number) {
    const { column, joined, part, constant } = session.checked.outline.matches[field]!;
    this.#session = session;
    this.#field = field;
    this.#origin = { column, joined, part, constant };
  }

  render({ apply, compose }: ImportActions): TemplateResult {
    const session = this.#session;
    const { t, element } = session.host;
    const field = session.schema.fields[this.#field]!;
    const { column, joined, part, constant = '' } = this.#origin;
    const disabled = session.host.inactive();
    const set = (change: Partial<FieldOrigin>): void => {
      this.#origin = { ...this.#origin, ...change };
      element.requestUpdate();
    };
    const labelled = (label: Phrase, control: unknown): TemplateResult => html`<label>${t(label)} ${control}</label>`;
    const columnMenu = (
      none: Phrase,
      current: number | null | undefined,
      choose: (column: number | null) => void,
    ): TemplateResult =>
      menu(
        [['', t(none)], ...columnChoices(session, current)],
        String(current ?? ''),
        (value) => choose(value ? Number(value) : null),
        { disabled },
      );
    const parts: Choice[] = [
      ['', t(say('wholeText'))],
      ['start', t(say('firstPart'))],
      ['end', t(say('lastPart'))],
    ];
    const choices = choicesOf(field)?.map((each): Choice => [each, each]);
    const value = choices
      ? menu([['', ''], ...choices], constant, (text) => set({ constant: text }), { disabled })
      : html`<input
          dir="auto"
          .value=${constant}
          ?disabled=${disabled}
          @input=${({ target }: Event) => set({ constant: (target as HTMLInputElement).value })}
        />`;
    const finish = (): void => {
      apply([
        { type: 'match', field: this.#field, ...(column === null ? { column, constant } : { column, joined, part }) },
      ]);
      compose();
    };
    return html`<div class="import-panel" role="group" aria-label=${field.label}>
      <strong><bdi>${field.label}</bdi></strong>
      ${labelled(
        say('takeFrom'),
        columnMenu(say('oneValue'), column, (chosen) => set({ column: chosen })),
      )}
      ${
        column === null
          ? labelled(say('value'), value)
          : html`${labelled(
              say('joinWith'),
              columnMenu(say('noColumn'), joined?.[0], (chosen) =>
                set({ joined: chosen === null ? undefined : [chosen] }),
              ),
            )}
            ${labelled(
              say('keep'),
              menu(parts, part ?? '', (chosen) => set({ part: (chosen || undefined) as FieldOrigin['part'] }), {
                disabled,
              }),
            )}`
      }
      ${column === null ? nothing : html`<output dir="auto">${sampleText(session, this.#origin)}</output>`}
      <span>
        ${button(t(say('use')), finish, { className: 'primary', disabled: disabled || (column === null && !constant) })}
        ${button(t(say('close')), () => compose(), { className: 'import-plain' })}
      </span>
    </div>`;
  }
}
