import { adoptStyles, type CSSResultOrNative } from 'lit';
import type { JsonSource } from '../../api/load-json.js';
import { throwIfAborted } from '../../common/errors.js';
import { lazily } from '../../pool/lazily.js';
import { sameSetting } from '../internal/element/same-setting.js';
import type { ImportHost } from '../internal/importer/import-host.js';
import type { Importer } from '../internal/importer/importer.js';

/** Holds the importer for a dropzone's present schema. */
export class ImporterLoader {
  /** The importer, once it has loaded. */
  current?: Importer;
  readonly #host: ImportHost;
  #loading?: { schema: JsonSource; controller: AbortController; importer: Promise<Importer> };

  constructor(host: ImportHost) {
    this.#host = host;
  }

  /** Loads a schema once, however often it is asked for; one that failed is tried again. */
  async load(schema: JsonSource | undefined): Promise<Importer | undefined> {
    if (!sameSetting(schema, this.#loading?.schema)) {
      this.#loading?.controller.abort();

      this.current = this.#loading = undefined;
      const controller = new AbortController();
      if (schema) this.#loading = { schema, controller, importer: this.#create(schema, controller.signal) };
    }
    return this.#loading?.importer;
  }

  /** A load that was given up on, perhaps because it hangs, is not waited for again. */
  abandon(): void {
    if (this.current) return;
    this.#loading?.controller.abort();
    this.#loading = undefined;
  }

  async #create(schema: JsonSource, signal: AbortSignal): Promise<Importer> {
    const { element } = this.#host;
    try {
      // Fetched only where there is a schema, so that a plain drop stays small.
      const { Importer } = await lazily(import('../internal/importer/importer.js'));
      const importer = await Importer.load(this.#host, schema, signal);
      await element.updateComplete;
      throwIfAborted(signal);
      const { elementStyles } = element.constructor as unknown as { elementStyles: CSSResultOrNative[] };
      adoptStyles(element.shadowRoot!, [...elementStyles, ...importer.styles]);
      element.requestUpdate();
      return (this.current = importer);
    } catch (thrown) {
      if (!signal.aborted) this.#loading = undefined;
      throw thrown;
    }
  }
}
