import { type JobSource, openBytes, sourceName } from '../../../common/open-source.js';
import type { Phrase } from '../../../common/phrase.js';
import type { CallOptions } from '../../../common/progress.js';
import { SVG_LIMITS } from './limits.js';
import { say } from '../phrases.js';

export type Bytes = Uint8Array<ArrayBuffer>;

export interface NamedBytes {
  name: string | Phrase;
  bytes: Bytes;
}

export async function loadBytes(source: JobSource, options: CallOptions = {}): Promise<NamedBytes> {
  const bytes = await openBytes(source, { ...options, maxBytes: SVG_LIMITS.bytes });
  return { name: sourceName(source) || say('unnamed'), bytes };
}
