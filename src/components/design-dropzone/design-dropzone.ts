import { type CSSResultGroup, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { type CatalogSource, loadCatalog } from '../../api/catalog.js';
import { warmRasteriserFor } from '../../api/rasteriser.js';
import { readDesign } from '../../api/read-design.js';
import { asBobbinError, BobbinError } from '../../common/errors.js';
import { safeFileStem } from '../../common/file-name.js';
import type { Phrase } from '../../common/phrase.js';
import type { Catalog } from '../../garment/catalog/catalog.js';
import type { Design, Preview } from '../../garment/design/design.js';
import { button } from '../internal/controls/button.js';
import { DropzoneElement } from '../internal/dropzone/dropzone-element.js';
import type { DownloadDetail, DownloadEvents, UploadEvents } from '../internal/element/events.js';
import { sameSetting } from '../internal/element/same-setting.js';
import type { FormState } from '../internal/form/form-control-element.js';
import type { JobOptions } from '../internal/jobs/job-controller.js';
import { Restartable } from '../internal/jobs/restartable.js';
import { PreviewViewer } from '../internal/preview-viewer/preview-viewer.js';
import { previewStyles } from '../internal/preview-viewer/styles.js';
import { findingsView } from './findings-view.js';
import { firstPlacement, LogoControls, takesLogos } from './logo-controls.js';
import { say } from './phrases.js';
import { type ProductChoice, ProductChooser } from './product-chooser.js';
import { designDropzoneStyles } from './styles.js';

const ACCEPT = '.svg,.pdf,.ai,.png,.jpg,.jpeg,.webp,image/svg+xml,application/pdf,image/png,image/jpeg';
const PASTED_SVG = /^\s*(?:<\?xml[^>]*>\s*)?(?:<!--.*?-->\s*)?<(?:svg|!DOCTYPE svg)\s/s;

/** A design whose previews have object URLs. They live until the element is removed or gets another file. */
export interface ShownDesign extends Design {
  previews: (Preview & { url: string })[];
}

interface DesignDropzoneEvents extends UploadEvents, DownloadEvents {
  'bobbin-load': ShownDesign;
}

/**
 * Takes a template back with a designer's artwork on it, checks it for print, and shows it on the garment.
 * Where the catalogue has `placements`, it also takes a bare logo. In a form, its value is the designer's file, or the
 * design that was made from the logo.
 *
 * @tagname design-dropzone
 * @fires {CustomEvent<ShownDesign>} bobbin-load - The design has been read and its previews are made.
 * @fires {CustomEvent<DownloadDetail>} bobbin-download - A preview is ready. It is saved unless this is prevented.
 * @csspart product - The product's name and size.
 * @csspart tabs - The list of views.
 * @csspart tab - A view's tab.
 * @csspart selected-tab - The tab of the view on show.
 * @csspart stage - The frame around the preview.
 * @csspart preview - The preview's picture.
 * @csspart findings - What the print checks found.
 * @csspart chooser - The choice of product for a file with no readable code.
 * @csspart logo - The controls for a bare logo.
 * @csspart logo-panel - The outline of the panel on which a logo is moved and resized.
 * @cssprop --bobbin-preview-height - The greatest height of the preview.
 */
export class DesignDropzone extends DropzoneElement<DesignDropzoneEvents, ProductChoice | undefined> {
  static override styles: CSSResultGroup = [DropzoneElement.styles, previewStyles, designDropzoneStyles];

  /** The catalogue: its URL or its JSON, or as a property also the object. */
  @property() catalog?: CatalogSource;

  /** `isStale`: the logo has been changed since the design was made. */
  #held?: { file: File; choice?: ProductChoice; design?: Design; isStale?: boolean };
  readonly #reading = new Restartable();
  /** The catalogue that the file in hand is read with. */
  #readWith?: CatalogSource;
  /** Kept from file to file, and with it the photos and fonts that were fetched for it. */
  #loaded?: { source: CatalogSource; catalog: Catalog };
  readonly #chooser = new ProductChooser(this);
  readonly #logoControls = new LogoControls(this);
  readonly #viewer = new PreviewViewer(this);

  constructor() {
    super();
    // A file is on its way once it is held over the element or the picker opens, so the engine need not wait for it.
    const prepare = (): void => {
      if (this.inactive) return;
      this.#loadCatalog().then(warmRasteriserFor, () => undefined);
    };
    this.addEventListener('dragenter', ({ dataTransfer }) => dataTransfer?.types.includes('Files') && prepare());
    this.addEventListener('click', (event) => event.composedPath()[0] instanceof HTMLInputElement && prepare());
  }

  /** The designer's file. */
  get file(): File | undefined {
    return this.#held?.file;
  }

  /** What was read from the file, as in `bobbin-load`. */
  get design(): Design | undefined {
    return this.#held?.isStale ? undefined : this.#held?.design;
  }

  /** Reads a design. `choice` names its product and size, for a file with no readable code, and a logo's place. */
  load(file: Blob, choice?: ProductChoice): Promise<ShownDesign> {
    const named = 'name' in file ? (file as File) : new File([file], nameFor(file), { type: file.type });
    this.clear();
    this.#held = { file: named, choice };
    return this.#read(this.#held);
  }

  #read(held: { file: File; choice?: ProductChoice; design?: Design; isStale?: boolean }): Promise<ShownDesign> {
    let readChoice = held.choice;
    const read = async (options: JobOptions): Promise<Design> => {
      this.#readWith = this.catalog;
      const catalog = await this.#loadCatalog(options.signal);
      const attempt = (): Promise<Design> =>
        readDesign(held.file, { catalog, ...(readChoice = held.choice), ...options });
      return attempt().catch((error: unknown) => {
        const product = catalog.products.find(takesLogos);
        if (!product || held.choice || asBobbinError(error).phrase.key !== 'design.noCode') throw error;
        held.choice = firstPlacement(product);
        return attempt();
      });
    };
    const loading = this.jobs.run({
      label: say('reading'),
      work: async (options) => {
        options.signal.addEventListener('abort', () => this.#held === held && this.forgetFile());
        return this.#reading.run(options.signal, (signal) => read({ ...options, signal }));
      },
      finish: (design): ShownDesign | Promise<ShownDesign> => {
        const shown = {
          ...design,
          previews: design.previews.map((each, index) => ({ ...each, url: this.urls.of(`view:${index}`, each.blob) })),
          findings: design.findings.map((each) => ({ ...each, message: this.t(each.phrase) })),
        };
        this.#showLogo(design, held.design);
        held.design = shown;
        // The logo was moved on while this was drawn. Stopping that would have ended the workers that the next one needs.
        if (readChoice !== held.choice) return this.#read(held);
        held.isStale = false;
        this.emit('bobbin-load', shown);
        this.valueChanged({ afterPause: !!design.logo });
        return shown;
      },
    });
    this.syncForm();
    return loading;
  }

  /** Turns to a view of the panel that a logo has come to. */
  #showLogo({ logo, product, catalogEntry }: Design, before?: Design): void {
    if (!logo || (logo.panel === before?.logo?.panel && product === before.product)) return;
    this.#viewer.index = Math.max(
      0,
      catalogEntry.views.findIndex(({ panels }) => Object.hasOwn(panels, logo.panel)),
    );
  }

  #changeLogo(choice: ProductChoice): void {
    const held = Object.assign(this.#held!, { choice, isStale: true });
    this.uploads.forget();
    this.requestUpdate();
    if (!this.jobs.running('main')) void this.#read(held);
  }

  /** Saves a view's preview; without a name, the one that is shown. */
  download(view?: string): Promise<DownloadDetail> {
    const { design } = this;
    const preview = design?.previews.find(({ name }, index) => (view ? name === view : index === this.#viewer.index));
    if (!design || !preview) return Promise.reject(new BobbinError('empty', say('noPreview')));
    const filename = `${safeFileStem(`${design.product}-${design.size}-${preview.name}`)}.png`;
    return Promise.resolve(this.offer(new File([preview.blob], filename, { type: preview.blob.type })));
  }

  protected forgetFile(): void {
    this.#held = undefined;
    this.#viewer.reset();
  }

  protected heldFile(): { file: File; work: ProductChoice | undefined } | undefined {
    return this.#held && { file: this.#held.file, work: this.#held.choice };
  }

  protected loadWith(file: File, choice?: ProductChoice): Promise<unknown> {
    return this.load(file, choice);
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
    const held = this.#held;
    if (!held || !changed.has('catalog') || sameSetting(this.catalog, this.#readWith) || this.#reading.restart())
      return;
    const wasSent = this.uploads.isSent;
    void this.load(held.file, held.choice);
    if (wasSent) this.uploads.hold(held.file, true);
  }

  protected formState(): FormState {
    const { design, file } = this;
    const hasErrors = design?.findings.some(({ severity }) => severity === 'error');
    return {
      value: design && file ? (design.logo?.file ?? file) : null,
      problem: hasErrors ? say('hasErrors') : undefined,
    };
  }

  /** Editors copy artwork as SVG text. */
  protected override fileFromPaste(data: DataTransfer): File | undefined {
    const text = data.getData('text/plain');
    return PASTED_SVG.test(text) ? new File([text], 'design.svg', { type: 'image/svg+xml' }) : undefined;
  }

  protected override render(): TemplateResult {
    const { design, file } = this.#held ?? {};
    return html`
      ${this.renderDropArea({ prompt: say('prompt'), hint: say('hint'), accept: ACCEPT, filename: file?.name })}
      ${this.renderStatus(design && outcomeOf(design))} ${this.#renderChooser()}
      ${design ? this.#renderDesign(design) : nothing}
    `;
  }

  #renderChooser(isForLogo = false): TemplateResult | typeof nothing {
    const { file } = this;
    if (!file || !this.#loaded || (this.jobs.error?.code !== 'unknown-product' && !isForLogo)) return nothing;
    return this.#chooser.render(this.#loaded.catalog, this.t, this.inactive, (choice) => {
      void this.load(file, choice);
      // The button that had the focus is about to go.
      this.focus();
    });
  }

  #renderLogo(design: Design): TemplateResult | typeof nothing {
    const [choice, catalog, logo] = [this.#held?.choice, this.#loaded?.catalog, design.logo];
    if (!logo || !choice || !catalog) return nothing;
    const view = {
      design,
      choice,
      catalog,
      disabled: this.inactive,
      change: (next: ProductChoice) => this.#changeLogo(next),
    };
    const save = button(this.t(say('downloadDesign')), () => this.offer(logo.file), {
      disabled: this.inactive,
      unavailable: this.#held?.isStale,
    });
    return html`${this.#logoControls.render(view, this.t)}
      <div class="toolbar">${save}</div>
      <details class="by-page">
        <summary>${this.t(say('notLogo'))}</summary>
        ${this.#renderChooser(true)}
      </details>`;
  }

  #renderDesign(design: Design): TemplateResult {
    const {
      catalogEntry: { name: product },
      size,
      previews,
      findings,
    } = design;
    const pictures = previews.map(({ name, blob }, index) => ({
      name,
      blob,
      url: this.urls.shown(`view:${index}`, blob),
      description: this.t(say('picture', { product, view: name })),
    }));
    const download = button(this.t(say('download')), () => this.download(), { disabled: this.inactive });
    return html`
      <p class="product" part="product">${this.t(say('identity', { product, size }))}</p>
      ${this.#viewer.render(pictures, this.t, this.inactive, download)} ${this.#renderLogo(design)}
      ${findingsView(findings, this.t)}
    `;
  }

  async #loadCatalog(signal?: AbortSignal): Promise<Catalog> {
    const source = this.catalog;
    if (!source) throw new BobbinError('invalid-config', say('noCatalog'));
    if (this.#loaded && sameSetting(this.#loaded.source, source)) return this.#loaded.catalog;
    const catalog = await loadCatalog(source, { signal });
    if (this.catalog === source) this.#loaded = { source, catalog };
    return catalog;
  }
}

/** What a screen reader says once a design is read: it must not sound ready when there is something to fix. */
function outcomeOf({ catalogEntry, size, findings }: Design): Phrase {
  return findings.some(({ severity }) => severity !== 'info')
    ? say('findings', { count: findings.length })
    : say('ready', { product: catalogEntry.name, size });
}

function nameFor({ type }: Blob): string {
  return `design.${/^\w+\/(png|jpeg|pdf)$/.exec(type)?.[1] ?? 'svg'}`;
}
