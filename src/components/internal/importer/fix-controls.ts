import { html, nothing, type TemplateResult } from 'lit';
import type { Phrase } from '../../../common/phrase.js';
import type { Fix } from '../../../sheet/import/fixes.js';
import { columnPhrase } from '../../../sheet/import/columns/layout.js';
import { suggestionFor } from '../../../sheet/import/problems/suggest.js';
import type { Ambiguity } from '../../../sheet/import/values/typing.js';
import { button } from '../controls/button.js';
import { columnSelect } from './column-select.js';
import { type IssueGroup, concernsWholeColumn } from './issue-groups.js';
import { say } from './phrases.js';
import { choicesOf } from './record-source.js';
import type { ImportSession } from './session.js';

/** Up to this many allowed values get a button each. */
const MAX_CHOICE_BUTTONS = 6;
const MAX_CHOICE_OPTIONS = 500;
const MAX_COLUMN_BUTTONS = 3;

/** The controls that correct an entry of the problem list. */
export class FixControls {
  readonly #session: ImportSession;
  readonly #apply: (fix: Fix) => void;

  constructor(session: ImportSession, apply: (fix: Fix) => void) {
    this.#session = session;
    this.#apply = apply;
  }

  forColumn(field: number): TemplateResult {
    const { checked, schema } = this.#session;
    const { rivals, suggestions } = checked.outline.matches[field]!;
    const likely = [...rivals, ...suggestions].slice(0, MAX_COLUMN_BUTTONS);
    const match = (column: number | null) => (): Fix => ({ type: 'match', field, column });
    const buttons = likely.map((column, at) => {
      const label = say('useColumn', { column: columnPhrase(checked.outline, column) });
      return this.#button(label, match(column), at === 0 && rivals.length === 0 ? 'primary' : '');
    });
    return html`${likely.length > 0 ? buttons : columnSelect(this.#session, field, say('chooseColumn'), this.#apply)}
    ${this.#button(say(schema.fields[field]!.required ? 'fillIn' : 'leaveOut'), match(null), 'import-plain')}`;
  }

  forGroup(group: IssueGroup): TemplateResult {
    if (concernsWholeColumn(group.first)) return this.#columnInterpretations(group);
    const remove = (): Fix => ({ type: 'delete', rows: this.#session.rowsOf(group.records) });
    return html`${this.#replacements(group)}
    ${this.#button(say('deleteRows', { count: group.records.length }), remove, 'import-plain')}`;
  }

  #columnInterpretations({ first: { field, fault, text } }: IssueGroup): TemplateResult {
    const choice = (name: Parameters<typeof say>[0], reading: Ambiguity): TemplateResult =>
      this.#button(say(name), () => ({ type: 'reading', ...this.#session.pairing(field), reading }));
    const hasComma = text.includes(',');
    const choices = {
      'ambiguous-date': [choice('dayFirst', { dayFirst: true }), choice('monthFirst', { dayFirst: false })],
      'ambiguous-number': [
        choice('decimals', { commaDecimal: hasComma }),
        choice('thousands', { commaDecimal: !hasComma }),
      ],
    }[fault.code];
    return html`<span class="import-lead">${this.#session.host.t(say('wholeColumn'))}</span>
      ${choices ?? choice('dropTime', { dropTime: true })}`;
  }

  #replacements({ first, records }: IssueGroup): TemplateResult | typeof nothing {
    const session = this.#session;
    const field = session.schema.fields[first.field];
    if (!field) return nothing;
    const count = records.length;
    const pairing = session.pairing(first.field);
    const edit = (text: string): Fix => ({ type: 'edit', ...pairing, rows: session.rowsOf(records), text });
    const suggestion = suggestionFor(first, field);
    const offer = (value: string): TemplateResult => {
      const style = `import-value${value === suggestion ? ' primary' : ''}`;
      return this.#button(say('changeToValue', { count, value }), () => edit(value), style, value);
    };
    const choices = choicesOf(field)?.filter((choice) => choice !== first.text);
    const lead = html`<span class="import-lead" aria-hidden="true"
      >${session.host.t(say('changeTo', { count }))}</span
    >`;
    if (choices && choices.length <= MAX_CHOICE_BUTTONS) return html`${lead}${choices.map(offer)}`;
    return this.#entry(field.label, first.text, count, edit, choices, suggestion);
  }

  /** A box for a new value, with the suggestion in it. It is no form, since a sandboxed frame may forbid submitting one. */
  #entry(
    field: string,
    old: string,
    count: number,
    edit: (text: string) => Fix,
    choices?: string[],
    suggestion?: string,
  ): TemplateResult {
    const { host } = this.#session;
    const submit = (event: Event): void => {
      const control = (event.currentTarget as Element).closest('.import-entry')!.firstElementChild as HTMLInputElement;
      if (control.value === old || (control.localName === 'select' && !control.value)) control.focus();
      else this.#apply(edit(control.value));
    };
    const onKey = (event: KeyboardEvent): void => void (event.key === 'Enter' && !event.isComposing && submit(event));
    const label = host.t(say('newValue', { field }));
    const off = host.inactive();
    return html`<span class="import-entry">
      ${
        choices && choices.length <= MAX_CHOICE_OPTIONS
          ? html`<select aria-label=${label} ?disabled=${off}>
              <option></option>
              ${choices.map((choice) => html`<option value=${choice} ?selected=${choice === suggestion}>${choice}</option>`)}
            </select>`
          : html`<input
              aria-label=${label}
              dir="auto"
              autocomplete="off"
              value=${suggestion ?? old}
              ?disabled=${off}
              @keydown=${onKey}
            />`
      }
      ${button(host.t(say('apply', { count })), submit, { className: suggestion === undefined ? '' : 'primary', disabled: off })}
    </span>`;
  }

  /** With `shown`, the button displays that, and only a screen reader gets the whole label. */
  #button(label: Phrase, fix: () => Fix, style = '', shown?: string): TemplateResult {
    const { host } = this.#session;
    // The second click of a double click would land on the next entry, which has moved up by then.
    const onClick = (event: MouseEvent): void => void (event.detail <= 1 && this.#apply(fix()));
    const name = shown === undefined ? undefined : host.t(label);
    return button(shown ?? host.t(label), onClick, { className: style, name, disabled: host.inactive() });
  }
}
