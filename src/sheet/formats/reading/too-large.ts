import { BobbinError } from '../../../common/errors.js';
import type { Limits } from './options.js';
import { say } from './phrases.js';

/** Apart from the limits themselves, which a page loads, so that the readers' phrases stay in their workers. */
export function tooLarge(limits: Limits, name: Exclude<keyof Limits, 'fileSize'>): BobbinError {
  return new BobbinError('too-large', say(name, { limit: limits[name] }));
}
