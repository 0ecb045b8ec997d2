import { BobbinError } from './errors.js';
import { say } from './phrases.js';

/** Work that shows no sign of life for this long counts as hung. */
export const STALL_MS = 60_000;
/** A timer with a longer delay fires at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Gives the function that stops it. */
export function startTimer(milliseconds: number | undefined, expire: (milliseconds: number) => void): () => void {
  if (milliseconds === undefined || milliseconds > LONGEST_TIMER_MS) return () => undefined;
  const timer = setTimeout(() => expire(milliseconds), milliseconds);
  return () => clearTimeout(timer);
}

/** A server can accept a request and never answer, and a browser then waits for many minutes. */
export function unlessStalled<Value>(step: Promise<Value>, name: string): Promise<Value> {
  return new Promise((resolve, reject) => {
    const stop = startTimer(STALL_MS, () => reject(new BobbinError('timeout', say('stalled', { name }))));
    step.then(resolve, reject).finally(stop);
  });
}
