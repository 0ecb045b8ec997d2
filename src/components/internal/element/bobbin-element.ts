import { type CSSResultGroup, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { BobbinError, Warning } from '../../../common/errors.js';
import type { Phrase, PhraseTemplate } from '../../../common/phrase.js';
import { saveUrl } from '../../../pool/save-url.js';
import { JobController, type State } from '../jobs/job-controller.js';
import { statusView, warningsView } from '../jobs/status-view.js';
import { type CommonEvents, type DownloadDetail, type EventListening, send, type UploadDetail } from './events.js';
import { LanguageController, type Translate } from './language-controller.js';
import { ObjectUrls } from './object-urls.js';
import { sharedStyles } from './styles.js';

const DATA_PREFIX = 'data-';

/**
 * What all the elements share: jobs and their state, events, downloads, language and `data-*` attributes.
 *
 * @fires {CustomEvent<Progress>} bobbin-progress - A job has got further.
 * @fires {CustomEvent<ErrorDetail>} bobbin-error - A job has failed. The element shows the message too.
 * @csspart button - Every button.
 * @csspart status - The progress bar with its label.
 * @csspart error - The error message.
 * @csspart warnings - The list of warnings.
 * @cssprop --bobbin-accent - Colour of main buttons, focus rings and selections.
 * @cssprop --bobbin-on-accent - Colour of text on the accent.
 * @cssprop --bobbin-surface - Opaque background of grids, menus and fields.
 * @cssprop --bobbin-border - Colour of lines.
 * @cssprop --bobbin-danger - Colour that marks errors.
 * @cssprop --bobbin-radius - Corner radius.
 */
export abstract class BobbinElement<Events extends CommonEvents = CommonEvents> extends LitElement {
  static override styles: CSSResultGroup = sharedStyles;

  static override get observedAttributes(): string[] {
    return super.observedAttributes.flatMap((name) => [name, DATA_PREFIX + name]);
  }

  /** Turns the element's controls off. */
  @property({ type: Boolean, reflect: true }) disabled = false;

  /** Replacements for visible strings, by phrase key. The attribute takes JSON. */
  @property({ type: Object }) strings?: Record<string, PhraseTemplate>;

  protected readonly language = new LanguageController(this);
  protected readonly urls = new ObjectUrls(this);
  protected readonly jobs = new JobController(this, {
    ready: () => this.language.settled(),
    progress: (progress) => send(this, 'bobbin-progress', progress),
    error: (error) => {
      const { code, phrase, answer } = error as BobbinError & { answer?: UploadDetail };
      send(this, 'bobbin-error', { code, message: this.t(phrase), ...answer });
    },
  });

  /** `idle`, `busy`, `done` or `error`. It is mirrored in the `state` attribute, for CSS. */
  get state(): State {
    return this.jobs.state;
  }

  /** Stops the running work. Its promise rejects with `aborted`. */
  cancel(): void {
    this.jobs.cancel();
  }

  /** @internal A type only, from which the framework types take each event's `detail`. */
  declare readonly eventDetails: Events;

  /** @internal */
  declare addEventListener: EventListening<Events, this> & HTMLElement['addEventListener'];

  /** @internal */
  declare removeEventListener: EventListening<Events, this> & HTMLElement['removeEventListener'];

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (!name.startsWith(DATA_PREFIX)) return super.attributeChangedCallback(name, old, value);
    // `data-name` is copied to `name`, because forms look at the real attribute. One that the page set itself wins.
    const plain = name.slice(DATA_PREFIX.length);
    if (this.getAttribute(plain) !== old) return;
    if (value === null) this.removeAttribute(plain);
    else this.setAttribute(plain, value);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (this.getAttribute('state') !== this.state) this.setAttribute('state', this.state);
  }

  /** A part that draws in steps of its own marks itself `data-updates`, and `updateComplete` then waits for it too. */
  protected override async getUpdateComplete(): Promise<boolean> {
    const isSettled = await super.getUpdateComplete();
    for (const part of this.renderRoot.querySelectorAll<LitElement>('[data-updates]')) await part.updateComplete;
    return isSettled;
  }

  /** Calls `prepare` at the first sign that the visitor is about to use the element, so that heavy code is on its way. */
  protected onFirstSignOfUse(prepare: () => unknown): void {
    const seen = new AbortController();
    const onSign = (): void => {
      seen.abort();
      Promise.resolve(prepare()).catch(() => undefined);
    };
    for (const type of ['pointerover', 'focusin', 'dragenter'])
      this.addEventListener(type, onSign, { signal: seen.signal });
  }

  /** Gives a phrase in the element's language. It is a new function when the words change, so inner elements update. */
  protected get t(): Translate {
    return this.language.translate;
  }

  protected emit<Type extends keyof Events & string>(type: Type, detail: Events[Type]): Events[Type] {
    send(this, type, detail);
    return detail;
  }

  /** Sends `bobbin-download`, and saves the file unless a listener prevents that or `save` is off. */
  protected offer(file: File, warnings: Warning[] = [], { key = file.name, save = true } = {}): DownloadDetail {
    const detail = {
      url: this.urls.of(`download:${key}`, file),
      filename: file.name,
      blob: file,
      warnings: warnings.map((each) => ({ ...each, message: this.t(each.phrase) })),
    };
    if (send(this, 'bobbin-download', detail) && save) saveUrl(detail.url, detail.filename);
    return detail;
  }

  /** Progress with a cancel button, and the error. `outcome` is announced once all is done. Render it in every state. */
  protected renderStatus(outcome?: Phrase): TemplateResult {
    return statusView(this.jobs, this.t, () => this.cancel(), outcome);
  }

  protected renderWarnings(warnings: readonly Pick<Warning, 'phrase'>[]): TemplateResult {
    return warningsView(warnings, this.t);
  }
}
