import { type CSSResultGroup, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { BobbinError } from '../../../common/errors.js';
import type { Phrase } from '../../../common/phrase.js';
import { BobbinElement } from '../element/bobbin-element.js';
import { button } from '../controls/button.js';
import { dropzoneStyles } from './styles.js';
import type { UploadDetail, UploadEvents } from '../element/events.js';
import { FileReceiver } from './file-receiver.js';
import { FormValue } from '../form/form-value.js';
import { say } from '../element/phrases.js';
import { sharedStyles } from '../element/styles.js';
import { UploadController } from '../upload/upload-controller.js';

/** What a dropzone gives its form. */
export interface FormState {
  value: File | string | null;
  /** Why the form may not be sent yet. Being busy, an error and `required` are taken care of. */
  problem?: Phrase;
}

export interface DropAreaText {
  prompt: Phrase;
  hint: Phrase;
  /** The picker's filter. */
  accept?: string;
  /** The name of the file in hand, which makes the area compact. */
  filename?: string;
}

/**
 * What both dropzones share: the drop area, being a form control, and uploading.
 *
 * @fires {CustomEvent<UploadDetail>} bobbin-upload - The server at `action` has accepted the upload.
 * @slot - Replaces the drop area's prompt.
 * @csspart drop-area - The area that takes a file.
 */
export abstract class DropzoneElement<Events extends UploadEvents> extends BobbinElement<Events> {
  /** @internal */
  static readonly formAssociated = true;
  static override styles: CSSResultGroup = [sharedStyles, dropzoneStyles];

  /** The name of the form field, and of the upload's. */
  @property({ reflect: true }) name?: string;

  /** The form is invalid without a file. */
  @property({ type: Boolean, reflect: true }) required = false;

  /** A URL to POST the result to, as form data. Without it, nothing leaves the browser. */
  @property() action?: string;

  #disabledByForm = false;

  protected readonly uploads = new UploadController(this, this.jobs);
  readonly #internals = this.attachInternals();
  readonly #formValue = new FormValue(this, this.#internals);
  readonly #receiver = new FileReceiver(this, {
    enabled: () => !this.inactive,
    fileFromPaste: (data) => this.fileFromPaste?.(data),
    take: ([file, ...others]) => {
      if (file && others.length === 0) this.load(file).catch(() => undefined);
      else this.jobs.fail(new BobbinError('unsupported-format', say('oneFile')));
    },
  });

  constructor() {
    super();
    // A click on the element's label arrives at the element itself.
    this.addEventListener('click', (event) => {
      if (event.composedPath()[0] !== this || this.labels.length === 0) return;
      this.#input?.focus();
      this.#input?.click();
    });
  }

  abstract load(file: Blob): Promise<unknown>;

  /** Forgets the file and all that was made of it. */
  protected abstract forgetFile(): void;

  protected abstract formState(): FormState;

  /** Turns pasted content into a file. Without one, a pasted file is taken. */
  protected fileFromPaste?(data: DataTransfer): File | undefined;

  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  get labels(): NodeList {
    return this.#internals.labels;
  }

  get validity(): ValidityState {
    return this.syncForm().validity;
  }

  get validationMessage(): string {
    return this.syncForm().validationMessage;
  }

  get willValidate(): boolean {
    return this.#internals.willValidate;
  }

  checkValidity(): boolean {
    return this.syncForm().checkValidity();
  }

  reportValidity(): boolean {
    return this.syncForm().reportValidity();
  }

  override focus(options?: FocusOptions): void {
    this.#input?.focus(options);
  }

  /** Goes back to the empty drop area. */
  clear(): void {
    this.uploads.forget();
    this.jobs.reset();
    this.urls.revokeAll();
    this.forgetFile();
    this.syncForm();
  }

  /** @internal */
  formResetCallback(): void {
    this.clear();
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.#disabledByForm = disabled;
    // This also runs while Lit reflects `disabled`, when a request for an update would be ignored.
    queueMicrotask(() => this.requestUpdate());
  }

  /** Disabled, by its own attribute or by a fieldset. */
  protected get inactive(): boolean {
    return this.disabled || this.#disabledByForm;
  }

  /** Uploads the form value, if there is an `action` and nothing is amiss. */
  protected uploadIfAsked(): Promise<UploadDetail> | undefined {
    const { value, problem } = this.formState();
    return this.action && value !== null && !problem
      ? this.uploads.start(this.action, this.name || 'file', value)
      : undefined;
  }

  /** Listeners may read the form at once, so it is brought up to date before every event. */
  protected override emit<Type extends keyof Events & string>(type: Type, detail: Events[Type]): Events[Type] {
    this.syncForm();
    return super.emit(type, detail);
  }

  /** Runs after every update. Call it where the form must know of a change before then, as when a job starts. */
  protected syncForm(): ElementInternals {
    const internals = this.#internals;
    const { value, problem } = this.formState();
    const unusable = value === null ? this.jobs.error?.phrase : undefined;
    const fault = this.state === 'busy' ? say('stillBusy') : (problem ?? unusable);
    const missing = this.required && value === null;
    const message = fault ?? (missing ? say('required') : undefined);
    this.#formValue.set(value);
    internals.setValidity({ customError: !!fault, valueMissing: missing }, message && this.t(message), this.#input);
    return internals;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.syncForm();
  }

  protected renderDropArea({ prompt, hint, accept, filename }: DropAreaText): TemplateResult {
    const filled = filename !== undefined;
    const choose = this.t(say(filled ? 'chooseAnother' : 'choose'));
    const labels = [...this.labels].map((label) => label.textContent?.trim());
    const classes = `drop-area${filled ? ' filled' : ''}${this.#receiver.dragging ? ' dragging' : ''}${this.inactive ? ' off' : ''}`;
    return html`<div class=${classes} part="drop-area" @drop=${this.#receiver.onDrop} @paste=${this.#receiver.onPaste}>
      <span class="prompt" id="prompt"
        >${filled ? html`<bdi>${filename}</bdi>` : html`<slot>${this.t(prompt)}</slot>`}</span
      >
      <input
        type="file"
        title=""
        accept=${accept ?? nothing}
        aria-label=${[...labels, choose].join(': ')}
        aria-describedby=${filled ? 'prompt' : 'prompt hint'}
        ?disabled=${this.inactive}
        @change=${this.#receiver.onPick}
      />
      <span class=${filled ? 'button' : 'button primary'} part="button" aria-hidden="true">${choose}</span>
      ${
        filled
          ? button(this.t(say('remove')), () => this.#remove(), { disabled: this.inactive })
          : html`<span class="hint" id="hint">${this.t(hint)}</span>`
      }
    </div>`;
  }

  protected override renderStatus(outcome?: Phrase): TemplateResult {
    return html`${super.renderStatus(outcome)}${this.uploads.render(this.t, this.inactive)}`;
  }

  get #input(): HTMLInputElement | undefined {
    return this.shadowRoot?.querySelector<HTMLInputElement>('.drop-area input') ?? undefined;
  }

  #remove(): void {
    this.clear();
    this.focus();
  }
}
