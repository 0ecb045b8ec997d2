import type { ReactiveControllerHost } from 'lit';
import { whileConnected } from '../element/while-connected.js';

type Value = File | string | null;

/** A browser copies a text when it is given one, and for megabytes that holds the page up. */
const LONG_TEXT = 500_000;

/** Gives a form its control's value. A long text is handed over only when the form's data is asked for. */
export class FormValue {
  readonly #internals: ElementInternals;
  /** Keeps a long text's place among the form's entries. */
  readonly #token = `bobbin-${Math.random()}`;
  #value: Value = null;
  #state: string | FormData | null = null;

  constructor(host: ReactiveControllerHost & Node, internals: ElementInternals) {
    this.#internals = internals;
    whileConnected(host, (signal) =>
      host.getRootNode().addEventListener('formdata', this.#onFormData, { capture: true, signal }),
    );
  }

  set(value: Value): void {
    if (value === this.#value) return;
    this.#value = value;
    this.keep(this.#state);
  }

  /** Sets what the browser keeps in the page's history, and gives back when the visitor returns. */
  keep(state: string | FormData | null): void {
    this.#state = state;
    this.#internals.setFormValue(this.#isLong ? this.#token : this.#value, state);
  }

  get #isLong(): boolean {
    return typeof this.#value === 'string' && this.#value.length > LONG_TEXT;
  }

  /** All entries are put in again, since `set` would drop others of the same name. */
  readonly #onFormData = (event: Event): void => {
    if (!this.#isLong || event.target !== this.#internals.form) return;
    const { formData } = event as FormDataEvent;
    const entries: [string, FormDataEntryValue][] = [];
    formData.forEach((value, name) => entries.push([name, value]));
    for (const [name] of entries) formData.delete(name);
    for (const [name, value] of entries) formData.append(name, value === this.#token ? this.#value! : value);
  };
}
