import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Phrase } from '../../../common/phrase.js';
import { nearMissPhrase } from '../../../sheet/import/columns/layout.js';
import { issuePhrase, WHOLE } from '../../../sheet/import/problems/issue.js';
import type { ImportActions } from './column-select.js';
import { FixControls } from './fix-controls.js';
import type { IssueGroup } from './issue-groups.js';
import { say } from './phrases.js';
import { recordPhrase } from './record-names.js';
import type { ImportSession } from './session.js';

const LISTED_ROWS = 3;

export interface ListActions extends ImportActions {
  /** Goes to a field of a row of the sheet in the grid. */
  show: (row: number, field: number) => void;
  showMore: () => void;
}

interface Entry {
  key: string;
  /** Advice, which does not hold the form up. */
  optional?: boolean;
  place: unknown;
  phrase: Phrase;
  details?: TemplateResult;
  controls?: TemplateResult;
}

function columnEntries(session: ImportSession, controls: FixControls): Entry[] {
  const { schema, checked, host } = session;
  const place = html`<span class="import-chip">${host.t(say('columnChip'))}</span>`;
  const ofFile = checked.outline.issues.filter(({ field }) => field === WHOLE);
  return schema.fields
    .flatMap((_, field): Entry[] => {
      const issue = checked.outline.issues.find((each) => each.field === field);
      const phrase = issue ? issuePhrase(issue, schema) : nearMissPhrase(schema, checked.outline, field);
      return phrase
        ? [{ key: String(field), optional: !issue, place, phrase, controls: controls.forColumn(field) }]
        : [];
    })
    .concat(ofFile.map((issue, index) => ({ key: `file ${index}`, place, phrase: issuePhrase(issue, schema) })));
}

function rowLinks(session: ImportSession, { first, rows }: IssueGroup, show: ListActions['show']): TemplateResult {
  const { host } = session;
  const listed = rows.slice(0, rows.length > LISTED_ROWS ? LISTED_ROWS - 1 : LISTED_ROWS);
  const count = rows.length - listed.length;
  const link = (row: number): TemplateResult =>
    html`<button type="button" class="import-chip" ?disabled=${host.inactive()} @click=${() => show(row, first.field)}>
      ${host.t(recordPhrase(session, row))}
    </button>`;
  return html`${listed.map(link)}${count > 0 ? html`<span>${host.t(say('moreRows', { count }))}</span>` : nothing}`;
}

const issueCount = (groups: IssueGroup[]): number => groups.reduce((sum, { rows }) => sum + rows.length, 0);

function sureEntry({ host, schema }: ImportSession, groups: IssueGroup[], controls: FixControls): Entry {
  const count = issueCount(groups);
  const change = ({ first, rows, sure }: IssueGroup): TemplateResult =>
    html`<li title=${schema.fields[first.field]!.label}>
      ${host.t(say('fromTo', { from: first.text, to: sure! }))}${rows.length > 1 ? html` <small>${host.t(say('times', { count: rows.length }))}</small>` : nothing}
    </li>`;
  const details = html`<ul class="import-changes">
    ${groups.map(change)}
  </ul>`;
  return {
    key: 'sure',
    optional: true,
    place: nothing,
    phrase: say('sure', { count }),
    details,
    controls: controls.forSure(groups, count),
  };
}

/** What to fix, each thing with its controls beside it. Columns are settled before any row is listed, and then at most `limit` groups of cells. */
export function problemList(
  session: ImportSession,
  limit: number,
  actions: ListActions,
): TemplateResult | typeof nothing {
  const { checked, schema, host } = session;
  const controls = new FixControls(session, actions);
  const isMatching = checked.outline.issues.length > 0;
  const sure = isMatching ? [] : checked.groups.filter((group) => group.sure !== undefined);
  const others = isMatching ? [] : checked.groups.filter((group) => group.sure === undefined);
  const groups = others.slice(0, limit);
  const entries: Entry[] = [
    ...columnEntries(session, controls),
    ...(sure.length > 0 ? [sureEntry(session, sure, controls)] : []),
    ...groups.map((group) => ({
      key: group.key,
      place: rowLinks(session, group, actions.show),
      phrase: issuePhrase(group.first, schema),
      controls: controls.forGroup(group),
    })),
  ];
  if (entries.length === 0) return nothing;
  const count = isMatching ? 0 : checked.issues.length - issueCount(sure) - issueCount(groups);
  const more =
    others.length > limit
      ? html`<button type="button" class="import-plain" ?disabled=${host.inactive()} @click=${actions.showMore}>
          ${host.t(say('showMore', { count }))}
        </button>`
      : host.t(say('moreInTable', { count }));
  return html`<ul class="import-list" part="problems" aria-label=${host.t(say('problemList'))}>
    ${repeat(
      entries,
      ({ key }) => key,
      ({ optional, place, phrase, details, controls }, index) =>
        html`<li class=${optional ? 'import-advice' : ''}>
          <div class="import-what">
            <span class="import-place">${place}</span>
            <span id="import-entry-${index}">${host.t(phrase)}</span> ${details}
          </div>
          <div class="import-fixes" role="group" aria-labelledby="import-entry-${index}">${controls}</div>
        </li>`,
    )}
    ${count > 0 ? html`<li class="import-more">${more}</li>` : nothing}
  </ul>`;
}
