import { BobbinError, messageOf } from '../common/errors.js';
import { say } from '../common/phrases.js';
import type { Failure } from './protocol.js';

export function toFailure(thrown: unknown): Failure {
  const { name, stack } = thrown instanceof Error ? thrown : { name: 'Error', stack: undefined };
  const failure = { name, message: messageOf(thrown), stack };
  return thrown instanceof BobbinError ? { ...failure, code: thrown.code, phrase: thrown.phrase } : failure;
}

export function fromFailure({ name, message, stack, code, phrase }: Failure): BobbinError {
  const error =
    code && phrase
      ? new BobbinError(code, phrase)
      : new BobbinError('job-failed', say('verbatim', { text: message }), {
          cause: Object.assign(new Error(message), { name, stack }),
        });
  if (stack) error.stack = stack;
  return error;
}
