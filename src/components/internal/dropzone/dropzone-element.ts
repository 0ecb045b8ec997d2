import { type CSSResultGroup, html, nothing, type TemplateResult } from 'lit';
import { BobbinError } from '../../../common/errors.js';
import type { Phrase } from '../../../common/phrase.js';
import { button } from '../controls/button.js';
import type { UploadEvents } from '../element/events.js';
import { say } from '../element/phrases.js';
import { sharedStyles } from '../element/styles.js';
import { FormControlElement, type FormState } from '../form/form-control-element.js';
import { fromFormState, type KeptFile, toFormState } from '../form/kept-file.js';
import { FileReceiver } from './file-receiver.js';
import { dropzoneStyles } from './styles.js';

export interface DropAreaText {
  prompt: Phrase;
  hint: Phrase;
  /** The picker's filter. */
  accept?: string;
  /** The name of the file in hand, which makes the area compact. */
  filename?: string;
}

/**
 * What both dropzones share: the drop area, and keeping a file through a move or a visit to another page.
 *
 * @slot - Replaces the drop area's prompt.
 * @csspart drop-area - The area that takes a file.
 */
export abstract class DropzoneElement<Events extends UploadEvents, Work = unknown> extends FormControlElement<Events> {
  static override styles: CSSResultGroup = [sharedStyles, dropzoneStyles];

  /** What was being read when the element was taken out of the page. */
  #interrupted?: Pick<KeptFile<Work>, 'file' | 'work'>;
  /** Set while a file from the page's history is read again. It must not be uploaded a second time unasked. */
  #restored?: KeptFile<Work>;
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
      this.mainControl?.focus();
      this.mainControl?.click();
    });
    this.addEventListener('bobbin-upload', () => this.#keepInHistory());
  }

  abstract load(file: Blob): Promise<unknown>;

  /** Forgets the file and all that was made of it. */
  protected abstract forgetFile(): void;

  protected abstract override formState(): FormState;

  /** The file in hand, and as plain data what the visitor has done with it. */
  protected abstract heldFile(): Pick<KeptFile<Work>, 'file' | 'work'> | undefined;

  protected abstract loadWith(file: File, work: Work): Promise<unknown>;

  /** Turns pasted content into a file. Without one, a pasted file is taken. */
  protected fileFromPaste?(data: DataTransfer): File | undefined;

  /** Goes back to the empty drop area. */
  clear(): void {
    this.uploads.forget();
    this.jobs.reset();
    this.urls.revokeAll();
    this.forgetFile();
    this.#interrupted = undefined;
    this.formValue.keep(null);
    this.syncForm();
  }

  /** @internal */
  formResetCallback(): void {
    this.clear();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    const kept = fromFormState<Work>(state);
    if (!kept || this.heldFile()) return;
    this.#restored = kept;
    void this.loadWith(kept.file, kept.work);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.jobs.beforeRemoval = () => (this.#interrupted = this.jobs.running('main') && this.heldFile());
    const interrupted = this.#interrupted;
    this.#interrupted = undefined;
    if (interrupted && !this.heldFile()) void this.loadWith(interrupted.file, interrupted.work);
  }

  /** Call when the form value is new. It is uploaded, if there is an `action` and nothing is amiss. With `waits`, only once the visitor says so. */ protected valueChanged({
    afterPause = false,
    waits = false,
  } = {}): void {
    const { value, problem } = this.formState();
    const restored = this.#restored?.file === this.heldFile()?.file ? this.#restored : undefined;
    this.#restored = undefined;
    if (this.action && value !== null && !problem && !this.uploads.has(value)) {
      if (restored || waits) this.uploads.hold(value, !!restored?.isSent);
      else void this.uploads.start(value, { afterPause });
    }
    this.#keepInHistory();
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

  #keepInHistory(): void {
    const held = this.heldFile();
    if (!held) return;
    toFormState({ ...held, isSent: this.uploads.isSent }).then(
      (state) => held.file === this.heldFile()?.file && this.formValue.keep(state),
      () => undefined,
    );
  }

  protected get mainControl(): HTMLInputElement | undefined {
    return this.shadowRoot?.querySelector<HTMLInputElement>('.drop-area input') ?? undefined;
  }

  #remove(): void {
    this.clear();
    this.focus();
  }
}
