import { lowerBound } from '../../common/lower-bound.js';
import { type Phrase, phraseText } from '../../common/phrase.js';
import type { CallOptions } from '../../common/progress.js';
import { inSlices, timeSlices } from '../../common/time-slices.js';
import { batchRecords } from '../../sheet/import/batch-records.js';
import type { Batch, CheckPlan, ImportSummary } from '../../sheet/import/check-sheet.js';
import { type Issue, issuePhrase, type Problem, WHOLE } from '../../sheet/import/problems/issue.js';
import { type Check, runCheck } from '../../sheet/import/problems/own-checks.js';
import { relationsOf } from '../../sheet/import/problems/relations.js';
import type { Schema } from '../../sheet/import/schema/schema.js';
import type { SheetRecord } from '../../sheet/model/records.js';
import { type ChunkRequest, sendSheets, type SheetChunk } from '../../sheet/model/sheet-transfer.js';
import type { Sheet } from '../../sheet/model/sheet.js';
import type { Checking } from '../../worker-sources/sheet-importer.js';
import { importer, stoppingRunaways } from './importer-worker.js';

const ISSUES_PER_STEP = 1024;

export interface CheckOptions extends CallOptions {
  checks: readonly Check[];
  /** Puts the problems into words. The default is English. */
  t?: (phrase: Phrase) => string;
}

/** Records, with what is wrong with their cells one by one. Lists of issues are in the order of rows, and then of fields. */
export interface CheckedCells {
  outline: ImportSummary;
  records: SheetRecord[];
  /** Each record's row in the sheet, from 0. */
  rows: number[];
  cellIssues: Issue[];
  /** For each of the schema's relations, its issues, where those still hold. */
  relationIssues: (Issue[] | undefined)[];
}

/** A checked sheet. */
export interface Imported extends CheckedCells {
  /** Those of columns first. */
  issues: Issue[];
  /** One for each issue. */
  problems: Problem[];
}

export const byPlace = (one: Issue, other: Issue): number => one.row - other.row || one.field - other.field;

/** Checks a sheet in a worker. Objects can only be made on the page, so that is done a little at a time. */
export async function runImport(sheet: Sheet, plan: CheckPlan, options: CheckOptions): Promise<Imported> {
  const cells = await stoppingRunaways(plan.schema, options.signal, async ({ traced, signal, alive }) => {
    const [records, rows, cellIssues]: [SheetRecord[], number[], Issue[]] = [[], [], []];
    const { manifest, nextChunk } = sendSheets([sheet.data]);
    const onPart = (part: ChunkRequest | Batch | Checking): SheetChunk | void => {
      if (part.type === 'next-chunk') return nextChunk();
      if (part.type === 'checking') return alive(part);
      if (!traced) alive();
      records.push(...batchRecords(part, plan.schema));
      rows.push(...part.rows);
      cellIssues.push(...part.issues);
    };
    const outline = await importer.run(
      'check',
      { manifest, plan, traced },
      { signal, onProgress: options.onProgress, onPart },
    );
    return { outline, records, rows, cellIssues, relationIssues: [] };
  });
  return finishImport(cells, plan.schema, options);
}

/** Adds the issues that come from comparing records and from the page's own checks, and puts all into words. */
export async function finishImport(cells: CheckedCells, schema: Schema, options: CheckOptions): Promise<Imported> {
  const { signal, t = phraseText } = options;
  const { outline, records, rows, cellIssues } = cells;
  const pause = timeSlices(signal);
  const relationIssues: Issue[][] = [];
  const across = new Map<string, Issue>();
  const hasOwnIssue = ({ row }: Issue, field: number): boolean =>
    issuesOfRow(cellIssues, row).some((issue) => issue.field === field);
  for (const [index, { fields, check }] of relationsOf(schema).entries()) {
    const found = cells.relationIssues[index] ?? (await inSlices(check({ schema, records, rows }), signal));
    relationIssues.push(found);
    for (const [at, issue] of found.entries()) {
      if (at % ISSUES_PER_STEP === 0) await pause();
      const place = `${issue.row} ${issue.field}`;
      if (!across.has(place) && !fields.some((field) => hasOwnIssue(issue, field))) across.set(place, issue);
    }
  }
  let found = across.size > 0 ? cellIssues.concat([...across.values()]).sort(byPlace) : cellIssues;
  if (outline.issues.length === 0 && options.checks.length > 0)
    found = await withOwnChecks(found, cells, schema, options);

  const issues = outline.issues.concat(found);
  const problemOf = (issue: Issue): Problem => ({
    row: (issue.row === WHOLE ? Math.max(0, outline.header.row) : issue.row) + 1,
    field: schema.fields[issue.field]?.name ?? '',
    code: issue.fault.code,
    message: t(issuePhrase(issue, schema)),
  });
  const problems: Problem[] = [];
  for (const issue of issues)
    if (problems.push((issue.problem ??= problemOf(issue))) % ISSUES_PER_STEP === 0) await pause();
  return { ...cells, relationIssues, issues, problems };
}

async function withOwnChecks(
  found: Issue[],
  { records, rows }: CheckedCells,
  schema: Schema,
  { checks, signal }: CheckOptions,
): Promise<Issue[]> {
  const pause = timeSlices(signal);
  const issues: Issue[] = [];
  let next = 0;
  for (const [record, row] of rows.entries()) {
    const passed = found[next]?.row !== row;
    while (found[next]?.row === row) issues.push(found[next++]!);
    for (const check of passed ? checks : [])
      issues.push(...(await runCheck(check, record, { row: row + 1, records, signal }, schema)));
    await pause();
  }
  return issues;
}

export function issuesOfRow(issues: Issue[], row: number): Issue[] {
  const from = (wanted: number): number => lowerBound(issues, wanted, (issue) => issue.row);
  return issues.slice(from(row), from(row + 1));
}
