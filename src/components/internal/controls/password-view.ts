import { html, type TemplateResult } from 'lit';
import type { Translate } from '../element/language-controller.js';
import { button } from './button.js';
import { say } from './password-view-phrases.js';

/** Asks for a file's password. It is no form, so that neither a browser nor the page's own form takes the password for a login. */
export function passwordView(t: Translate, disabled: boolean, open: (password: string) => unknown): TemplateResult {
  const submit = ({ currentTarget }: Event): void => {
    const input = (currentTarget as Element).closest('.toolbar')!.querySelector('input')!;
    const { value } = input;
    input.value = '';
    if (value) open(value);
    else input.focus();
  };
  return html`<div class="toolbar">
    <label
      >${t(say('label'))}
      <input
        type="password"
        autocomplete="off"
        ?disabled=${disabled}
        @keydown=${(event: KeyboardEvent) => event.key !== 'Enter' || submit(event)}
    /></label>
    ${button(t(say('open')), submit, { className: 'primary', disabled })}
  </div>`;
}
