import { html, nothing, type TemplateResult } from 'lit';
import type { Product } from '../../garment/catalog/catalog.js';
import { downloadButton } from '../internal/element/download-button.js';
import type { Translate } from '../internal/element/language-controller.js';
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

/** A size picker and the button. */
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
    ${downloadButton({
      content: product ? label : html`<slot>${label}</slot>`,
      name: product && t(say('downloadOf', { product })),
      busy,
      disabled,
      onClick: on.onDownload,
    })}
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
