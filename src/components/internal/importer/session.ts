import { type Imported, runImport } from '../../../api/run-import.js';
import type { CallOptions } from '../../../common/progress.js';
import type { Fix, Pairing } from '../../../sheet/import/fixes.js';
import type { Problem } from '../../../sheet/import/problems/issue.js';
import { checkList } from '../../../sheet/import/problems/own-checks.js';
import type { Schema } from '../../../sheet/import/schema/schema.js';
import type { JobOptions } from '../jobs/job-controller.js';
import type { ImportHost, ImportTable } from './import-host.js';
import { type GroupedIssues, groupIssues } from './issue-groups.js';
import { say } from './phrases.js';

/** A table after some fixes. It is replaced whole, so a change that fails or is cancelled leaves no trace. */
export interface CheckedTable extends Imported, GroupedIssues {
  fixes: readonly Fix[];
}

/** One open table, and what the visitor has done to it. */
export class ImportSession {
  checked!: CheckedTable;
  /** Fixes that wait for their turn or their check. The grid shows their text meanwhile. */
  readonly pending = new Set<Fix>();
  readonly #headerRow: number;

  constructor(
    readonly host: ImportHost,
    readonly schema: Schema,
    readonly table: ImportTable,
  ) {
    this.#headerRow = table.sheet.header().row;
  }

  /** The fixes that were made to this sheet before, for the fields that the present schema has too. */
  get earlierFixes(): Fix[] {
    const { fixes = [], fields = [] } = this.table.work;
    return fixes.flatMap((fix): Fix[] => {
      if (fix.type === 'delete') return [fix];
      const field = this.schema.fields.findIndex(({ name }) => name === fields[fix.field]);
      return field < 0 ? [] : [{ ...fix, field }];
    });
  }

  async check(fixes: readonly Fix[], options: JobOptions): Promise<void> {
    const imported = await this.#run(fixes, options);
    this.checked = { ...imported, ...(await groupIssues(imported, options.signal)), fixes };
    Object.assign(this.table.work, { fixes, fields: this.schema.fields.map(({ name }) => name) });
  }

  /** Whether the page's present checks find other problems than those on show. */
  async isOutOfDate(signal: AbortSignal): Promise<boolean> {
    const { fixes, problems: shown } = this.checked;
    const { problems } = await this.#run(fixes, { signal });
    const differs = (one: Problem, other?: Problem): boolean => JSON.stringify(one) !== JSON.stringify(other);
    return problems.length !== shown.length || problems.some((problem, index) => differs(problem, shown[index]));
  }

  #run(fixes: readonly Fix[], options: CallOptions): Promise<Imported> {
    const { host, schema, table } = this;
    const { skipHidden, keepRows, skipRows } = table.work;
    const plan = { schema, locale: table.locale, headerRow: this.#headerRow, skipHidden, keepRows, skipRows, fixes };
    return runImport(table.sheet, plan, { ...options, checks: checkList(host.element.checks), t: host.t });
  }

  pairing(field: number): Pairing {
    return { field, column: this.checked.outline.matches[field]!.column };
  }

  /** The sheet's rows of some records. */
  rowsOf(records: readonly number[]): number[] {
    return records.map((record) => this.checked.rows[record]!);
  }

  async apply(fix: Fix): Promise<void> {
    this.pending.add(fix);
    await this.#change((fixes) => [...fixes, fix]);
    this.pending.delete(fix);
    this.host.element.requestUpdate();
  }

  get canUndo(): boolean {
    return this.checked.fixes.length + this.pending.size > 0;
  }

  undo(): Promise<void> {
    return this.#change((fixes) => fixes.slice(0, -1));
  }

  /** `next` runs when the changes before it are done. The element shows a failure. */
  async #change(next: (fixes: readonly Fix[]) => Fix[]): Promise<void> {
    const work = (options: JobOptions): Promise<void> => this.check(next(this.checked.fixes), options);
    await this.host.change(say('checking'), work).catch(() => undefined);
  }
}
