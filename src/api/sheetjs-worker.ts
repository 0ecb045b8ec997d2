import { kitWorker } from '../pool/kit-worker.js';
import type { Jobs } from '../worker-sources/sheetjs.js';

/** Reads and writes the formats that the default workers do not. It is fetched on first need. */
export const sheetjsWorker = /* @__PURE__ */ kitWorker<Jobs>('sheetjs', () => import('worker:sheetjs'));
