import { html, nothing, type TemplateResult } from 'lit';
import type { Warning } from '../../../common/errors.js';
import type { Phrase } from '../../../common/phrase.js';
import { button } from '../controls/button.js';
import type { JobController } from './job-controller.js';
import type { Translate } from '../element/language-controller.js';
import { say } from '../element/phrases.js';

/** Up to this many warnings are shown at once; more are folded away. */
const OPEN_WARNINGS = 3;

/** The live regions are always there, because a screen reader announces only changes to one that it already knows. */
export function statusView(jobs: JobController, t: Translate, cancel: () => void, outcome?: Phrase): TemplateResult {
  const job = jobs.running();
  const label = job && t(job.label ?? say('working'));
  const ending = jobs.cancelled ? say('cancelled') : jobs.state === 'done' && outcome;
  const share = job?.progress?.total ? job.progress.done / job.progress.total : nothing;
  return html`
    <div class="visually-hidden" role="status">${label ?? (ending ? t(ending) : '')}</div>
    ${
      job?.leaves === 'done'
        ? html`<div class="status" part="status">
            <span aria-hidden="true">${label}</span>
            <progress aria-label=${label} value=${share}></progress>
            ${button(t(say('cancel')), cancel)}
          </div>`
        : nothing
    }
    <div role="alert">
      ${jobs.error ? html`<p class="notice error" part="error">${t(jobs.error.phrase)}</p>` : nothing}
    </div>
  `;
}

export function warningsView(warnings: readonly Pick<Warning, 'phrase'>[], t: Translate): TemplateResult {
  return html`<div aria-live="polite">
    ${
      warnings.length > 0
        ? html`<details class="notice" part="warnings" ?open=${warnings.length <= OPEN_WARNINGS}>
            <summary>${t(say('warnings', { count: warnings.length }))}</summary>
            <ul>
              ${warnings.map(({ phrase }) => html`<li>${t(phrase)}</li>`)}
            </ul>
          </details>`
        : nothing
    }
  </div>`;
}
