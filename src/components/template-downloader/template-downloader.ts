import { type CSSResultGroup, html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { type CatalogSource, loadCatalog } from '../../api/catalog.js';
import { createTemplate, type TemplateFormat, type TemplateOptions } from '../../api/create-template.js';
import type { Warning } from '../../common/errors.js';
import type { Catalog, Product } from '../../garment/catalog/catalog.js';
import { findProduct, findSize } from '../../garment/catalog/parse-catalog.js';
import { button } from '../internal/controls/button.js';
import { downloadStyles } from '../internal/controls/download-button.js';
import { BobbinElement } from '../internal/element/bobbin-element.js';
import type { DownloadDetail, DownloadEvents } from '../internal/element/events.js';
import { say } from './phrases.js';
import { controlsView, PLACEHOLDER, productView } from './product-view.js';
import { templateDownloaderStyles } from './styles.js';

const CATALOG_JOB = 'catalog';

/**
 * Offers a designer's template, made in the browser from a manufacturing SVG.
 *
 * @tagname template-downloader
 * @fires {CustomEvent<DownloadDetail>} bobbin-download - A template is ready. It is saved unless this is prevented.
 * @slot - Replaces the button's text, where there is one button.
 * @csspart products - The list of products.
 * @csspart product - One product's card.
 * @csspart thumbnail - A product's picture.
 * @csspart name - A product's name.
 * @csspart size - A size picker.
 * @csspart format - A format picker.
 * @csspart spinner - Turns in a button while its template is made.
 * @cssprop --bobbin-product-width - The least width of a card.
 */
export class TemplateDownloader extends BobbinElement<DownloadEvents> {
  static override styles: CSSResultGroup = [BobbinElement.styles, downloadStyles, templateDownloaderStyles];

  /** The catalogue: its URL or its JSON, or as a property also the object. */
  @property() catalog?: CatalogSource;

  /** The URL of a manufacturing SVG, in place of a catalogue. */
  @property() src?: string;

  /** The product's id. With a catalogue and without this, all products are listed. */
  @property() product?: string;

  /** The size. Without it, the visitor picks one. */
  @property() size?: string;

  /** `svg` or `pdf`. Without it, the visitor picks one where there is a catalogue. */
  @property() format?: TemplateFormat;
  /** With `src`: a CSS selector of the factory marks to take out. The default is `[data-manufacturing]`. */
  @property({ attribute: 'remove' }) removeSelector?: string;

  /** With `src`: what to tell the designer, a paragraph a line. */
  @property() instructions?: string | string[];

  /** The saved file's name. The default is made of the product and the size. */
  @property() filename?: string;

  #loaded?: Catalog;
  #pickedFormat: TemplateFormat = 'svg';
  #last?: { filename: string; warnings: Warning[] };

  readonly #pickedSizes = new Map<string, string>();

  static {
    // Frameworks set an attribute as a property wherever one of its name exists, and `remove` is the DOM's own method.
    Object.defineProperty(this.prototype, 'remove', {
      get: () => Element.prototype.remove,
      set(this: TemplateDownloader, selector?: string) {
        this.removeSelector = selector;
      },
    });
  }

  constructor() {
    super();
    this.onFirstSignOfUse(() => import('worker:template-maker'));
    const early = Object.getOwnPropertyDescriptor(this, 'remove');
    if (early && Reflect.deleteProperty(this, 'remove')) this.removeSelector = early.value as string;
  }

  /** Makes a template and saves it. Several can be made at once. The arguments default to what the element shows. */
  download(product = this.product, size?: string): Promise<DownloadDetail> {
    // Settings that were changed just now take effect first, so that they do not cancel this job later.
    if (this.hasUpdated) this.performUpdate();
    const id = product ?? '';
    const chosen = size || this.#sizeOf(id);
    const warnings: Warning[] = [];
    return this.jobs.run({
      key: jobKey(id, chosen),
      label: say('making', { product: this.#productOf(id)?.name ?? id }),
      work: async (options) => {
        const { catalog, src, removeSelector: remove, instructions, filename } = this;
        const source = catalog
          ? { catalog: this.#loaded ?? catalog }
          : { src, remove, instructions: linesOf(instructions) };
        const { lang, patterns: strings } = await this.language.settled();
        const onWarning = (warning: Warning): number => warnings.push(warning);
        const request = { ...options, ...source, product: id, size: chosen, filename, lang, strings, onWarning };
        return createTemplate({ ...request, format: this.format || this.#pickedFormat } as TemplateOptions);
      },
      finish: (file) => {
        this.#last = { filename: file.name, warnings };
        return this.offer(file, warnings, { key: jobKey(id, chosen) });
      },
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Removal aborts a load that is under way.
    if (this.hasUpdated && !this.#loaded) this.#loadCatalog();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
    if (changed.has('catalog')) {
      this.#loaded = undefined;
      this.#pickedSizes.clear();
      if (this.hasUpdated) this.jobs.reset();
    }
    if (changed.has('catalog') || changed.has('product') || changed.has('size')) this.#loadCatalog();
  }

  protected override render(): TemplateResult {
    const last = this.#last;
    return html`${this.#renderChoice()}${this.renderStatus(last && say('ready', { filename: last.filename }))}
    ${this.renderWarnings(last?.warnings ?? [])}`;
  }

  #loadCatalog(): void {
    const { catalog, product, size } = this;
    if (!catalog) return;
    void this.jobs.run({
      key: CATALOG_JOB,
      label: say('loading'),
      leaves: 'idle',
      work: async ({ signal }) => {
        const result = await loadCatalog(this.#loaded ?? catalog, { signal });
        if (product) findSize(findProduct(result, product), size);
        return result;
      },
      finish: (result) => (this.#loaded = result),
    });
  }

  #productOf(id?: string): Product | undefined {
    return this.#loaded?.products.find((each) => each.id === id);
  }

  #sizeOf(id: string): string | undefined {
    const sizes = Object.keys(this.#productOf(id)?.sizes ?? {});
    if (this.size && id === this.product) return this.size;
    return this.#pickedSizes.get(id) ?? sizes.find((each) => each === this.size) ?? sizes[0];
  }

  #renderChoice(): TemplateResult {
    const { catalog, product: id } = this;
    if (id || !catalog) return this.#renderControls(id ?? '', this.#productOf(id));
    if (this.#loaded) {
      const cards = this.#loaded.products.map((product) =>
        productView(product, this.#renderControls(product.id, product)),
      );
      return html`<ul class="products" part="products">
        ${cards}
      </ul>`;
    }
    if (this.jobs.running(CATALOG_JOB)) return PLACEHOLDER;
    return button(this.t(say('retry')), () => this.#loadCatalog(), { disabled: this.disabled });
  }

  #renderControls(id: string, product?: Product): TemplateResult {
    const size = this.#sizeOf(id);
    return controlsView({
      t: this.t,
      product: this.product ? undefined : product?.name,
      sizes: this.product && this.size ? [] : Object.keys(product?.sizes ?? {}),
      size,
      busy: !!(this.jobs.running(jobKey(id, size)) ?? this.jobs.running(jobKey(id))),
      disabled: this.disabled,
      onSize: (picked) => {
        this.#pickedSizes.set(id, picked);
        this.requestUpdate();
      },
      format: this.format || !this.catalog ? undefined : this.#pickedFormat,
      onFormat: (picked) => {
        this.#pickedFormat = picked as TemplateFormat;
        this.requestUpdate();
      },
      onDownload: () => void this.download(id),
    });
  }
}

function jobKey(product: string, size?: string): string {
  return JSON.stringify([product, size]);
}

/** The attribute may hold a JSON list, for editors that allow no line ends in one. */
function linesOf(instructions: TemplateDownloader['instructions']): TemplateDownloader['instructions'] {
  try {
    return typeof instructions === 'string' && /^\s*\[\s*"/.test(instructions)
      ? (JSON.parse(instructions) as string[])
      : instructions;
  } catch {
    return instructions;
  }
}
