import { html, nothing, type TemplateResult } from 'lit';
import type { TemplateFormat } from '../../api/create-template.js';
import type { Product } from '../../garment/catalog/catalog.js';
import { downloadButton } from '../internal/controls/download-button.js';
import { type Choice, menu } from '../internal/controls/menu.js';
import type { Translate } from '../internal/element/language-controller.js';
import { say } from './phrases.js';

export interface Controls {
  t: Translate;
  /** The product's name, where a screen reader must tell the controls of several products apart. */
  product?: string;
  /** A picker is shown for two or more. */
  sizes: string[];
  size?: string;
  /** What the picker of formats shows. Without it, there is no picker. */
  format?: TemplateFormat;
  busy: boolean;
  disabled: boolean;
  onSize: (size: string) => void;
  onFormat: (format: string) => void;
  onDownload: () => void;
}

const FORMATS: Choice[] = [
  ['svg', 'SVG'],
  ['pdf', 'PDF'],
];

/** The pickers and the button. */
export function controlsView({ t, product, sizes, size, format, busy, disabled, ...on }: Controls): TemplateResult {
  const label = t(say('download'));
  const choices = sizes.map((each): Choice => [each, each]);
  const name = product && t(say('sizeOf', { product }));
  const picker = html`<label
    >${t(say('size'))} ${menu(choices, size, on.onSize, { part: 'size', name, disabled })}</label
  >`;
  const formatName = t(product ? say('formatOf', { product }) : say('format'));
  const formats = format ? menu(FORMATS, format, on.onFormat, { part: 'format', name: formatName, disabled }) : nothing;
  return html`<div class="controls">
    ${sizes.length > 1 ? picker : nothing}
    ${downloadButton({
      content: product ? label : html`<slot>${label}</slot>`,
      name: product && t(say('downloadOf', { product })),
      busy,
      disabled,
      onClick: on.onDownload,
    })}
    ${formats}
  </div>`;
}

export function productView({ name, thumbnail }: Product, controls: TemplateResult): TemplateResult {
  return html`<li class="product" part="product">
    ${thumbnail ? html`<img class="thumbnail" part="thumbnail" src=${thumbnail} alt="" loading="lazy" />` : nothing}
    <span class="name" part="name"><bdi>${name}</bdi></span>
    ${controls}
  </li>`;
}

/** Reserves the height of one row of products while the catalogue loads. */
export const PLACEHOLDER = html`<div class="products" aria-hidden="true">
  <div class="product placeholder">
    <div class="thumbnail"></div>
    <div class="name"></div>
    <div class="controls"></div>
  </div>
</div>`;
