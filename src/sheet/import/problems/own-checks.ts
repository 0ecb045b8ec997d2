import { BobbinError, messageOf } from '../../../common/errors.js';
import { say as sayInCommon } from '../../../common/phrases.js';
import type { SheetRecord } from '../../model/records.js';
import { Violation } from './violation.js';
import { type Issue, WHOLE } from './issue.js';
import { say } from '../phrases.js';
import type { Schema } from '../schema/schema.js';
import { valueText } from '../values/value-text.js';

/** A message about the whole row, or one that names its cell. */
export type Objection = string | { message: string; field?: string; code?: string };
type Verdict = Objection | readonly Objection[] | false | null | undefined | void;

export interface CheckContext {
  /** The number that a spreadsheet program shows beside the row. */
  row: number;
  /** All the records. It is a new array after each change. */
  records: readonly SheetRecord[];
  signal?: AbortSignal;
}

/** A page's own rule. It sees only records that pass the schema, so their values have their fields' types. */
export type Check = (record: SheetRecord, context: CheckContext) => Verdict | Promise<Verdict>;

export function checkList(checks: unknown): readonly Check[] {
  const list: unknown[] = [checks ?? []].flat();
  if (list.every((check) => typeof check === 'function')) return list as Check[];
  throw new BobbinError('invalid-config', say('badChecks'));
}

/** What one check objects to in the record at `index`. */
export async function runCheck(check: Check, index: number, context: CheckContext, schema: Schema): Promise<Issue[]> {
  const record = context.records[index]!;
  let verdict: Verdict;
  try {
    verdict = await check(record, context);
  } catch (cause) {
    const phrase = say('checkFailed', { row: String(context.row), reason: messageOf(cause) });
    throw new BobbinError('job-failed', phrase, { cause });
  }
  if (!verdict) return [];
  const objections = [verdict].flat().map((each) => (typeof each === 'string' ? { message: each } : each));
  return objections.map(({ message, field: name, code = 'custom' }) => {
    if (typeof message !== 'string') throw new BobbinError('invalid-config', say('badChecks'));
    const fault = new Violation(code, sayInCommon('verbatim', { text: message }));
    if (!name) return { row: context.row - 1, field: WHOLE, fault, text: '' };
    const field = schema.fields.findIndex((each) => each.name === name);
    if (field < 0) throw new BobbinError('invalid-config', say('noSuchField', { option: 'checks', field: name }));
    return { row: context.row - 1, field, fault, text: valueText(record[name] ?? null, schema.fields[field]!) };
  });
}
