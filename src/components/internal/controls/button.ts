import { html, nothing, type TemplateResult } from 'lit';

export interface ButtonOptions {
  disabled?: boolean;
  className?: string;
  /** The name for a screen reader, where the content alone does not say what the button does. */
  name?: string;
  title?: string;
  /** Marks it as having no effect just now. Unlike `disabled`, that leaves it the focus. */
  unavailable?: boolean;
}

/** A button that pages can style as `::part(button)`. */
export function button(
  content: unknown,
  onClick: (event: MouseEvent) => unknown,
  { disabled, className, name, title, unavailable }: ButtonOptions = {},
): TemplateResult {
  return html`<button
    type="button"
    part="button"
    class=${className ?? nothing}
    title=${title ?? nothing}
    aria-label=${name ?? title ?? nothing}
    aria-disabled=${unavailable ? 'true' : nothing}
    ?disabled=${disabled}
    @click=${(event: MouseEvent) => unavailable || onClick(event)}
  >
    ${content}
  </button>`;
}
