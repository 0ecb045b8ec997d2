import { STALL_MS } from '../common/timers.js';
import { coreCount } from './chunks.js';
import type { RunOptions } from './pool-worker.js';
import type { JobContext } from './protocol.js';
import { Scheduler } from './scheduler.js';
import type { ScriptSource } from './worker-script.js';

/** The kit's larger scripts take about this long to start, and paging or typing aborts many short jobs. */
const ABORT_GRACE_MS = 200;

const sharedScheduler = /* @__PURE__ */ new Scheduler(coreCount);

type AnyJob = (input: never, context: never) => unknown;
type OptionsOf<Job extends AnyJob> =
  Parameters<Job>[1] extends JobContext<infer Part, infer Reply> ? RunOptions<Part, Reply> : RunOptions;

export interface KitWorker<Jobs extends Record<string, AnyJob>> {
  run<Name extends keyof Jobs>(
    job: Name,
    input: Parameters<Jobs[Name]>[0],
    options?: OptionsOf<Jobs[Name]>,
  ): Promise<Awaited<ReturnType<Jobs[Name]>>>;
}

/** The jobs of `src/worker-sources/NAME.ts`, on the pool that all elements share. Call it once for each name. */
export function kitWorker<Jobs extends Record<string, AnyJob>>(name: string, source: ScriptSource): KitWorker<Jobs> {
  const script = { name, source, abortGrace: ABORT_GRACE_MS };
  return {
    run: (job, input, options) =>
      sharedScheduler.run(
        script,
        { type: 'run', input: { job, input } },
        // A job that cannot report its progress passes its own.
        { stallTimeout: STALL_MS, ...(options as RunOptions) },
      ) as never,
  };
}
