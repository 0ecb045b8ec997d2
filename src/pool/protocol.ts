import type { ErrorCode } from '../common/errors.js';
import type { Phrase } from '../common/phrase.js';
import type { Progress } from '../common/progress.js';

/** What a job can do while it runs. */
export interface JobContext<Part = unknown, Reply = unknown> {
  progress: (progress: Progress) => void;
  /** Hands the caller's `onPart` a piece of the result early. */
  emit: (part: Part, transfer?: Transferable[]) => void;
  /** Like `emit`, and waits for what `onPart` returns: a job can pull its input, or be held back, piece by piece. */
  ask: (part: Part, transfer?: Transferable[]) => Promise<Reply>;
  /** Names buffers of the result that are to be moved, not copied. */
  transfer: (buffers: Transferable[]) => void;
}

export type Job<Input = never, Output = unknown, Part = never, Reply = never> = (
  input: Input,
  context: JobContext<Part, Reply>,
) => Output | Promise<Output>;

/** Cloning drops the fields of an Error subclass, so errors cross as plain data. */
export interface Failure {
  name: string;
  message: string;
  stack?: string;
  code?: ErrorCode;
  phrase?: Phrase;
}

/** A worker runs one job at a time and is ended to cancel it, so messages need no job id. */
export type ToWorker =
  { type: 'run'; input: unknown } | { type: 'run-each'; inputs: unknown[] } | { type: 'reply'; reply: unknown };

export type FromWorker =
  // A policy that forbids a worker raises only a bare error event: this tells a blocked worker from a broken one.
  | { type: 'ready' }
  | { type: 'progress'; progress: Progress }
  | { type: 'part'; part: unknown; wantsReply: boolean }
  | { type: 'result'; result: unknown }
  | { type: 'failure'; failure: Failure }
  // A browser raises no event when a worker closes itself.
  | { type: 'closed' };
