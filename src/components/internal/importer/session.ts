import { changesOnlyRows, recheck } from '../../../api/import/recheck.js';
import { type CheckOptions, finishImport, type Imported, runImport } from '../../../api/import/run-import.js';
import { lowerBound } from '../../../common/lower-bound.js';
import type { CallOptions } from '../../../common/progress.js';
import type { Edit, Fix, Pairing, Step } from '../../../sheet/import/fixes.js';
import type { Problem } from '../../../sheet/import/problems/issue.js';
import { checkList } from '../../../sheet/import/problems/own-checks.js';
import type { Schema } from '../../../sheet/import/schema/schema.js';
import { valueText } from '../../../sheet/import/values/value-text.js';
import type { Header } from '../../../sheet/model/header.js';
import { shownText } from '../../../sheet/model/record-keys.js';
import type { SheetRecord } from '../../../sheet/model/records.js';
import type { JobOptions } from '../jobs/job-controller.js';
import type { ImportHost, ImportTable } from './import-host.js';
import { type GroupedIssues, groupIssues } from './issue-groups.js';
import { say } from './phrases.js';
import { recallChoices, rememberChoices } from './remembered-choices.js';

/** So many Undos need no check. Each holds two lists as long as the sheet. */
const KEPT_TABLES = 5;

/** A table after some fixes. It is replaced whole, so a change that fails or is cancelled leaves no trace. */
export interface CheckedTable extends Imported, GroupedIssues {
  steps: readonly Step[];
  /** Those of all the steps. */
  fixes: readonly Fix[];
}

/** One open table, and what the visitor has done to it. */
export class ImportSession {
  checked!: CheckedTable;
  /** Steps that wait for their turn or their check. The grid shows their text meanwhile. */
  readonly pending = new Set<Step>();

  readonly #header: Header;
  #earlier: CheckedTable[] = [];

  constructor(
    readonly host: ImportHost,
    readonly schema: Schema,
    readonly table: ImportTable,
  ) {
    this.#header = table.sheet.header();
  }

  /** Whether the sheet is only headings, so that all its rows are typed in. */
  get isTyped(): boolean {
    return this.#header.row === this.table.sheet.rowCount - 1 && this.checked.outline.issues.length === 0;
  }

  /** Checks the table with what was done to it before, for the fields that the present schema has too. */
  async start(options: JobOptions): Promise<void> {
    const { work } = this.table;
    const { steps, fields = [] } = work;
    const renumber = (fix: Fix): Fix[] => {
      if (fix.type === 'delete') return [fix];
      const field = this.schema.fields.findIndex(({ name }) => name === fields[fix.field]);
      return field < 0 ? [] : [{ ...fix, field }];
    };
    const recalled = !steps && this.host.element.remember ? recallChoices(this.schema, this.#header) : [];
    work.isRecalled ||= recalled.length > 0;
    const all = (steps?.map((step) => step.flatMap(renumber)) ?? [recalled]).filter((step) => step.length > 0);
    this.#take(await this.#grouped(await this.#run(all, options), all, options));
  }

  /** Whether the page's present checks find other problems than those on show. */
  async isOutOfDate(signal: AbortSignal): Promise<boolean> {
    const shown = this.checked.problems;
    const { problems } = await finishImport(this.checked, this.schema, this.#runOptions({ signal }));
    const differs = (one: Problem, other?: Problem): boolean =>
      one !== other && JSON.stringify(one) !== JSON.stringify(other);
    return problems.length !== shown.length || problems.some((problem, index) => differs(problem, shown[index]));
  }

  pairing(field: number): Pairing {
    return { field, column: this.checked.outline.matches[field]!.column };
  }

  edit(field: number, rows: number[], text: string, from?: string): Edit {
    return { type: 'edit', ...this.pairing(field), rows, text, from };
  }

  recordIn(row: number): SheetRecord | undefined {
    const { rows, records } = this.checked;
    const at = lowerBound(rows, row);
    return rows[at] === row ? records[at] : undefined;
  }

  /** A checked value as the grid shows it. */
  text(row: number, index: number, record = this.recordIn(row)): string {
    const field = this.schema.fields[index]!;
    if (!record) return '';
    return (
      shownText(record, field.name) ??
      valueText(record[field.name] ?? null, field, this.checked.outline.readings[index])
    );
  }

  async apply(step: Step): Promise<void> {
    if (step.length === 0) return;
    this.pending.add(step);
    await this.#change(async (options) => {
      const before = this.checked;
      const steps = [...before.steps, step];
      const checking = changesOnlyRows(step, before)
        ? recheck(before, step, this.schema, this.#runOptions(options))
        : this.#run(steps, options);
      const after = await this.#grouped(await checking, steps, options);
      this.#earlier = [...this.#earlier, before].slice(-KEPT_TABLES);
      this.pending.delete(step);
      this.#take(after);
    });
    if (this.pending.delete(step)) this.host.element.requestUpdate();
  }

  get canUndo(): boolean {
    return this.checked.steps.length + this.pending.size > 0;
  }

  undo(): Promise<void> {
    return this.#change(async (options) => {
      const steps = this.checked.steps.slice(0, -1);
      this.#take(this.#earlier.pop() ?? (await this.#grouped(await this.#run(steps, options), steps, options)));
      if (steps.length === 0) this.table.work.isRecalled = false;
    });
  }

  /** `work` runs when the changes before it are done. The element shows a failure. */
  async #change(work: (options: JobOptions) => Promise<void>): Promise<void> {
    await this.host.change(say('checking'), work).catch(() => undefined);
    if (this.host.element.remember) rememberChoices(this.schema, this.#header, this.checked.fixes);
  }

  #take(checked: CheckedTable): void {
    this.checked = checked;
    Object.assign(this.table.work, { steps: checked.steps, fields: this.schema.fields.map(({ name }) => name) });
  }

  async #grouped(imported: Imported, steps: readonly Step[], { signal }: JobOptions): Promise<CheckedTable> {
    return { ...imported, ...(await groupIssues(imported, this.schema, signal)), steps, fixes: steps.flat() };
  }

  #runOptions(options: CallOptions): CheckOptions {
    return { ...options, checks: checkList(this.host.element.checks), t: this.host.t };
  }

  #run(steps: readonly Step[], options: CallOptions): Promise<Imported> {
    const { sheet, locale, work } = this.table;
    const { skipHidden, keepRows, skipRows } = work;
    const plan = {
      schema: this.schema,
      locale,
      headerRow: this.#header.row,
      skipHidden,
      keepRows,
      skipRows,
      fixes: steps.flat(),
    };
    return runImport(sheet, plan, this.#runOptions(options));
  }
}
