import { nameInAddress } from '../common/addresses.js';
import { type NamedBlob, openSource } from '../common/open-source.js';
import { unlessAborted } from '../common/signals.js';

const MAX_FILE_BYTES = 100_000_000;

interface SharedLoad<Value> {
  value: Promise<Value>;
  controller: AbortController;
  waiting: number;
  isDone?: boolean;
}

/** Loads once for each part of a catalogue, for as long as that lives. A load that fails, or that all have left, is forgotten. */
export function loadOnce<Part extends object, Value>(
  load: (part: Part, signal: AbortSignal) => Promise<Value>,
): (part: Part, signal?: AbortSignal) => Promise<Value> {
  const loads = new WeakMap<Part, SharedLoad<Value>>();
  return async (part, signal) => {
    const controller = new AbortController();
    const shared = loads.get(part) ?? { value: load(part, controller.signal), controller, waiting: 0 };
    loads.set(part, shared);
    shared.waiting++;
    try {
      const value = await unlessAborted(shared.value, signal);
      shared.isDone = true;
      return value;
    } finally {
      if (--shared.waiting === 0 && !shared.isDone) {
        loads.delete(part);
        shared.controller.abort();
      }
    }
  };
}

export async function fetchNamed(address: string, signal: AbortSignal): Promise<NamedBlob> {
  return { name: nameInAddress(address), blob: await openSource(address, { signal, maxBytes: MAX_FILE_BYTES }) };
}
