import source from 'worker:sheet-writer';
import type { Warning } from '../../common/errors.js';
import { kitWorker } from '../../pool/kit-worker.js';
import type { Jobs } from '../../worker-sources/sheet-writer.js';

export const writer = /* @__PURE__ */ kitWorker<Jobs>('sheet-writer', source);

/** A file's bytes, and what its cells have lost. */
export interface Written {
  blob: Blob;
  warnings: Warning[];
}
