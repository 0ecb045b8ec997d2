import { type Phrase, phraseText } from '../common/phrase.js';
import type { CallOptions } from '../common/progress.js';
import { timeSlices } from '../common/time-slices.js';
import { kitWorker } from '../pool/kit-worker.js';
import type { Batch, CheckPlan, ImportSummary } from '../sheet/import/check-sheet.js';
import { type Issue, issuePhrase, type Problem, WHOLE } from '../sheet/import/problems/issue.js';
import { type Check, runCheck } from '../sheet/import/problems/own-checks.js';
import { parseSchema } from '../sheet/import/schema/parse-schema.js';
import type { Schema } from '../sheet/import/schema/schema.js';
import { noteShown } from '../sheet/model/record-keys.js';
import { recordMaker, type SheetRecord } from '../sheet/model/records.js';
import { type ChunkRequest, sendSheets, type SheetChunk } from '../sheet/model/sheet-transfer.js';
import type { Sheet } from '../sheet/model/sheet.js';
import type { Jobs } from '../worker-sources/sheet-importer.js';
import { type JsonSource, loadJson } from './load-json.js';

const importer = /* @__PURE__ */ kitWorker<Jobs>('sheet-importer', () => import('worker:sheet-importer'));

export interface RunOptions extends CallOptions {
  checks: readonly Check[];
  /** Puts the problems into words. The default is English. */
  t?: (phrase: Phrase) => string;
}

/** A checked sheet. */
export interface Imported {
  outline: ImportSummary;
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
  const { checks, signal, onProgress, t = phraseText } = options;
  const { schema } = plan;
  const [records, rows, found]: [SheetRecord[], number[], Issue[]] = [[], [], []];
  const makeRecord = recordMaker(schema.fields.map(({ name }) => name));
  const { manifest, nextChunk } = sendSheets([sheet.data]);
  const onPart = (part: ChunkRequest | Batch): SheetChunk | void => {
    if (part.type === 'next-chunk') return nextChunk();
    for (let at = 0; at < part.values.length;) records.push(makeRecord(() => part.values[at++]!));
    for (const [at, text] of part.padded) {
      const { length } = schema.fields;
      noteShown(records[rows.length + Math.floor(at / length)]!, schema.fields[at % length]!.name, text);
    }
    rows.push(...part.rows);
    found.push(...part.issues);
  };
  const outline = await importer.run('check', { manifest, plan }, { signal, onProgress, onPart });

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
