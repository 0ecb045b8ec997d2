import { html, nothing, type TemplateResult } from 'lit';
import type { Product } from '../../template/catalog.js';
import type { Translate } from '../shared/status-view.js';
import { say } from './phrases.js';

export interface Controls {
  t: Translate;
  /** Tells the controls of several products apart for a screen reader. */
  productName?: string;
  /** A picker is shown for two or more. */
  sizes: string[];
  size?: string;
  busy: boolean;
  disabled: boolean;
  onSize: (size: string) => void;
  onDownload: () => void;
}

const ICON = html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
  <path d="M8 1.5v9M4.2 7 8 10.8 11.8 7M2 14.5h12" />
</svg>`;

/** A size picker and the button. A busy button is not `disabled`, which would take the focus from it. */
export function controlsView({
  t,
  productName: product,
  sizes,
  size,
  busy,
  disabled,
  ...on
}: Controls): TemplateResult {
  const label = t(say('download'));
  const picker = html`<label>
    ${t(say('size'))}
    <select
      part="size"
      aria-label=${product ? t(say('sizeOf', { product })) : nothing}
      ?disabled=${disabled}
      @change=${(event: Event) => on.onSize((event.target as HTMLSelectElement).value)}
    >
      ${sizes.map((each) => html`<option value=${each} .selected=${each === size}>${each}</option>`)}
    </select>
  </label>`;
  return html`<div class="controls">
    ${sizes.length > 1 ? picker : nothing}
    <button
      type="button"
      class="primary"
      part="button"
      aria-label=${product ? t(say('downloadOf', { product })) : nothing}
      aria-disabled=${busy ? 'true' : nothing}
      ?disabled=${disabled}
      @click=${() => busy || on.onDownload()}
    >
      ${busy ? html`<span class="spinner" part="spinner"></span>` : ICON}
      ${product ? label : html`<slot>${label}</slot>`}
    </button>
  </div>`;
}

export function productView({ name, thumbnail }: Product, controls: TemplateResult): TemplateResult {
  return html`<li class="product" part="product">
    ${thumbnail ? html`<img class="thumbnail" part="thumbnail" src=${thumbnail} alt="" loading="lazy" />` : nothing}
    <span class="name" part="name"><bdi>${name}</bdi></span>
    ${controls}
  </li>`;
}

/** Holds the room of one row of products while the catalogue loads. */
export const PLACEHOLDER = html`<div class="products" aria-hidden="true">
  <div class="product placeholder">
    <div class="thumbnail"></div>
    <div class="name"></div>
    <div class="controls"></div>
  </div>
</div>`;
