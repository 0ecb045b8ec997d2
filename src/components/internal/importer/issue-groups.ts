import type { Imported } from '../../../api/import/run-import.js';
import { timeSlices } from '../../../common/time-slices.js';
import { type Issue, WHOLE } from '../../../sheet/import/problems/issue.js';
import { sureSuggestion } from '../../../sheet/import/problems/suggest.js';
import type { Schema } from '../../../sheet/import/schema/schema.js';

/** Nobody works through a longer list. Later problems move up as these are fixed. */
const MAX_GROUPS = 100;
const ISSUES_PER_STEP = 512;

/** Issues that one action corrects: the same wrong value in a field, or a question about its whole column. */
export interface IssueGroup {
  key: string;
  first: Issue;
  /** The sheet's rows. */
  rows: number[];
  /** What the value means beyond doubt. */
  sure?: string;
}

/** What the view shows of the issues in rows. */
export interface GroupedIssues {
  groups: IssueGroup[];
  /** The sheet's rows that have an issue. */
  badRows: number[];
  /** How many issues each field has. */
  counts: number[];
}

export function concernsWholeColumn({ fault: { code } }: Issue): boolean {
  return code === 'ambiguous-date' || code === 'ambiguous-number' || code === 'time-of-day';
}

function groupKey(issue: Issue): string {
  const { row, field, fault, text } = issue;
  if (concernsWholeColumn(issue)) return `${field} ${fault.code}`;
  // Giving repeated values the same new one would correct nothing.
  if (fault.code === 'unique') return `${field} unique ${row}`;
  return `${field} ${fault.code} ${(fault.phrase.values.text as string | undefined) ?? ''} ${text}`;
}

export async function groupIssues(
  { issues }: Imported,
  { fields }: Schema,
  signal: AbortSignal,
): Promise<GroupedIssues> {
  const groups = new Map<string, IssueGroup>();
  const badRows: number[] = [];
  const counts: number[] = [];
  const pause = timeSlices(signal);
  for (let index = 0; index < issues.length; index++) {
    if (index % ISSUES_PER_STEP === 0) await pause();
    const issue = issues[index]!;
    const { row, field } = issue;
    if (row === WHOLE) continue;
    if (badRows.at(-1) !== row) badRows.push(row);
    if (field !== WHOLE) counts[field] = (counts[field] ?? 0) + 1;
    const key = (issue.group ??= groupKey(issue));
    if (groups.size < MAX_GROUPS && !groups.has(key))
      groups.set(key, { key, first: issue, rows: [], sure: fields[field] && sureSuggestion(issue, fields[field]) });
    groups.get(key)?.rows.push(row);
  }
  return { groups: [...groups.values()], badRows, counts };
}
