import type { Imported } from '../../../api/run-import.js';
import { lowerBound } from '../../../common/lower-bound.js';
import { timeSlices } from '../../../common/time-slices.js';
import { type Issue, WHOLE } from '../../../sheet/import/problems/issue.js';

/** Nobody works through a longer list. Later problems move up as these are fixed. */
const MAX_GROUPS = 100;
const ISSUES_PER_STEP = 512;

/** Issues that one action corrects: the same wrong value in a field, or a question about its whole column. */
export interface IssueGroup {
  key: string;
  first: Issue;
  /** Indexes into the records. */
  records: number[];
}

/** What the view shows of the issues in rows. */
export interface GroupedIssues {
  groups: IssueGroup[];
  /** Indexes of the records that have an issue. */
  badRecords: number[];
  /** How many issues each field has. */
  counts: number[];
}

export function concernsWholeColumn({ fault: { code } }: Issue): boolean {
  return code === 'ambiguous-date' || code === 'ambiguous-number' || code === 'time-of-day';
}

function groupKey(issue: Issue, row: number): string {
  const { field, fault, text } = issue;
  if (concernsWholeColumn(issue)) return `${field} ${fault.code}`;
  // Giving repeated values the same new one would correct nothing.
  if (fault.code === 'unique') return `${field} unique ${row}`;
  return `${field} ${fault.code} ${(fault.phrase.values.text as string | undefined) ?? ''} ${text}`;
}

export async function groupIssues({ issues, rows }: Imported, signal: AbortSignal): Promise<GroupedIssues> {
  const groups = new Map<string, IssueGroup>();
  const badRecords: number[] = [];
  const counts: number[] = [];
  const pause = timeSlices(signal);
  for (const [index, issue] of issues.entries()) {
    if (index % ISSUES_PER_STEP === 0) await pause();
    const { record, field } = issue;
    if (record === WHOLE) continue;
    if (badRecords.at(-1) !== record) badRecords.push(record);
    if (field !== WHOLE) counts[field] = (counts[field] ?? 0) + 1;
    const key = groupKey(issue, rows[record]!);
    if (!groups.has(key) && groups.size < MAX_GROUPS) groups.set(key, { key, first: issue, records: [] });
    groups.get(key)?.records.push(record);
  }
  return { groups: [...groups.values()], badRecords, counts };
}

export function issuesOfRecord({ issues }: Imported, record: number): Issue[] {
  const from = (wanted: number): number => lowerBound(issues, wanted, (issue) => issue.record);
  return issues.slice(from(record), from(record + 1));
}
