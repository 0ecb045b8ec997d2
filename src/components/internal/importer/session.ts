import { type Imported, runImport } from '../../../api/run-import.js';
import type { Fix, Pairing } from '../../../sheet/import/fixes.js';
import { checkList } from '../../../sheet/import/problems/own-checks.js';
import type { Schema } from '../../../sheet/import/schema/schema.js';
import type { ImportHost, ImportTable } from './import-host.js';
import type { JobOptions } from '../jobs/job-controller.js';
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

  async check(fixes: readonly Fix[], options: JobOptions): Promise<void> {
    const { host, schema, table } = this;
    const checks = checkList(host.element.checks);
    const plan = { schema, locale: table.locale, headerRow: this.#headerRow, fixes };
    const imported = await runImport(table.sheet, plan, { ...options, checks, t: host.t });
    this.checked = { ...imported, ...(await groupIssues(imported, options.signal)), fixes };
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
