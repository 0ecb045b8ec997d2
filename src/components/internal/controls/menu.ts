import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';

export type Choice = readonly [value: string, label: string];

/** A `<select>`. `name` is for a screen reader, where no `<label>` gives it one. */
export function menu(
  choices: readonly Choice[],
  current: string | undefined,
  onChoose: (value: string) => unknown,
  options: { disabled?: boolean; invalid?: boolean; name?: string; id?: string; part?: string } = {},
): TemplateResult {
  return html`<select
    id=${options.id ?? nothing}
    part=${options.part ?? nothing}
    aria-label=${options.name ?? nothing}
    aria-invalid=${options.invalid ? 'true' : nothing}
    ?disabled=${options.disabled}
    @change=${({ target }: Event) => onChoose((target as HTMLSelectElement).value)}
  >
    ${choices.map(([value, label]) => html`<option value=${value} dir="auto" .selected=${live(value === current)} .textContent=${label}></option>`)}
  </select>`;
}
