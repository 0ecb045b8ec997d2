import { BobbinError } from '../common/errors.js';
import { unlessStalled } from '../common/timers.js';
import { say } from './phrases.js';

/**
 * After an update, a cached entry of `dist/` names files that are gone, and reloading the page does not fetch it anew.
 * This does, so that a reload helps.
 */
function refreshCachedEntries(): void {
  const [folder] = /^http.*\/(?=chunks\/)/.exec(import.meta.url) ?? [];
  for (const { name } of folder ? performance.getEntriesByType('resource') : []) {
    if (name.startsWith(folder!) && /^[\w.-]+\.js\b/.test(name.slice(folder!.length)))
      fetch(name, { cache: 'reload' }).catch(() => undefined);
  }
}

/** Puts the failure of a dynamic import in a visitor's words, and ends one that hangs. */
export function lazily<Module>(loading: Promise<Module>): Promise<Module> {
  const loaded = loading.catch((cause: unknown) => {
    refreshCachedEntries();
    throw new BobbinError('network', say('scriptMissing'), { cause });
  });
  return unlessStalled(loaded, 'Bobbin');
}
