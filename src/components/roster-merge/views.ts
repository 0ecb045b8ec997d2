import { html, nothing, type TemplateResult } from 'lit';
import type { Warning } from '../../common/errors.js';
import type { Translate } from '../internal/element/language-controller.js';
import { say } from './phrases.js';
import type { SourceStatus } from './sources.js';

const LISTED = 20;

export function needsView(needs: readonly SourceStatus[], t: Translate): TemplateResult {
  const icon = ({ status }: SourceStatus): TemplateResult =>
    status === 'busy'
      ? html`<span class="spinner"></span>`
      : html`<svg class=${status} viewBox="0 0 20 20" aria-hidden="true"><path d="m4 10.5 4 4 8-9" /></svg>`;
  return html`<ul class="needs" part="sources" aria-label=${t(say('needs'))}>
    ${needs.map((need) => html`<li>${icon(need)}${t(need.phrase)}</li>`)}
  </ul>`;
}

/** The first of a list that may have an entry for each of thousands of players. */
export function firstOf(notes: readonly Warning[]): Pick<Warning, 'phrase'>[] {
  const count = notes.length - LISTED;
  return count > 1 ? [...notes.slice(0, LISTED), { phrase: say('moreProblems', { count }) }] : [...notes];
}

export function problemsView(problems: readonly Warning[], t: Translate): TemplateResult | typeof nothing {
  if (problems.length === 0) return nothing;
  return html`<div class="notice error" part="problems">
    <strong>${t(say('problems', { count: problems.length }))}</strong>
    <ul>
      ${firstOf(problems).map(({ phrase }) => html`<li>${t(phrase)}</li>`)}
    </ul>
  </div>`;
}
