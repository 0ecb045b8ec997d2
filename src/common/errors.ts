import { type Phrase, phraseText } from './phrase.js';
import { say } from './phrases.js';

export type ErrorCode =
  | 'network'
  | 'empty'
  | 'unsupported-format'
  | 'corrupt'
  | 'encrypted'
  | 'too-large'
  | 'invalid-config'
  | 'unknown-product'
  | 'worker-blocked'
  | 'worker-crashed'
  | 'job-failed'
  | 'timeout'
  | 'aborted';

/** What every function rejects with. `message` is English; `phrase` lets an element show it in another language. */
export class BobbinError extends Error {
  override readonly name = 'BobbinError';
  readonly code: ErrorCode;
  readonly phrase: Phrase;

  constructor(code: ErrorCode, phrase: Phrase, options?: ErrorOptions) {
    super(phraseText(phrase), options);
    this.code = code;
    this.phrase = phrase;
  }
}

/** Something that the caller should know about a result that was made all the same. */
export interface Warning {
  code: string;
  message: string;
  phrase: Phrase;
}

export function warning(code: string, phrase: Phrase): Warning {
  return { code, message: phraseText(phrase), phrase };
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** Anything unforeseen becomes `job-failed`, with its own message and stack. */
export function asBobbinError(thrown: unknown): BobbinError {
  if (thrown instanceof BobbinError) return thrown;
  const error = new BobbinError('job-failed', say('verbatim', { text: messageOf(thrown) }), { cause: thrown });
  if (thrown instanceof Error && thrown.stack) error.stack = thrown.stack;
  return error;
}

export function abortedError(signal?: AbortSignal): BobbinError {
  return new BobbinError('aborted', say('aborted'), { cause: signal?.reason });
}

export function throwIfAborted(signal?: AbortSignal): void {
  if (signal?.aborted) throw abortedError(signal);
}
