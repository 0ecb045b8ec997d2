import { BobbinError } from '../common/errors.js';
import { say } from './phrases.js';

/** Puts the failure of a dynamic import in a visitor's words. */
export function lazily<Module>(loading: Promise<Module>): Promise<Module> {
  return loading.catch((cause: unknown) => {
    throw new BobbinError('network', say('scriptMissing'), { cause });
  });
}
