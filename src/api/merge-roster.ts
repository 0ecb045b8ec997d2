import type { CallOptions } from '../common/progress.js';
import type { Design } from '../garment/design/design.js';
import type { MergeProblem, PlanOptions, RosterRecord } from '../garment/print/options.js';
import { planMerge } from './merge/plan.js';
import { writeZip } from './merge/write-zip.js';

export interface MergeOptions extends CallOptions, PlanOptions {
  /** The zip's name. */
  filename?: string;
  /** Called, before the files are made, for each thing that may not be what was meant. */
  onWarning?: (warning: MergeProblem) => void;
}

/**
 * Makes a zip with a print-ready SVG for each record, and a CSV that lists them.
 * Where a record cannot be printed, it makes none and rejects with an `invalid-config` that has `problems`.
 */
export async function mergeRoster(
  design: Design,
  records: readonly RosterRecord[],
  options: MergeOptions = {},
): Promise<File> {
  const plan = await planMerge(design, records, options);
  if (plan.problems.length === 0) for (const each of plan.warnings) options.onWarning?.(each);
  return writeZip(plan, options);
}
