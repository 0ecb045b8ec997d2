import { throwIfAborted } from './errors.js';

/** Short enough to leave most of a frame to the page. */
const SLICE_MS = 8;

/** Unlike a timer, a message is neither delayed to 4 ms nor throttled in a hidden tab. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** For long work that has to be done on the page: await the returned function between small steps. */
export function timeSlices(signal?: AbortSignal): () => Promise<void> {
  let sliceStart = performance.now();
  return async () => {
    if (performance.now() - sliceStart >= SLICE_MS) {
      await nextTask();
      sliceStart = performance.now();
    }
    throwIfAborted(signal);
  };
}

/** Runs a generator to its end, and lets the page work between its steps. */
export async function inSlices<Result>(steps: Generator<void, Result>, signal?: AbortSignal): Promise<Result> {
  for (const pause = timeSlices(signal); ; await pause()) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
