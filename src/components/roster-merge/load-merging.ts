import { lazily } from '../../pool/lazily.js';
import type * as Merging from './merging.js';

export function loadMerging(): Promise<typeof Merging> {
  return lazily(import('./merging.js'));
}
