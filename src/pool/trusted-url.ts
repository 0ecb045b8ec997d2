import { BobbinError } from '../common/errors.js';
import { say } from './phrases.js';

interface Policy {
  createScriptURL(url: string): string;
}

/** A page can allow a policy's name once only, so every copy of the kit uses the first one's. */
const SHARED_POLICY = Symbol.for('bobbin.trusted-types');

interface TrustedTypesScope {
  trustedTypes?: { createPolicy(name: string, rules: Policy): Policy };
  [SHARED_POLICY]?: Policy;
}

function ownScriptOnly(url: string): string {
  if (url.startsWith('blob:') || new URL(url).origin === location.origin) return url;
  throw new TypeError(`${url} is not a worker of this page`);
}

function policy(): Policy | undefined {
  const scope = globalThis as TrustedTypesScope;
  try {
    return (scope[SHARED_POLICY] ??= scope.trustedTypes?.createPolicy('bobbin', { createScriptURL: ownScriptOnly }));
  } catch {
    // The page lists other policies, but may not require one for workers.
    return undefined;
  }
}

/** `new Worker(url)`, also on a page that requires Trusted Types. */
export function trustedWorker(url: string, name?: string): Worker {
  const ownPolicy = policy();
  try {
    return new Worker(ownPolicy?.createScriptURL(url) ?? url, { name });
  } catch (cause) {
    const phrase = say(
      cause instanceof TypeError && !ownPolicy && 'trustedTypes' in globalThis ? 'blockedByTrustedTypes' : 'blocked',
    );
    throw new BobbinError('worker-blocked', phrase, { cause });
  }
}
