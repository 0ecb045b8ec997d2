import source from 'worker:sheet-importer';
import { type Phrase, phraseText } from '../common/phrase.js';
import type { CallOptions } from '../common/progress.js';
import { timeSlices } from '../common/time-slices.js';
import { kitWorker } from '../pool/kit-worker.js';
import type { Batch, CheckPlan, Outline } from '../sheet/import/check-sheet.js';
import { type Issue, issuePhrase, type Problem, WHOLE } from '../sheet/import/problems/issue.js';
import { type Check, runCheck } from '../sheet/import/problems/own-checks.js';
import { parseSchema } from '../sheet/import/schema/parse-schema.js';
import type { Schema } from '../sheet/import/schema/schema.js';
import type { SheetRecord } from '../sheet/model/records.js';
import { type ChunkRequest, sendSheets } from '../sheet/model/sheet-transfer.js';
import type { Sheet } from '../sheet/model/sheet.js';
import type { Jobs } from '../worker-sources/sheet-importer.js';
import { type JsonSource, loadJson } from './load-json.js';

const importer = /* @__PURE__ */ kitWorker<Jobs>('sheet-importer', source);

export interface RunOptions extends CallOptions {
  checks: readonly Check[];
  /** Puts the problems into words. The default is English. */
  t?: (phrase: Phrase) => string;
}

/** A checked sheet. */
export interface Imported {
  outline: Outline;
  records: SheetRecord[];
  /** Each record's row in the sheet, from 0. */
  rows: number[];
  /** Those of columns first, then by record. */
  issues: Issue[];
  /** One for each issue. */
  problems: Problem[];
}

export async function loadSchema(schema: JsonSource, signal?: AbortSignal): Promise<Schema> {
  return parseSchema((await loadJson(schema, 'schema', signal)).value);
}

/** Checks a sheet in a worker. Objects can only be made on the page, so that is done a little at a time. */
export async function runImport(sheet: Sheet, plan: CheckPlan, options: RunOptions): Promise<Imported> {
  const { checks, signal, t = phraseText } = options;
  const { schema } = plan;
  const { outline, records, rows, found } = await checkInWorker(sheet, plan, options);
  const imported: Imported = { outline, records, rows, issues: [], problems: [] };
  const report = (issue: Issue): void => {
    const row = issue.record === WHOLE ? Math.max(0, outline.header.row) : rows[issue.record]!;
    const field = schema.fields[issue.field]?.name ?? '';
    imported.issues.push(issue);
    imported.problems.push({ row: row + 1, field, code: issue.fault.code, message: t(issuePhrase(issue, schema)) });
  };

  outline.issues.forEach(report);
  const ownChecks = outline.issues.length === 0 ? checks : [];
  const pause = timeSlices(signal);
  let next = 0;
  for (let record = 0; record < records.length; record++) {
    const passed = found[next]?.record !== record;
    if (passed && ownChecks.length === 0) continue;
    while (found[next]?.record === record) report(found[next++]!);
    for (const check of passed ? ownChecks : []) {
      (await runCheck(check, record, { row: rows[record]! + 1, records, signal }, schema)).forEach(report);
    }
    await pause();
  }
  return imported;
}

async function checkInWorker(
  sheet: Sheet,
  plan: CheckPlan,
  { signal, onProgress }: CallOptions,
): Promise<Pick<Imported, 'outline' | 'records' | 'rows'> & { found: Issue[] }> {
  const names = plan.schema.fields.map(({ name }) => name);
  // Copying gives each record its own keys, so that assigning to one named `__proto__` sets a value like any other.
  const empty: SheetRecord = Object.fromEntries(names.map((name) => [name, null]));
  const records: SheetRecord[] = [];
  const rows: number[] = [];
  const found: Issue[] = [];
  const take = (batch: Batch): void => {
    for (let at = 0; at < batch.values.length;) {
      const record = { ...empty };
      for (const name of names) record[name] = batch.values[at++]!;
      records.push(record);
    }
    rows.push(...batch.rows);
    found.push(...batch.issues);
  };
  const { manifest, nextChunk } = sendSheets([sheet.data]);
  const onPart = (part: ChunkRequest | Batch): unknown => (part.type === 'batch' ? take(part) : nextChunk());
  const outline = await importer.run('check', { manifest, plan }, { signal, onProgress, onPart });
  return { outline, records, rows, found };
}
