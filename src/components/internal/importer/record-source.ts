import { html, nothing, type TemplateResult } from 'lit';
import { lowerBound } from '../../../common/lower-bound.js';
import type { Fix } from '../../../sheet/import/fixes.js';
import { issuePhrase, WHOLE } from '../../../sheet/import/problems/issue.js';
import type { SchemaField } from '../../../sheet/import/schema/schema.js';
import { valueText } from '../../../sheet/import/values/value-text.js';
import { columnName } from '../../../sheet/model/addresses.js';
import type { HeaderColumn } from '../../../sheet/model/header.js';
import { shownText } from '../../../sheet/model/record-keys.js';
import type { GridCell, GridSource } from '../grid/grid-source.js';
import { columnSelect } from './column-select.js';
import { issuesOfRecord } from './issue-groups.js';
import { say } from './phrases.js';
import type { CheckedTable, ImportSession } from './session.js';

/** In characters: a column's menu shows its title, its letter and an arrow. */
const MENU_EXTRA = 11;
const NARROWEST = 15;
const WIDEST = 28;

/** What can be offered in place of typing. */
export function choicesOf(field: SchemaField): string[] | undefined {
  return (field.choices ?? (field.type === 'boolean' ? [true, false] : undefined))?.map((each) =>
    valueText(each, field),
  );
}

/** Shows the records as they would be sent, and after them the sheet's columns that are left out. */
export class RecordSource implements GridSource {
  readonly headerHeight = 2;
  readonly #session: ImportSession;
  readonly #checked: CheckedTable;
  readonly #fields: SchemaField[];
  /** The records that are listed, where not all are. */
  readonly #subset?: number[];

  constructor(session: ImportSession, onlyBadRows: boolean) {
    this.#session = session;
    this.#checked = session.checked;
    this.#fields = session.schema.fields;
    this.#subset = onlyBadRows ? session.checked.badRecords : undefined;
  }

  get rowCount(): number {
    return (this.#subset ?? this.#checked.rows).length;
  }

  get columnCount(): number {
    return this.#fields.length + this.#checked.outline.unused.length;
  }

  positionOf(record: number): number {
    return this.#subset ? lowerBound(this.#subset, record) : record;
  }

  sheetRowAt(position: number): number {
    return this.#checked.rows[this.#recordAt(position)]!;
  }

  rowLabel(position: number): string {
    return String(this.sheetRowAt(position) + 1);
  }

  columnLabel(index: number): string {
    const unused = this.#unusedAt(index);
    return unused ? unused.title || columnName(unused.column) : this.#fields[index]!.label;
  }

  columnWidth(index: number): number {
    const { header, matches } = this.#checked.outline;
    const title = header.columns.find(({ column }) => column === matches[index]?.column)?.title ?? '';
    return Math.max(NARROWEST, Math.min(title.length + MENU_EXTRA, WIDEST));
  }

  columnHeader(index: number): TemplateResult {
    const session = this.#session;
    const { t } = session.host;
    const field = this.#fields[index];
    const count = this.#checked.counts[index];
    const badge = html`<span class="import-badge" role="img" aria-label=${t(say('problems', { count: count ?? 0 }))}
      >${t(say('count', { count: count ?? 0 }))}</span
    >`;
    return html`<div class="import-heading">
      <span class="import-field" title=${field?.description ?? nothing}>
        <bdi>${this.columnLabel(index)}</bdi>${count ? badge : nothing}
      </span>
      ${
        field
          ? columnSelect(session, index, say('noColumn'), (fix) => void session.apply(fix))
          : html`<span class="import-unused">${t(say('notImported'))}</span>`
      }
    </div>`;
  }

  cell(position: number, index: number): GridCell {
    const { host, schema, table, pending } = this.#session;
    const { records, outline, fixes } = this.#checked;
    const row = this.sheetRowAt(position);
    const unused = this.#unusedAt(index);
    if (unused) return { text: table.sheet.text(row, unused.column), mark: 'muted', readOnly: true };

    const waiting = this.#lastEdit([...pending], row, index);
    if (waiting !== undefined) return { text: waiting, mark: 'changed' };
    const field = this.#fields[index]!;
    const record = this.#recordAt(position);
    const value = records[record]![field.name] ?? null;
    const messages = issuesOfRecord(this.#checked, record)
      .filter((issue) => issue.field === index || (issue.field === WHOLE && index === 0))
      .map((issue) => host.t(issuePhrase(issue, schema)));
    return {
      text: shownText(records[record]!, field.name) ?? valueText(value, field, outline.readings[index]),
      numeric: typeof value === 'number' || value instanceof Date,
      problem: messages.join(' ') || undefined,
      mark: this.#lastEdit(fixes, row, index) === undefined ? undefined : 'changed',
    };
  }

  choices(index: number): string[] | undefined {
    return this.#fields[index] && choicesOf(this.#fields[index]);
  }

  edit(position: number, index: number, text: string): void {
    const session = this.#session;
    void session.apply({ type: 'edit', ...session.pairing(index), rows: [this.sheetRowAt(position)], text });
  }

  #recordAt(position: number): number {
    return this.#subset?.[position] ?? position;
  }

  #unusedAt(index: number): HeaderColumn | undefined {
    return this.#checked.outline.unused[index - this.#fields.length];
  }

  #lastEdit(fixes: readonly Fix[], row: number, field: number): string | undefined {
    const { column } = this.#checked.outline.matches[field]!;
    let text: string | undefined;
    for (const fix of fixes) {
      if (fix.type !== 'edit' || fix.field !== field || fix.column !== column) continue;
      if (fix.rows[lowerBound(fix.rows, row)] === row) text = fix.text;
    }
    return text;
  }
}
