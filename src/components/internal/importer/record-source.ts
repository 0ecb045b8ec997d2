import { html, nothing, type TemplateResult } from 'lit';
import { issuesOfRow } from '../../../api/import/run-import.js';
import { lowerBound } from '../../../common/lower-bound.js';
import { addedRows, type Fix } from '../../../sheet/import/fixes.js';
import { issuePhrase, WHOLE } from '../../../sheet/import/problems/issue.js';
import type { SchemaField } from '../../../sheet/import/schema/schema.js';
import { valueText } from '../../../sheet/import/values/value-text.js';
import { columnName } from '../../../sheet/model/addresses.js';
import type { HeaderColumn } from '../../../sheet/model/header.js';
import type { GridCell, GridSource } from '../grid/grid-source.js';
import { columnSelect, type ImportActions } from './column-select.js';
import { say } from './phrases.js';
import type { CheckedTable, ImportSession } from './session.js';

/** In characters: a column's menu shows its title, its letter and an arrow. */
const MENU_EXTRA = 11;
const NARROWEST = 15;
const WIDEST = 28;
const TYPED_WIDTH = 10;

/** What can be offered in place of typing. */
export function choicesOf(field: SchemaField): string[] | undefined {
  return (field.choices ?? (field.type === 'boolean' ? [true, false] : undefined))?.map((each) =>
    valueText(each, field),
  );
}

interface SourceOptions extends ImportActions {
  onlyBadRows: boolean;
  /** Whether an empty row follows the last, and becomes a record when it is typed in. */
  isAdding: boolean;
  paste: (text: string) => void;
}

/** Shows the records as they would be sent, and after them the sheet's columns that are left out. */
export class RecordSource implements GridSource {
  readonly session: ImportSession;
  readonly #options: SourceOptions;
  readonly #checked: CheckedTable;
  readonly #fields: SchemaField[];
  /** The sheet's rows that are listed. */
  readonly #rows: number[];
  /** The first row of the sheet that has never had a record. */
  readonly #nextRow: number;

  constructor(session: ImportSession, options: SourceOptions) {
    const { checked, schema, table } = (this.session = session);
    this.#options = options;
    this.#checked = checked;
    this.#fields = schema.fields;
    this.#rows = options.onlyBadRows ? checked.badRows : checked.rows;
    this.#nextRow = checked.fixes.reduce(
      (next, fix) => (fix.type === 'edit' ? Math.max(next, fix.rows.at(-1)! + 1) : next),
      table.sheet.rowCount,
    );
  }

  get headerHeight(): number {
    return this.session.isTyped ? 1 : 2;
  }

  get keepsEditing(): boolean {
    return this.#options.isAdding;
  }

  /** Rows that wait for their check count too, so that Enter can go on to the next at once. */
  get rowCount(): number {
    const added = [...this.session.pending].reduce(
      (most, step) => Math.max(most, addedRows(step.slice(-1), this.#nextRow).at(-1) ?? -1),
      this.#nextRow - 1,
    );
    return this.#rows.length + added + 1 - this.#nextRow + Number(this.#options.isAdding);
  }

  /** How many of the rows are checked records. */
  get recordCount(): number {
    return this.#rows.length;
  }

  get columnCount(): number {
    return this.#fields.length + this.#checked.outline.unused.length;
  }

  positionOf(row: number): number {
    return lowerBound(this.#rows, row);
  }

  sheetRowAt(position: number): number {
    return this.#rows[position] ?? this.#nextRow + position - this.#rows.length;
  }

  fieldsBetween(start: number, end: number): number[] {
    return [...this.#fields.keys()].slice(start, end + 1);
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
    if (this.session.isTyped) return index === 0 ? NARROWEST : TYPED_WIDTH;
    const title = header.columns.find(({ column }) => column === matches[index]?.column)?.title ?? '';
    return Math.max(NARROWEST, Math.min(title.length + MENU_EXTRA, WIDEST));
  }

  columnHeader(index: number): TemplateResult {
    const { session } = this;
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
        session.isTyped
          ? nothing
          : field
            ? columnSelect(session, index, say('noColumn'), this.#options)
            : html`<span class="import-unused">${t(say('notImported'))}</span>`
      }
    </div>`;
  }

  cell(position: number, index: number): GridCell {
    const { session } = this;
    const { host, schema, table, pending } = session;
    const row = this.sheetRowAt(position);
    const unused = this.#unusedAt(index);
    if (unused) return { text: table.sheet.text(row, unused.column), mark: 'muted', readOnly: true };
    const waiting = [...pending]
      .map((step) => this.#lastEdit(step, row, index))
      .filter((text) => text !== undefined)
      .at(-1);
    if (waiting !== undefined) return { text: waiting, mark: 'changed' };
    const record = session.recordIn(row);
    const value = record?.[this.#fields[index]!.name];
    const messages = issuesOfRow(this.#checked.issues, row)
      .filter((issue) => issue.field === index || (issue.field === WHOLE && index === 0))
      .map((issue) => host.t(issuePhrase(issue, schema)));
    return {
      text: session.text(row, index, record),
      numeric: typeof value === 'number' || value instanceof Date,
      problem: messages.join(' ') || undefined,
      mark: session.isTyped || this.#lastEdit(this.#checked.fixes, row, index) === undefined ? undefined : 'changed',
    };
  }

  choices(index: number): string[] | undefined {
    return this.#fields[index] && choicesOf(this.#fields[index]);
  }

  holdsDates(index: number): boolean {
    return this.#fields[index]?.type === 'date';
  }

  edit(position: number, index: number, text: string): void {
    void this.session.apply([this.session.edit(index, [this.sheetRowAt(position)], text)]);
  }

  paste(text: string): void {
    this.#options.paste(text);
  }

  #unusedAt(index: number): HeaderColumn | undefined {
    return this.#checked.outline.unused[index - this.#fields.length];
  }

  #lastEdit(fixes: readonly Fix[], row: number, field: number): string | undefined {
    const { column } = this.#checked.outline.matches[field]!;
    let text: string | undefined;
    for (const fix of fixes) {
      if (fix.type === 'delete' || fix.field !== field || fix.column !== column) continue;
      if (fix.type === 'edit' && fix.rows[lowerBound(fix.rows, row)] === row) text = fix.text;
      if (fix.type === 'replace' && this.session.table.sheet.text(row, column ?? 0).trim() === fix.from)
        text ??= fix.text;
    }
    return text;
  }
}
