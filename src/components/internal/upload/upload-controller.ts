import { html, nothing, type TemplateResult } from 'lit';
import { lazily } from '../../../pool/lazily.js';
import { button } from '../controls/button.js';
import { send, type UploadDetail } from '../element/events.js';
import type { Translate } from '../element/language-controller.js';
import { say } from '../element/phrases.js';
import type { JobController } from '../jobs/job-controller.js';
import type { UploadSettings } from './post.js';

const JOB_KEY = 'upload';

type Host = HTMLElement & UploadSettings & { requestUpdate(): void; form?: HTMLFormElement | null };

/** POSTs form data as one of an element's jobs. A retry is the visitor's choice, since a POST may have had its effect. */
export class UploadController {
  readonly #host: Host;
  readonly #jobs: JobController;
  #last?: { content: File | string; isSent: boolean; isHeld?: boolean };

  constructor(host: Host, jobs: JobController) {
    this.#host = host;
    this.#jobs = jobs;
  }

  get isSent(): boolean {
    return !!this.#last?.isSent;
  }

  /** Whether this is what was sent last, or is being sent. */
  has(content: unknown): boolean {
    return this.#last?.content === content;
  }

  /** The address, the headers and the form's fields are those of the moment of sending. */
  start(content: File | string, { afterPause = false } = {}): Promise<UploadDetail> {
    const host = this.#host;
    const attempt = { content, isSent: false };
    this.#last = attempt;
    return this.#jobs.run({
      key: JOB_KEY,
      label: say('uploading'),
      work: async (options) => {
        const { post, untilQuiet } = await lazily(import('./post.js'));
        if (afterPause) await untilQuiet(host, options.signal);
        const data = new FormData((host.withForm && (host.form ?? host.closest('form'))) || undefined);
        data.set(host.name || 'file', content);
        return post(data, host, options);
      },
      finish: (detail) => {
        attempt.isSent = true;
        send(host, 'bobbin-upload', detail);
        return detail;
      },
    });
  }

  /** Sends nothing until the visitor asks: the content is from an earlier visit to the page, or is still being typed. */ hold(
    content: File | string,
    isSent: boolean,
  ): void {
    this.#last = { content, isSent, isHeld: true };
    this.#host.requestUpdate();
  }

  /** Call when what was to be sent is out of date. */
  forget(): void {
    this.#jobs.cancel(JOB_KEY);
    this.#last = undefined;
  }

  /** A note of success, or a button to try again. */
  render(t: Translate, disabled: boolean): TemplateResult {
    const last = this.#jobs.running(JOB_KEY) ? undefined : this.#last;
    const canRetry = last && !last.isSent && this.#host.action;
    return html`<div aria-live="polite">
        ${last?.isSent ? html`<p class="notice passed" part="sent">${t(say('uploaded'))}</p>` : nothing}
      </div>
      ${canRetry ? html`<div class="toolbar">${button(t(say(last.isHeld ? 'send' : 'retry')), () => this.start(last.content), { disabled })}</div>` : nothing}`;
  }
}
