import { abortedError } from './errors.js';

/** Runs `work` with a signal that also aborts when the work fails, so that its other jobs do not run on. */
export async function together<Result>(
  outer: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const inner = new AbortController();
  const abort = (): void => inner.abort(outer?.reason);
  if (outer?.aborted) abort();
  outer?.addEventListener('abort', abort);
  try {
    return await work(inner.signal);
  } catch (error) {
    abort();
    throw error;
  } finally {
    outer?.removeEventListener('abort', abort);
  }
}

/** Waits for work that others may share: an abort ends this wait, and leaves the work running. */
export function unlessAborted<Value>(work: Promise<Value>, signal?: AbortSignal): Promise<Value> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(abortedError(signal));
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}
