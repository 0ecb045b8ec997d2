import { throwIfAborted } from '../../../common/errors.js';
import { unlessAborted } from '../../../common/signals.js';

/** Work that starts over, inside its job, when a setting that it depends on changes. The job's promise stays the same. */
export class Restartable {
  #attempt?: AbortController;

  /** False where nothing is running. */
  restart(): boolean {
    this.#attempt?.abort();
    return !!this.#attempt;
  }

  async run<Value>(outer: AbortSignal, work: (signal: AbortSignal) => Promise<Value>): Promise<Value> {
    for (;;) {
      throwIfAborted(outer);
      const attempt = (this.#attempt = new AbortController());
      const abort = (): void => attempt.abort();
      outer.addEventListener('abort', abort);
      try {
        const value = await unlessAborted(work(attempt.signal), attempt.signal);
        if (!attempt.signal.aborted) return value;
      } catch (thrown) {
        if (!attempt.signal.aborted) throw thrown;
      } finally {
        outer.removeEventListener('abort', abort);
        if (this.#attempt === attempt) this.#attempt = undefined;
      }
    }
  }
}
