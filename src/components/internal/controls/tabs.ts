import { css, html, type TemplateResult } from 'lit';

interface Tabs {
  /** The list's name for a screen reader. */
  label: string;
  names: string[];
  selected: number;
  /** The id of the element that shows the selected tab's content. */
  controls: string;
  disabled: boolean;
  onSelect: (index: number) => void;
}

/** The arrows, Home and End focus a tab and choose it. */
function onTabKey(event: KeyboardEvent): void {
  const list = event.currentTarget as HTMLElement;
  const tabs = [...list.querySelectorAll('button')];
  const index = tabs.indexOf(event.target as HTMLButtonElement);
  const step = getComputedStyle(list).direction === 'rtl' ? -1 : 1;
  const next = { ArrowRight: index + step, ArrowLeft: index - step, Home: 0, End: -1 }[event.key];
  if (next === undefined || event.altKey || event.metaKey) return;
  event.preventDefault();
  const tab = tabs.at(next % tabs.length);
  tab?.focus();
  tab?.click();
}

/** The host's styles must include `tabStyles`. */
export function tabsView({ label, names, selected, controls, disabled, onSelect }: Tabs): TemplateResult {
  return html`<div class="tabs" part="tabs" role="tablist" aria-label=${label} @keydown=${onTabKey}>
    ${names.map(
      (name, index) =>
        html`<button
          type="button"
          part=${index === selected ? 'tab selected-tab' : 'tab'}
          role="tab"
          dir="auto"
          aria-selected=${index === selected}
          aria-controls=${controls}
          tabindex=${index === selected ? 0 : -1}
          ?disabled=${disabled}
          .textContent=${name}
          @click=${() => index !== selected && onSelect(index)}
        ></button>`,
    )}
  </div>`;
}

export const tabStyles = css`
  .tabs {
    display: flex;
    flex: none;
    max-inline-size: 100%;
    overflow-x: auto;
    scrollbar-width: thin;
  }
  .tabs button {
    flex: none;
    border: 0;
    border-block-end: 3px solid transparent;
    border-radius: calc(var(--_radius) / 2) calc(var(--_radius) / 2) 0 0;
    font-weight: 400;
    outline-offset: -2px;
    white-space: nowrap;
  }
  .tabs [aria-selected='true'] {
    border-color: var(--_focus);
    font-weight: 600;
  }
  @media (forced-colors: active) {
    .tabs [aria-selected='false'] {
      border-color: Canvas;
    }
  }
`;
