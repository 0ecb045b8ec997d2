import { html, nothing, svg, type TemplateResult } from 'lit';
import type { Phrase } from '../../../common/phrase.js';
import { say } from './phrases.js';
import type { ImportSession } from './session.js';

const TICK = svg`<path d="m5.5 10.5 3 3 6-6.5" />`;
const EXCLAMATION = svg`<path d="M10 5.5V11m0 3.4v.1" />`;

/** How things stand: a headline, and why the form may not be sent. */
export function importStatus({ checked: { outline, issues, records }, isTyped }: ImportSession): {
  headline: Phrase;
  blocker?: Phrase;
} {
  if (outline.issues.length > 0) {
    return { headline: say('columnsToMatch', { count: outline.issues.length }), blocker: say('matchColumns') };
  }
  const count = issues.length;
  if (count > 0) return { headline: say('problems', { count }), blocker: say('fixProblems', { count }) };
  if (records.length === 0) return { headline: say(isTyped ? 'typeRows' : 'noRows'), blocker: say('addRows') };
  return { headline: say('ready', { count: records.length }) };
}

export function summaryView(session: ImportSession): TemplateResult {
  const {
    checked,
    host: { t },
  } = session;
  const { headline, blocker } = importStatus(session);
  const { badRows, records, outline } = checked;
  const details = [
    badRows.length > 0 &&
      outline.issues.length === 0 &&
      say('badRows', { count: badRows.length, total: records.length }),
    outline.deletedCount > 0 && say('deletedRows', { count: outline.deletedCount }),
  ];
  return html`<div class="import-summary" part="summary" role="status" tabindex="-1">
    <svg class=${blocker ? 'import-bad' : 'import-good'} viewBox="0 0 20 20" aria-hidden="true">
      ${blocker ? EXCLAMATION : TICK}
    </svg>
    <strong>${t(headline)}</strong>
    ${details.map((detail) => (detail ? html` <span>${t(detail)}</span>` : nothing))}
  </div>`;
}
