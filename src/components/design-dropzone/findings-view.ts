import { html, type TemplateResult } from 'lit';
import type { Finding, Severity } from '../../garment/design/design.js';
import type { Translate } from '../internal/element/language-controller.js';
import { say } from './phrases.js';

const WORST_FIRST: Severity[] = ['error', 'warning', 'info'];

export function findingsView(findings: readonly Finding[], t: Translate): TemplateResult {
  if (findings.length === 0) return html`<p class="notice passed" part="findings">${t(say('noFindings'))}</p>`;
  const sorted = WORST_FIRST.flatMap((severity) => findings.filter((finding) => finding.severity === severity));
  return html`<details class="notice findings ${sorted[0]!.severity}" part="findings" open>
    <summary>${t(say('findings', { count: findings.length }))}</summary>
    <ul>
      ${sorted.map(({ severity, phrase }) => html`<li><b class=${severity}>${t(say(severity))}</b> ${t(phrase)}</li>`)}
    </ul>
  </details>`;
}
