import { BobbinError } from '../common/errors.js';
import type { CallOptions } from '../common/progress.js';
import { together } from '../common/signals.js';
import { startTimer } from '../common/timers.js';
import { coreCount, mapChunks } from './chunks.js';
import { explainOuterVariable, functionSource } from './function-source.js';
import { host } from './host.js';
import { say } from './create-pool-phrases.js';
import { type RunOptions, timeoutError } from './pool-worker.js';
import type { Job, ToWorker } from './protocol.js';
import { Scheduler } from './scheduler.js';

export interface PoolOptions {
  /** The most workers at once. The default is the number of cores. */
  size?: number;
  /** Milliseconds after which an idle worker is ended. */
  idleTimeout?: number;
}

export interface MapOptions extends CallOptions {
  /** Milliseconds that the whole batch may take. */
  timeout?: number;
}

export interface Pool<Input, Output, Part = unknown, Reply = unknown> {
  run(input: Input, options?: RunOptions<Part, Reply>): Promise<Output>;
  /** Runs the job for each item, in chunks over the workers. Results keep the items' order. */
  map(items: Iterable<Input>, options?: MapOptions): Promise<Output[]>;
  /** Ends the workers. Unfinished and later jobs reject with `aborted`. */
  close(): void;
}

/** A pool for a job, given the job's type: `createPool<typeof job>(source)`. */
export type PoolOf<Served> =
  Served extends Job<infer Input, infer Output, infer Part, infer Reply>
    ? Pool<Input, Awaited<Output>, Part, Reply>
    : never;

export function createPool<Input, Output, Part = unknown, Reply = unknown>(
  job: Job<Input, Output, Part, Reply>,
  options?: PoolOptions,
): Pool<Input, Awaited<Output>, Part, Reply>;
export function createPool<
  Served extends (input: never, context: never) => unknown = Job<unknown, unknown, unknown, unknown>,
>(source: string, options?: PoolOptions): PoolOf<Served>;
export function createPool(job: unknown, { size, idleTimeout }: PoolOptions = {}): Pool<unknown, unknown> {
  if (size !== undefined && !(Number.isInteger(size) && size >= 1)) {
    throw new BobbinError('invalid-config', say('badSize', { size: String(size) }));
  }
  const script = { source: typeof job === 'string' ? job : functionSource(job) };
  const workers = (): number => size ?? coreCount();
  const scheduler = new Scheduler(workers, idleTimeout);
  let closed: BobbinError | undefined;

  async function send(message: ToWorker, options: RunOptions = {}): Promise<unknown> {
    if (closed) throw closed;
    try {
      return await scheduler.run(script, message, options);
    } catch (error) {
      throw typeof job === 'string' ? error : explainOuterVariable(error);
    }
  }

  async function map(items: Iterable<unknown>, { timeout, signal, onProgress }: MapOptions = {}): Promise<unknown[]> {
    const runChunk = (inputs: unknown[], chunkSignal: AbortSignal): Promise<unknown> =>
      send({ type: 'run-each', inputs }, { signal: chunkSignal });
    const chunks = await together(
      signal,
      (batchSignal) =>
        new Promise<unknown[]>((resolve, reject) => {
          const stopTimer = startTimer(timeout, (limit) => reject(timeoutError(limit)));
          const options = { workers: workers(), signal: batchSignal, onProgress };
          mapChunks([...items], runChunk, options)
            .then(resolve, reject)
            .finally(stopTimer);
        }),
    );
    return chunks.flat();
  }

  return {
    run: (input, options) => send({ type: 'run', input }, options),
    map,
    close() {
      closed = new BobbinError('aborted', say('poolClosed'));
      scheduler.stop(closed);
      host.releaseScript?.(script);
    },
  };
}
