import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import type { BobbinError } from '../../common/errors.js';
import { lazily } from '../../pool/lazily.js';
import type { Translate } from '../internal/element/language-controller.js';
import type { WorkbookView } from '../internal/workbook-view/workbook-view.js';
import type { OptionsView } from './options-view.js';
import { say } from './phrases.js';
import type { DroppedSheet } from './dropped-sheet.js';

/** The options' button and the section that it opens. The menus in it are fetched when it is first opened. */
export class OptionsSection {
  readonly #host: ReactiveControllerHost;
  #open = false;
  #menus?: OptionsView;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  show(open: boolean): void {
    this.#open = open;
    this.#host.requestUpdate();
    const use = (menus: OptionsView): void => {
      this.#menus = menus;
      this.#host.requestUpdate();
    };
    lazily(import('./options-view.js')).then(
      ({ optionsView }) => use(optionsView),
      ({ phrase }: BobbinError) => use((_dropped, _view, t) => html`${t(phrase)}`),
    );
  }

  renderButton(t: Translate, disabled: boolean): TemplateResult {
    return html`<button
      type="button"
      part="button"
      aria-expanded=${this.#open}
      aria-controls="options"
      ?disabled=${disabled}
      @click=${() => this.show(!this.#open)}
    >
      ${t(say('options'))}
    </button>`;
  }

  render(dropped: DroppedSheet, view: WorkbookView, t: Translate, disabled: boolean): TemplateResult | typeof nothing {
    if (!dropped.file) return nothing;
    const isReady = this.#open && (dropped.textSettings || dropped.workbook);
    const menus = isReady ? this.#menus?.(dropped, view, t, disabled) : undefined;
    return html`<div class="options" id="options" part="options" ?hidden=${!this.#open}>
      ${menus ?? t(say('reading'))}
    </div>`;
  }
}
