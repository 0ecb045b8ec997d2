import { html, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Catalog } from '../../garment/catalog/catalog.js';
import type { Translate } from '../internal/element/language-controller.js';
import { say } from './phrases.js';

export interface ProductChoice {
  /** The product's id. */
  product: string;
  size?: string;
}

/** Lets the designer say which product and size a file with no readable code is for. */
export class ProductChooser {
  readonly #host: ReactiveControllerHost;
  #choice?: ProductChoice;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  render({ products }: Catalog, t: Translate, disabled: boolean, use: (choice: ProductChoice) => void): TemplateResult {
    const product = products.find(({ id }) => id === this.#choice?.product) ?? products[0]!;
    const sizes = Object.keys(product.sizes);
    const size = sizes.find((each) => each === this.#choice?.size) ?? sizes[0];
    const change = (part: keyof ProductChoice) => (event: Event) => {
      this.#choice = { product: product.id, size, [part]: (event.target as HTMLSelectElement).value };
      this.#host.requestUpdate();
    };
    const option = (value: string, label: string, chosen?: string): TemplateResult =>
      html`<option value=${value} ?selected=${value === chosen}>${label}</option>`;
    const sizePicker = html`<select @change=${change('size')}>
      ${sizes.map((each) => option(each, each, size))}
    </select>`;

    return html`<fieldset class="chooser" part="chooser" ?disabled=${disabled}>
      <legend>${t(say('chooseProduct'))}</legend>
      <label>
        ${t(say('product'))}
        <select @change=${change('product')}>
          ${products.map(({ id, name }) => option(id, name, product.id))}
        </select>
      </label>
      <label>${t(say('size'))} ${keyed(product.id, sizePicker)}</label>
      <button type="button" class="primary" part="button" @click=${() => use({ product: product.id, size })}>
        ${t(say('useProduct'))}
      </button>
    </fieldset>`;
  }
}
