import { BobbinError } from '../common/errors.js';
import type { JobSource } from '../common/open-source.js';
import { say } from '../common/address-phrases.js';
import { host } from '../pool/host.js';

/** A Blob, bytes or a URL, and in Node also a path. */
export type Source = Blob | ArrayBuffer | ArrayBufferView | URL | string;

/** `instanceof` fails for an object from another frame. */
function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/** URLs are resolved here because a Blob worker has no base to resolve them against. */
export function toJobSource(source: Source): JobSource {
  const kind = kindOf(source);
  if (kind === 'Blob' || kind === 'File') return source as Blob;
  if (kind === 'ArrayBuffer' || ArrayBuffer.isView(source)) return new Blob([source as ArrayBuffer]);
  if (kind === 'URL' || (kind === 'String' && source)) return host.resolve(source as URL | string);
  throw new BobbinError('invalid-config', say('badSource'));
}
