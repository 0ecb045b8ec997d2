import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Phrase } from '../../../common/phrase.js';
import type { Fix } from '../../../sheet/import/fixes.js';
import { issuePhrase } from '../../../sheet/import/problems/issue.js';
import { nearMissPhrase } from '../../../sheet/import/columns/layout.js';
import type { IssueGroup } from './issue-groups.js';
import { say } from './phrases.js';
import { FixControls } from './fix-controls.js';
import type { ImportSession } from './session.js';

const LISTED_ROWS = 3;

export interface ListActions {
  apply: (fix: Fix) => void;
  /** Goes to a cell of the grid. */
  show: (record: number, field: number) => void;
  showMore: () => void;
}

interface Entry {
  key: string;
  /** Advice, which does not hold the form up. */
  optional?: boolean;
  place: unknown;
  phrase: Phrase;
  controls: TemplateResult;
}

function columnEntries(session: ImportSession, controls: FixControls): Entry[] {
  const { schema, checked, host } = session;
  const place = html`<span class="import-chip">${host.t(say('columnChip'))}</span>`;
  return schema.fields.flatMap((_, field) => {
    const issue = checked.outline.issues.find((each) => each.field === field);
    const phrase = issue ? issuePhrase(issue, schema) : nearMissPhrase(schema, checked.outline, field);
    return phrase ? { key: String(field), optional: !issue, place, phrase, controls: controls.forColumn(field) } : [];
  });
}

function rowLinks(
  { checked, host }: ImportSession,
  { first, records }: IssueGroup,
  show: ListActions['show'],
): TemplateResult {
  const listed = records.slice(0, records.length > LISTED_ROWS ? LISTED_ROWS - 1 : LISTED_ROWS);
  const count = records.length - listed.length;
  const link = (record: number): TemplateResult =>
    html`<button
      type="button"
      class="import-chip"
      ?disabled=${host.inactive()}
      @click=${() => show(record, first.field)}
    >
      ${host.t(say('row', { row: String(checked.rows[record]! + 1) }))}
    </button>`;
  return html`${listed.map(link)}${count > 0 ? html`<span>${host.t(say('moreRows', { count }))}</span>` : nothing}`;
}

/** What to fix, each thing with its controls beside it. At most `limit` groups of cells are listed. */
export function problemList(
  session: ImportSession,
  limit: number,
  actions: ListActions,
): TemplateResult | typeof nothing {
  const { checked, schema, host } = session;
  const controls = new FixControls(session, actions.apply);
  const groups = checked.groups.slice(0, limit);
  const entries: Entry[] = [
    ...columnEntries(session, controls),
    ...groups.map((group) => ({
      key: group.key,
      place: rowLinks(session, group, actions.show),
      phrase: issuePhrase(group.first, schema),
      controls: controls.forGroup(group),
    })),
  ];
  if (entries.length === 0) return nothing;
  const listed = groups.reduce((sum, { records }) => sum + records.length, checked.outline.issues.length);
  const count = checked.issues.length - listed;
  const more =
    checked.groups.length > limit
      ? html`<button type="button" class="import-plain" ?disabled=${host.inactive()} @click=${actions.showMore}>
          ${host.t(say('showMore', { count }))}
        </button>`
      : host.t(say('moreInTable', { count }));
  return html`<ul class="import-list" part="problems" aria-label=${host.t(say('problemList'))}>
    ${repeat(
      entries,
      ({ key }) => key,
      ({ optional, place, phrase, controls }, index) =>
        html`<li class=${optional ? 'import-advice' : ''}>
          <div class="import-what">
            <span class="import-place">${place}</span> <span id="import-entry-${index}">${host.t(phrase)}</span>
          </div>
          <div class="import-fixes" role="group" aria-labelledby="import-entry-${index}">${controls}</div>
        </li>`,
    )}
    ${count > 0 ? html`<li class="import-more">${more}</li>` : nothing}
  </ul>`;
}
