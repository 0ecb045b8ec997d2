import { lowerBound } from '../../common/lower-bound.js';
import { timeSlices } from '../../common/time-slices.js';
import { deletedRows, type Fix, type Step } from '../../sheet/import/fixes.js';
import type { Issue } from '../../sheet/import/problems/issue.js';
import { type Relation, relationsOf } from '../../sheet/import/problems/relations.js';
import type { Schema } from '../../sheet/import/schema/schema.js';
import { valueText } from '../../sheet/import/values/value-text.js';
import type { Value } from '../../sheet/model/cell-block.js';
import { noteShown, shownText } from '../../sheet/model/record-keys.js';
import { blankRecordMaker, type SheetRecord } from '../../sheet/model/records.js';
import { importer, stoppingRunaways } from './importer-worker.js';
import { byPlace, finishImport, type Imported, type CheckOptions } from './run-import.js';

/** Beyond this many cells, checking the whole sheet in a worker holds the page up less. */
const MAX_EDITED_CELLS = 50_000;
const ROWS_PER_STEP = 1024;

/** Whether `recheck` can do for these fixes. The others add a row, or change how a whole column is read. */
export function changesOnlyRows(step: Step, { rows }: Imported): boolean {
  const cost = (fix: Fix): number =>
    fix.type === 'delete'
      ? 0
      : fix.type === 'edit' && fix.rows.at(-1)! <= (rows.at(-1) ?? -1)
        ? fix.rows.length
        : Infinity;
  return step.reduce((sum, fix) => sum + cost(fix), 0) <= MAX_EDITED_CELLS;
}

/** Checks only what edits and deletions can change. What was checked before stays as it is, so that Undo can go back to it. */
export async function recheck(before: Imported, step: Step, schema: Schema, options: CheckOptions): Promise<Imported> {
  const { outline } = before;
  const edits = step.filter((fix) => fix.type === 'edit');
  const texts = edits.map(({ field, text }) => ({ field, text }));
  const values =
    texts.length === 0
      ? []
      : await stoppingRunaways(schema, options.signal, ({ traced, signal, alive }) =>
          importer.run('texts', { schema, readings: outline.readings, texts, traced }, { signal, onPart: alive }),
        );
  const pause = timeSlices(options.signal);
  const blankRecord = blankRecordMaker(schema.fields.map(({ name }) => name));
  let [records, rows] = [before.records.slice(), before.rows.slice()];
  /** By row and then field, the issue that a changed cell has now. */
  const changed = new Map<number, Map<number, Issue | undefined>>();
  for (const [index, { field, rows: edited }] of edits.entries()) {
    const { value, padded, fault } = values[index]!;
    const { name } = schema.fields[field]!;
    const text = padded ?? valueText(value, schema.fields[field]!, outline.readings[field]);
    for (const [count, row] of edited.entries()) {
      if (count % ROWS_PER_STEP === 0) await pause();
      const at = lowerBound(rows, row);
      if (rows[at] !== row) continue;
      if (!changed.has(row)) {
        changed.set(row, new Map());
        records[at] = copyRecord(records[at]!, blankRecord());
      }
      records[at]![name] = value as Value;
      if (padded ?? shownText(records[at]!, name)) noteShown(records[at]!, name, padded);
      changed.get(row)!.set(field, fault && { row, field, fault, text });
    }
  }
  const deleted = deletedRows(step);
  if (deleted.size > 0) {
    records = records.filter((_, at) => !deleted.has(rows[at]!));
    rows = rows.filter((row) => !deleted.has(row));
  }
  const added = [...changed.values()].flatMap((issues) => [...issues.values()].flatMap((issue) => issue ?? []));
  const kept = before.cellIssues.filter(({ row, field }) => !changed.get(row)?.has(field));
  const all = added.length > 0 ? kept.concat(added).sort(byPlace) : kept;
  const isUntouched = ({ fields }: Relation): boolean =>
    deleted.size === 0 && !edits.some(({ field }) => fields.includes(field));
  const cells = {
    outline: {
      ...outline,
      recordCount: rows.length,
      deletedCount: outline.deletedCount + before.rows.length - rows.length,
    },
    records,
    rows,
    cellIssues: deleted.size > 0 ? all.filter(({ row }) => !deleted.has(row)) : all,
    relationIssues: relationsOf(schema).map((relation, index) =>
      isUntouched(relation) ? before.relationIssues[index] : undefined,
    ),
  };
  return finishImport(cells, schema, options);
}

function copyRecord(record: SheetRecord, copy: SheetRecord): SheetRecord {
  for (const key of Object.keys(record)) {
    copy[key] = record[key]!;
    if (shownText(record, key)) noteShown(copy, key, shownText(record, key));
  }
  return copy;
}
