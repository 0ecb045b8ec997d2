import type { Design } from '../garment/design/design.js';
import { MergeError } from '../garment/print/merge-error.js';
import type { MergeProblem, PlanOptions, RosterRecord, ZipOptions } from '../garment/print/options.js';
import { type MergePlan, planMerge } from './merge/plan.js';
import { writeZip, zipName, zipParts } from './merge/write-zip.js';

export interface MergeOptions extends ZipOptions, PlanOptions {
  /** Called, before the files are made, for each thing that may not be what was meant. */
  onWarning?: (warning: MergeProblem) => void;
}

/** A zip that is made as it is read. */
export interface ZipStream {
  name: string;
  /** Can be read once. */
  bytes: AsyncIterable<Uint8Array>;
}

const SLICE_BYTES = 1 << 20;

async function checkedPlan(
  design: Design,
  records: readonly RosterRecord[],
  options: MergeOptions,
): Promise<MergePlan> {
  const plan = await planMerge(design, records, options);
  if (plan.problems.length > 0) throw new MergeError(plan.problems);
  for (const each of plan.warnings) options.onWarning?.(each);
  return plan;
}

/**
 * Makes a zip with print files for the records, and a CSV that lists them.
 * Where a record cannot be printed, it makes none and rejects with an `invalid-config` that has `problems`.
 */
export async function mergeRoster(
  design: Design,
  records: readonly RosterRecord[],
  options: MergeOptions = {},
): Promise<File> {
  return writeZip(await checkedPlan(design, records, options), options);
}

/** The same as `mergeRoster`, for a zip that goes straight to a file or a response, and is never held whole. */
export async function streamRoster(
  design: Design,
  records: readonly RosterRecord[],
  options: MergeOptions = {},
): Promise<ZipStream> {
  const plan = await checkedPlan(design, records, options);
  async function* bytes(): AsyncGenerator<Uint8Array> {
    for await (const part of zipParts(plan, options)) {
      for (let at = 0; at < part.size; at += SLICE_BYTES)
        yield new Uint8Array(await part.slice(at, at + SLICE_BYTES).arrayBuffer());
    }
  }
  return { name: zipName(plan, options.filename), bytes: bytes() };
}
