import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import type { Phrase } from '../../../common/phrase.js';
import type { UploadEvents } from '../element/events.js';
import { say } from '../element/phrases.js';
import { UploadingElement } from '../upload/uploading-element.js';
import { FormValue } from './form-value.js';

/** What an element gives its form. */
export interface FormState {
  value: File | string | null;
  /** Why the form may not be sent yet. Being busy, an error and `required` are taken care of. */
  problem?: Phrase;
  /** What to say where it is `required` and has no value. */
  missing?: Phrase;
}

/** An element that takes part in a form, as an `<input>` does. */
export abstract class FormControlElement<Events extends UploadEvents> extends UploadingElement<Events> {
  /** @internal */
  static readonly formAssociated = true;

  /** The form is invalid while the element has no value. */
  @property({ type: Boolean, reflect: true }) required = false;

  #disabledByForm = false;
  readonly #internals = this.attachInternals();
  protected readonly formValue = new FormValue(this, this.#internals);

  /** `undefined` keeps the element out of its form altogether. */
  protected abstract formState(): FormState | undefined;

  /** The control at which a browser shows why the form cannot be sent. */
  protected abstract get mainControl(): HTMLElement | undefined;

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
    this.mainControl?.focus(options);
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.#disabledByForm = disabled;
    // This also runs while Lit reflects `disabled`, when a request for an update would be ignored.
    queueMicrotask(() => this.requestUpdate());
  }

  /** Disabled, by its own attribute or by a fieldset. */
  protected override get inactive(): boolean {
    return this.disabled || this.#disabledByForm;
  }

  /** Listeners may read the form at once, so it is brought up to date before every event. */
  protected override emit<Type extends keyof Events & string>(type: Type, detail: Events[Type]): Events[Type] {
    this.syncForm();
    return super.emit(type, detail);
  }

  /** Runs after every update. Call it where the form must know of a change before then, as when a job starts. */
  protected syncForm(): ElementInternals {
    const internals = this.#internals;
    const state = this.formState();
    const { value = null, problem, missing = say('required') } = state ?? {};
    const unusable = value === null ? this.jobs.error?.phrase : undefined;
    const fault = state && (this.state === 'busy' ? say('stillBusy') : (problem ?? unusable));
    const isMissing = !!state && this.required && value === null;
    const message = fault ?? (isMissing ? missing : undefined);
    this.formValue.set(value);
    internals.setValidity(
      { customError: !!fault, valueMissing: isMissing },
      message && this.t(message),
      this.mainControl,
    );
    return internals;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.syncForm();
  }
}
