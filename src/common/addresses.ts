import { BobbinError } from './errors.js';
import { say } from './address-phrases.js';

/** Resolves a reference against the URL of the document that holds it, such as a catalogue. */
export function resolveAddress(reference: string, base: string): string {
  let url: URL;
  try {
    url = new URL(reference, base);
  } catch (cause) {
    throw new BobbinError('invalid-config', say('badAddress', { reference }), { cause });
  }
  // In Node, a catalogue on someone else's server could otherwise have any file on the disk read.
  if (url.protocol === 'file:' && !base.startsWith('file:')) {
    throw new BobbinError('invalid-config', say('localFromRemote', { reference }));
  }
  return url.href;
}

/** The last part of a URL's path, to name the file in a message. */
export function nameInAddress(address: string): string {
  const { protocol, host, pathname } = new URL(address);
  if (protocol === 'data:' || protocol === 'blob:') return `${protocol}…`;
  const name = pathname.split('/').filter(Boolean).pop() ?? host;
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
