import type { Warning } from '../../common/errors.js';
import { kitWorker } from '../../pool/kit-worker.js';
import type { Jobs } from '../../worker-sources/sheet-writer.js';

export const writer = /* @__PURE__ */ kitWorker<Jobs>('sheet-writer', () => import('worker:sheet-writer'));

/** Has workers start while the page is still packing rows. A failure shows in the jobs that follow. */
export function wakeWriters(count: number, signal?: AbortSignal): void {
  for (let woken = 0; woken < count; woken++) writer.run('wake', undefined, { signal }).catch(() => undefined);
}

/** A file's bytes, and what its cells have lost. */
export interface Written {
  blob: Blob;
  warnings: Warning[];
}
