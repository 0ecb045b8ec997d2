import functionHost from 'worker:function-host';
import { BobbinError } from '../common/errors.js';
import { say } from './create-pool-phrases.js';

/** `name(…) {…}`, as an object or a class holds it. */
const METHOD = /^(?!(async\s+)?function\b|async\s*\()(async\s+)?[\p{ID_Start}$_][\p{ID_Continue}$]*\s*\(/u;
const NATIVE = /\{\s*\[native code\]\s*\}\s*$/;
/** esbuild's `keepNames`, which tsx and others turn on, wraps inner functions in calls of this helper. */
const KEEP_NAMES_HELPER = 'var __name = (value) => value;';

/** A worker script that serves a self-contained function. It needs no `eval`. */
export function functionSource(job: unknown): string {
  const text = String(job);
  if (typeof job !== 'function' || NATIVE.test(text)) throw new BobbinError('invalid-config', say('badJob'));
  const expression = METHOD.test(text) ? `Object.values({ ${text} })[0]` : text;
  return `${functionHost}\n${KEEP_NAMES_HELPER}\nbobbinExpose(${expression});`;
}

/** In a function's worker, an unknown name is nearly always one that the function closed over. */
export function explainOuterVariable(error: unknown): unknown {
  if (!(error instanceof BobbinError && error.cause instanceof Error)) return error;
  const { name, message } = error.cause;
  if (name !== 'ReferenceError' || !/is not defined|find variable/.test(message)) return error;
  return new BobbinError('job-failed', say('outerVariable', { message }), { cause: error.cause });
}
