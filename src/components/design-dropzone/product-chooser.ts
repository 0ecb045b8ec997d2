import { html, type ReactiveControllerHost, type TemplateResult } from 'lit';
import type { Catalog } from '../../garment/catalog/catalog.js';
import type { LogoOptions } from '../../garment/design/design.js';
import { button } from '../internal/controls/button.js';
import { type Choice, menu } from '../internal/controls/menu.js';
import type { Translate } from '../internal/element/language-controller.js';
import { say } from './phrases.js';

export interface ProductChoice extends LogoOptions {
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
    const change = (part: 'product' | 'size') => (value: string) => {
      this.#choice = { product: product.id, size, [part]: value };
      this.#host.requestUpdate();
    };
    const productChoices = products.map(({ id, name }): Choice => [id, name]);
    const sizeChoices = sizes.map((each): Choice => [each, each]);

    return html`<fieldset class="chooser" part="chooser" ?disabled=${disabled}>
      <legend>${t(say('chooseProduct'))}</legend>
      <label>${t(say('product'))} ${menu(productChoices, product.id, change('product'))}</label>
      <label>${t(say('size'))} ${menu(sizeChoices, size, change('size'))}</label>
      ${button(t(say('useProduct')), () => use({ product: product.id, size }), { className: 'primary' })}
    </fieldset>`;
  }
}
