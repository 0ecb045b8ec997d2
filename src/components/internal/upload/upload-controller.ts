import { html, nothing, type TemplateResult } from 'lit';
import { BobbinError } from '../../../common/errors.js';
import { send, type UploadDetail } from '../element/events.js';
import type { JobController, JobOptions } from '../jobs/job-controller.js';
import type { Translate } from '../element/language-controller.js';
import { say } from '../element/phrases.js';
import { button } from '../controls/button.js';

const JOB_KEY = 'upload';

/** `fetch` reports no upload progress. */
function post(action: string, form: FormData, { signal, onProgress }: JobOptions): Promise<UploadDetail> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.upload.onprogress = ({ loaded, total }) => onProgress({ done: loaded, total });
    request.onerror = () => reject(new BobbinError('network', say('uploadFailed')));
    request.onload = () => {
      const { status, responseText: body } = request;
      if (status >= 200 && status < 300) resolve({ status, body });
      else reject(new BobbinError('network', say('uploadRefused', { status: String(status) })));
    };
    signal.addEventListener('abort', () => request.abort());
    request.open('POST', action);
    request.send(form);
  });
}

/** POSTs form data as one of an element's jobs. A retry is the visitor's choice, since a POST may have had its effect. */
export class UploadController {
  readonly #host: HTMLElement;
  readonly #jobs: JobController;
  #last?: { retry: () => Promise<UploadDetail>; sent: boolean };

  constructor(host: HTMLElement, jobs: JobController) {
    this.#host = host;
    this.#jobs = jobs;
  }

  start(action: string, field: string, content: File | string): Promise<UploadDetail> {
    const form = new FormData();
    form.append(field, content);
    const attempt = { retry: () => this.start(action, field, content), sent: false };
    this.#last = attempt;
    return this.#jobs.run({
      key: JOB_KEY,
      label: say('uploading'),
      work: (options) => post(action, form, options),
      finish: (detail) => {
        attempt.sent = true;
        send(this.#host, 'bobbin-upload', detail);
        return detail;
      },
    });
  }

  /** Call when what was to be sent is out of date. */
  forget(): void {
    this.#jobs.cancel(JOB_KEY);
    this.#last = undefined;
  }

  /** A note of success, or a button to try again. */
  render(t: Translate, disabled: boolean): TemplateResult {
    const last = this.#jobs.running(JOB_KEY) ? undefined : this.#last;
    return html`<div aria-live="polite">
        ${last?.sent ? html`<div class="toolbar">${t(say('uploaded'))}</div>` : nothing}
      </div>
      ${last && !last.sent ? html`<div class="toolbar">${button(t(say('retry')), last.retry, { disabled })}</div>` : nothing}`;
  }
}
