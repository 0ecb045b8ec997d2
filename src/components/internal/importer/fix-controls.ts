import { html, nothing, type TemplateResult } from 'lit';
import type { Phrase } from '../../../common/phrase.js';
import { columnPhrase } from '../../../sheet/import/columns/layout.js';
import type { FieldOrigin, Fix, Step } from '../../../sheet/import/fixes.js';
import { suggestionFor } from '../../../sheet/import/problems/suggest.js';
import type { Ambiguity } from '../../../sheet/import/values/typing.js';
import { button } from '../controls/button.js';
import { columnSelect, type ImportActions, sampleText } from './column-select.js';
import { concernsWholeColumn, type IssueGroup } from './issue-groups.js';
import { say } from './phrases.js';
import { deletePhrase } from './record-names.js';
import { choicesOf } from './record-source.js';
import type { ImportSession } from './session.js';

/** Up to this many allowed values get a button each. */
const MAX_CHOICE_BUTTONS = 6;
const MAX_CHOICE_OPTIONS = 500;
const MAX_COLUMN_BUTTONS = 3;

/** The controls that correct an entry of the problem list. */
export class FixControls {
  readonly #session: ImportSession;
  readonly #actions: ImportActions;

  constructor(session: ImportSession, actions: ImportActions) {
    this.#session = session;
    this.#actions = actions;
  }

  /** The likely columns, each with a few of its values, and a menu of all. */
  forColumn(field: number): TemplateResult {
    const session = this.#session;
    const { checked, schema, host } = session;
    const { rivals, suggestions, hasFavourite, joinable } = checked.outline.matches[field]!;
    const title = (column: number): Phrase => columnPhrase(checked.outline, column);
    const candidate = (label: Phrase, origin: FieldOrigin, isFavourite?: boolean): TemplateResult =>
      html`<span class="import-candidate">
        ${this.#button(label, () => ({ type: 'match', field, ...origin }), isFavourite ? 'primary' : '')}
        <small dir="auto">${sampleText(session, origin)}</small>
      </span>`;
    const [given, family] = joinable ?? [];
    const likely = joinable ? [] : [...rivals, ...suggestions].slice(0, MAX_COLUMN_BUTTONS);
    const skip = say(schema.fields[field]!.required ? 'fillIn' : 'leaveOut');
    return html`${joinable ? candidate(say('joinColumns', { first: title(given!), second: title(family!) }), { column: given!, joined: [family!] }, true) : nothing}
    ${likely.map((column, at) => candidate(say('useColumn', { column: title(column) }), { column }, at === 0 && hasFavourite))}
    ${columnSelect(session, field, say(joinable || likely.length > 0 ? 'otherColumn' : 'chooseColumn'), this.#actions)}
    ${button(host.t(skip), () => this.#actions.apply([{ type: 'match', field, column: null }]), { className: 'import-plain', disabled: host.inactive() })}`;
  }

  /** One button for all the values whose meaning is sure. */
  forSure(groups: IssueGroup[], count: number): TemplateResult {
    const edits = (): Step =>
      groups.map(({ first, rows, sure }) => this.#session.edit(first.field, rows, sure!, first.text));
    return this.#button(say('accept', { count }), edits, 'primary');
  }

  forGroup(group: IssueGroup): TemplateResult {
    if (concernsWholeColumn(group.first)) return this.#columnInterpretations(group);
    const { rows } = group;
    const label = deletePhrase(this.#session, rows.length, (index) => rows[index]!);
    return html`${this.#replacements(group)} ${this.#button(label, () => ({ type: 'delete', rows }), 'import-plain')}`;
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

  #replacements({ first, rows }: IssueGroup): TemplateResult | typeof nothing {
    const session = this.#session;
    const field = session.schema.fields[first.field];
    if (!field) return nothing;
    const count = rows.length;
    const edit = (text: string): Fix =>
      session.edit(first.field, rows, text, first.fault.code === 'enum' ? first.text : undefined);
    const suggestion = suggestionFor(first, field);
    const offer = (value: string): TemplateResult =>
      this.#button(say('changeToValue', { count, value }), () => edit(value), 'import-value', value);
    const choices = choicesOf(field)?.filter((choice) => choice !== first.text);
    const lead = html`<span class="import-lead" aria-hidden="true"
      >${session.host.t(say('changeTo', { count }))}</span
    >`;
    if (choices && choices.length <= MAX_CHOICE_BUTTONS) return html`${lead}${choices.map(offer)}`;
    const guess =
      suggestion === undefined
        ? nothing
        : this.#button(say('changeToValue', { count, value: suggestion }), () => edit(suggestion));
    return html`${guess}${this.#entry(field.label, first.text, count, edit, choices)}`;
  }

  /** A box for a new value. It is no form, since a sandboxed frame may forbid submitting one. */
  #entry(field: string, old: string, count: number, edit: (text: string) => Fix, choices?: string[]): TemplateResult {
    const { host } = this.#session;
    const submit = (event: Event): void => {
      const control = (event.currentTarget as Element).closest('.import-entry')!.firstElementChild as HTMLInputElement;
      if (control.value === old || (control.localName === 'select' && !control.value)) control.focus();
      else this.#actions.apply([edit(control.value)]);
    };
    const onKey = (event: KeyboardEvent): void => void (event.key === 'Enter' && !event.isComposing && submit(event));
    const label = host.t(say('newValue', { field }));
    const off = host.inactive();
    return html`<span class="import-entry">
      ${
        choices && choices.length <= MAX_CHOICE_OPTIONS
          ? html`<select aria-label=${label} ?disabled=${off}>
              <option></option>
              ${choices.map((choice) => html`<option value=${choice}>${choice}</option>`)}
            </select>`
          : html`<input
              aria-label=${label}
              dir="auto"
              autocomplete="off"
              value=${old}
              @focus=${({ target }: Event) => (target as HTMLInputElement).select()}
              ?disabled=${off}
              @keydown=${onKey}
            />`
      }
      ${button(host.t(say('apply', { count })), submit, { disabled: off })}
    </span>`;
  }

  /** With `shown`, the button displays that, and only a screen reader gets the whole label. */
  #button(label: Phrase, fix: () => Fix | Step, style = '', shown?: string): TemplateResult {
    const { host } = this.#session;
    // The second click of a double click would land on the next entry, which has moved up by then.
    const onClick = (event: MouseEvent): void => void (event.detail <= 1 && this.#actions.apply([fix()].flat()));
    const name = shown === undefined ? undefined : host.t(label);
    return button(shown ?? host.t(label), onClick, { className: style, name, disabled: host.inactive() });
  }
}
