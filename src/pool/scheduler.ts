import { abortedError, asBobbinError, type BobbinError, throwIfAborted } from '../common/errors.js';
import { PoolWorker, type RunOptions } from './pool-worker.js';
import type { ToWorker } from './protocol.js';
import type { WorkerScript } from './worker-script.js';

const IDLE_MS = 10_000;

interface Waiter {
  start: () => void;
  reject: (error: BobbinError) => void;
}

/** Runs jobs of any script in order, on at most `size()` workers, which start on need and end when idle. */
export class Scheduler {
  readonly #size: () => number;
  readonly #idleMs: number;
  readonly #waiting = new Set<Waiter>();
  readonly #busy = new Set<PoolWorker>();
  /** Longest idle first, each with the timer that will end it. */
  readonly #idle = new Map<PoolWorker, ReturnType<typeof setTimeout>>();

  constructor(size: () => number, idleMs = IDLE_MS) {
    this.#size = size;
    this.#idleMs = idleMs;
  }

  run(script: WorkerScript, message: ToWorker, options: RunOptions): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const { signal } = options;
      throwIfAborted(signal);
      const leave = (): void => {
        this.#waiting.delete(waiter);
        signal?.removeEventListener('abort', abort);
      };
      const abort = (): void => waiter.reject(abortedError(signal));
      // The worker is free once it has a result, but the call is over only when its caller has taken every part.
      const unfinishedParts = new Set<Promise<unknown>>();
      const onPart: RunOptions['onPart'] = (part, transfer) => {
        const taken = options.onPart?.(part, transfer);
        if (!(taken instanceof Promise)) return taken;
        const checked: Promise<unknown> = taken.then(
          () => unfinishedParts.delete(checked),
          (error: unknown) => waiter.reject(asBobbinError(error)),
        );
        unfinishedParts.add(checked);
        return taken;
      };
      const waiter: Waiter = {
        start: () => {
          this.#waiting.delete(waiter);
          const worker = this.#take(script);
          worker
            .run(message, { ...options, onPart })
            .finally(() => this.#putBack(worker))
            .then((result) => Promise.all(unfinishedParts).then(() => result))
            .then(resolve, reject)
            .finally(leave);
        },
        reject: (error) => {
          leave();
          reject(error);
        },
      };
      signal?.addEventListener('abort', abort);
      this.#waiting.add(waiter);
      this.#startWaiting();
    });
  }

  /** Rejects every job with `error` and ends every worker. */
  stop(error: BobbinError): void {
    for (const waiter of this.#waiting) waiter.reject(error);
    for (const worker of this.#busy) worker.end(error);
    for (const worker of this.#idle.keys()) this.#wake(worker).end();
  }

  #startWaiting(): void {
    // A parked job's caller may be waiting for another job, which is then among the newest.
    const parked = [...this.#busy].filter(({ isParked }) => isParked).length;
    for (const waiter of parked > 0 ? [...this.#waiting].reverse() : this.#waiting) {
      if (this.#busy.size - parked >= this.#size()) return;
      waiter.start();
    }
  }

  #take(script: WorkerScript): PoolWorker {
    const idle = [...this.#idle.keys()];
    // The last used is the warmest, and preferring it lets spare workers run out their time.
    const warm = idle.filter((worker) => worker.alive && worker.script === script).pop();
    if (!warm && idle[0] && this.#busy.size + idle.length >= this.#size()) this.#wake(idle[0]).end();
    const worker = warm ? this.#wake(warm) : new PoolWorker(script, () => this.#startWaiting());
    this.#busy.add(worker);
    return worker;
  }

  #putBack(worker: PoolWorker): void {
    this.#busy.delete(worker);
    if (worker.alive) {
      const timer = setTimeout(() => this.#wake(worker).end(), this.#idleMs);
      (timer as { unref?(): void }).unref?.();
      this.#idle.set(worker, timer);
    }
    this.#startWaiting();
  }

  #wake(worker: PoolWorker): PoolWorker {
    clearTimeout(this.#idle.get(worker));
    this.#idle.delete(worker);
    return worker;
  }
}
