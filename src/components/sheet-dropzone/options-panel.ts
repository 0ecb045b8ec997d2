import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import type { BobbinError } from '../../common/errors.js';
import { lazily } from '../../pool/lazily.js';
import type { Translate } from '../internal/element/language-controller.js';
import type { WorkbookView } from '../internal/workbook-view/workbook-view.js';
import type { OptionsHost } from './options-view.js';
import { say } from './phrases.js';
import type { SheetIntake } from './sheet-intake.js';

/** The options' button and the panel that it opens. The menus in it are fetched when it is first opened. */
export class OptionsPanel {
  readonly #host: ReactiveControllerHost;
  #open = false;
  #menus?: (host: OptionsHost) => unknown;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  show(open: boolean): void {
    this.#open = open;
    this.#host.requestUpdate();
    const use = (menus: (host: OptionsHost) => unknown): void => {
      this.#menus = menus;
      this.#host.requestUpdate();
    };
    lazily(import('./options-view.js')).then(
      ({ optionsView }) => use(optionsView),
      ({ phrase }: BobbinError) => use(({ t }) => t(phrase)),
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

  render(intake: SheetIntake, view: WorkbookView, t: Translate, disabled: boolean): TemplateResult | typeof nothing {
    const { file, text, workbook } = intake;
    if (!file) return nothing;
    return html`<div class="options" id="options" part="options" ?hidden=${!this.#open}>
      ${
        this.#open && this.#menus && (text || workbook)
          ? this.#menus({
              view,
              text,
              disabled,
              t,
              reread: (settings) => void intake.read(file, settings),
              setHeaderRow: (row) => intake.setHeaderRow(row),
            })
          : t(say('reading'))
      }
    </div>`;
  }
}
