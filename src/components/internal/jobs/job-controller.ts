import type { ReactiveControllerHost } from 'lit';
import { abortedError, asBobbinError, type BobbinError, throwIfAborted } from '../../../common/errors.js';
import type { Phrase } from '../../../common/phrase.js';
import type { CallOptions, Progress } from '../../../common/progress.js';
import { whenRemoved } from '../element/while-connected.js';

export type State = 'idle' | 'busy' | 'done' | 'error';
export type JobOptions = Required<CallOptions>;

export interface JobPlan<Value, Result> {
  /** A job replaces the running one with the same key; jobs with different keys run side by side. */
  key?: string;
  /** Shown and announced while the job runs. */
  label?: Phrase;
  /** The state to leave on success. Preparing, such as loading a catalogue, leaves `idle` and shows no progress bar. */
  leaves?: 'done' | 'idle';
  work: (options: JobOptions) => Promise<Value>;
  /** Runs only for a job that is still wanted, once `state` has settled: keep the result and send its event here. */
  finish: (value: Value) => Result | Promise<Result>;
}

export interface RunningJob {
  label?: Phrase;
  progress?: Progress;
  leaves: 'done' | 'idle';
}

interface JobListener {
  /** A job's outcome waits for this, so that its events are in the element's language. */
  ready(): Promise<unknown>;
  progress(progress: Progress): void;
  error(error: BobbinError): void;
}

/** An element's jobs and the state that follows from them. Removing the element aborts them. */
export class JobController {
  error?: BobbinError;
  /** Whether the last thing that happened was a cancellation. */
  cancelled = false;
  readonly #host: ReactiveControllerHost;
  readonly #listener: JobListener;
  readonly #running = new Map<string, RunningJob & { controller: AbortController }>();
  #outcome: 'done' | 'idle' = 'idle';

  /** Called on removal, while the jobs are still running. */
  beforeRemoval?: () => void;

  constructor(host: ReactiveControllerHost & Node, listener: JobListener) {
    this.#host = host;
    this.#listener = listener;
    whenRemoved(host, () => {
      this.beforeRemoval?.();
      this.cancel();
      this.cancelled = false;
    });
  }

  get state(): State {
    if (this.#running.size > 0) return 'busy';
    return this.error ? 'error' : this.#outcome;
  }

  /** The running job with that key, or without a key the newest. */
  running(key?: string): RunningJob | undefined {
    return key === undefined ? [...this.#running.values()].pop() : this.#running.get(key);
  }

  /**
   * Starts a job. The element shows any failure, so the promise is marked as handled and a caller may ignore it. Return
   * it as it is: an `async` method would wrap it in a new promise, whose rejection would be reported as unhandled.
   */
  run<Value, Result>(plan: JobPlan<Value, Result>): Promise<Result> {
    const result = this.#work(plan).then((value) => {
      // Lit has already rendered the new state, so what `finish` keeps needs an update of its own.
      this.#host.requestUpdate();
      return plan.finish(value);
    });
    result.catch(() => undefined);
    return result;
  }

  /** Aborts the job with that key, or all. Their promises reject with `aborted`; no error is shown. */
  cancel(key?: string): void {
    for (const [each, job] of this.#running) {
      if (key !== undefined && each !== key) continue;
      this.#running.delete(each);
      job.controller.abort();
      this.#outcome = 'idle';
      this.cancelled = true;
      this.#host.requestUpdate();
    }
  }

  reset(): void {
    this.cancel();
    this.#outcome = 'idle';
    this.#clearNotices();
  }

  fail(error: BobbinError): void {
    this.error = error;
    this.#host.requestUpdate();
    this.#listener.error(error);
  }

  #clearNotices(): void {
    this.error = undefined;
    this.cancelled = false;
    this.#host.requestUpdate();
  }

  #work<Value>({ key = 'main', label, leaves = 'done', work }: JobPlan<Value, unknown>): Promise<Value> {
    this.cancel(key);
    const controller = new AbortController();
    const { signal } = controller;
    const job = { label, leaves, controller, progress: undefined as Progress | undefined };
    this.#running.set(key, job);
    this.#clearNotices();

    const onProgress = (progress: Progress): void => {
      if (this.#running.get(key) !== job) return;
      job.progress = progress;
      this.#host.requestUpdate();
      this.#listener.progress(progress);
    };
    const leave = (): void => {
      throwIfAborted(signal);
      this.#running.delete(key);
      this.#host.requestUpdate();
    };
    return new Promise<Value>((resolve, reject) => {
      signal.addEventListener('abort', () => reject(abortedError(signal)));
      work({ signal, onProgress })
        .finally(() => this.#listener.ready())
        .then(resolve, reject);
    }).then(
      (value) => {
        leave();
        this.#outcome = leaves;
        return value;
      },
      (thrown: unknown) => {
        leave();
        const error = asBobbinError(thrown);
        this.fail(error);
        throw error;
      },
    );
  }
}
