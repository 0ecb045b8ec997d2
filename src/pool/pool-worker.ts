import { abortedError, asBobbinError, BobbinError, throwIfAborted } from '../common/errors.js';
import type { Phrase } from '../common/phrase.js';
import type { CallOptions } from '../common/progress.js';
import { startTimer } from '../common/timers.js';
import { fromFailure } from './failure.js';
import { host, type WorkerPort } from './host.js';
import { say } from './phrases.js';
import type { FromWorker, ToWorker } from './protocol.js';
import type { WorkerScript } from './worker-script.js';

/** Long enough for a lazily loaded script to arrive over a slow link. */
const START_TIMEOUT_MS = 60_000;
/** Longer than a page takes to draw the first rows, or another worker to pass on its turn. */
const PARK_AFTER_MS = 1000;

export interface RunOptions<Part = unknown, Reply = unknown> extends CallOptions {
  /** Buffers of the input that are to be moved, not copied. */
  transfer?: Transferable[];
  /** Milliseconds that the job may take once a worker has it. */
  timeout?: number;
  /** Milliseconds that the job may go without reporting anything. */
  stallTimeout?: number;
  /** Gets what the job emits or asks. A reply's buffers that it adds to `transfer` are moved. */
  onPart?: (part: Part, transfer: Transferable[]) => Reply | Promise<Reply>;
}

export function timeoutError(milliseconds: number): BobbinError {
  return new BobbinError('timeout', say('timeout', { seconds: milliseconds / 1000 }));
}

interface Assignment {
  options: RunOptions;
  resolve: (result: unknown) => void;
  reject: (error: BobbinError) => void;
  /** What has to be undone when the job is over. */
  cleanUps: (() => void)[];
  stopStallTimer?: () => void;
}

/** One worker, which runs one job at a time. Whatever leaves it in an unknown state ends it. */
export class PoolWorker {
  readonly script: WorkerScript;
  readonly #lifetime = new AbortController();
  #port?: WorkerPort;
  #job?: Assignment;

  /** Whether its job has long been waiting for its caller, and so uses no core. */
  isParked = false;
  readonly #onParked: () => void;

  constructor(script: WorkerScript, onParked: () => void) {
    this.script = script;
    this.#onParked = onParked;
  }

  get alive(): boolean {
    return !this.#lifetime.signal.aborted;
  }

  run(message: ToWorker, options: RunOptions): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const { signal } = options;
      const end = (): void => this.end(abortedError(signal));
      const { abortGrace } = this.script;
      const abort = abortGrace ? (): void => void job.cleanUps.push(startTimer(abortGrace, end)) : end;
      const job: Assignment = {
        options,
        resolve,
        reject,
        cleanUps: [() => signal?.removeEventListener('abort', abort)],
      };
      this.#job = job;
      signal?.addEventListener('abort', abort);
      this.#send(message, job).catch((error: unknown) => this.end(asBobbinError(error)));
    });
  }

  end(error?: BobbinError): void {
    this.#lifetime.abort();
    this.#finishJob()?.reject(error ?? abortedError());
  }

  async #send(message: ToWorker, job: Assignment): Promise<void> {
    const port = (this.#port ??= await this.#start(job));
    if (this.#job !== job) return;
    if (job.options.signal?.aborted) return this.#finishJob()?.reject(abortedError());
    port.holdProcess?.(true);
    job.cleanUps.push(startTimer(job.options.timeout, (limit) => this.end(timeoutError(limit))));
    this.#watchForStall(job);
    port.post(message, job.options.transfer);
  }

  async #start(job: Assignment): Promise<WorkerPort> {
    const crash = (phrase: Phrase): void => this.end(new BobbinError('worker-crashed', phrase));
    const stopTimer = startTimer(START_TIMEOUT_MS, () => crash(say('neverReady')));
    job.cleanUps.push(stopTimer);
    const port = await host.startWorker(
      this.script,
      {
        message: (message) => {
          const job = this.#job;
          // By the time that a caller's function fails, the worker may have gone on to someone else's job.
          this.#receive(message).catch((error: unknown) => this.#job === job && this.end(asBobbinError(error)));
        },
        crash: (reason) => crash(reason ? say('crashed', { reason }) : say('ended')),
      },
      this.#lifetime.signal,
    );
    stopTimer();
    return port;
  }

  async #receive(message: FromWorker): Promise<void> {
    if (message?.type === 'closed') throw new BobbinError('worker-crashed', say('ended'));
    const job = this.#job;
    if (!job) return;
    this.#watchForStall(job);
    // A job can post messages of its own, which are none of the pool's business.
    switch (message?.type) {
      case 'progress':
        return job.options.signal?.aborted ? undefined : job.options.onProgress?.(message.progress);
      case 'result':
        return this.#finishJob()?.resolve(message.result);
      case 'failure':
        return this.#finishJob()?.reject(fromFailure(message.failure));
      case 'part':
        return this.#passOn(message.part, message.wantsReply, job);
    }
  }

  async #passOn(part: unknown, wantsReply: boolean, job: Assignment): Promise<void> {
    throwIfAborted(job.options.signal);
    // A job that waits for its caller has not stalled.
    if (wantsReply) job.stopStallTimer?.();
    const transfer: Transferable[] = [];
    const park = (): void => {
      this.isParked = true;
      this.#onParked();
    };
    if (wantsReply) job.stopStallTimer = startTimer(PARK_AFTER_MS, park);
    const reply = await job.options.onPart?.(part, transfer);
    if (!wantsReply || this.#job !== job) return;
    this.isParked = false;
    this.#watchForStall(job);
    this.#port?.post({ type: 'reply', reply }, transfer);
  }

  #watchForStall(job: Assignment): void {
    job.stopStallTimer?.();
    job.stopStallTimer = startTimer(job.options.stallTimeout, (limit) =>
      this.end(new BobbinError('timeout', say('stalled', { seconds: limit / 1000 }))),
    );
  }

  #finishJob(): Assignment | undefined {
    const job = this.#job;
    this.#job = undefined;
    this.isParked = false;
    job?.stopStallTimer?.();
    job?.cleanUps.forEach((cleanUp) => cleanUp());
    this.#port?.holdProcess?.(false);
    return job;
  }
}
