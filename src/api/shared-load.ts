import { nameInAddress } from '../common/addresses.js';
import { abortedError } from '../common/errors.js';
import { type NamedBlob, openSource } from '../common/open-source.js';

const MAX_FILE_BYTES = 100_000_000;

/** Waits for work that others may share: an abort ends this wait, and leaves the work running. */
export function unlessAborted<Value>(work: Promise<Value>, signal?: AbortSignal): Promise<Value> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(abortedError(signal));
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}

/** Loads once for each part of a catalogue, for as long as that lives. A failed load is tried again. */
export function loadOnce<Part extends object, Value>(
  load: (part: Part) => Promise<Value>,
): (part: Part, signal?: AbortSignal) => Promise<Value> {
  const loads = new WeakMap<Part, Promise<Value>>();
  return (part, signal) => {
    if (!loads.has(part)) {
      const loading = load(part);
      loads.set(part, loading);
      loading.catch(() => loads.delete(part));
    }
    return unlessAborted(loads.get(part)!, signal);
  };
}

export async function fetchNamed(address: string): Promise<NamedBlob> {
  return { name: nameInAddress(address), blob: await openSource(address, { maxBytes: MAX_FILE_BYTES }) };
}
