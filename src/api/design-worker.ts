import { kitWorker } from '../pool/kit-worker.js';
import type { Jobs } from '../worker-sources/design.js';

export const designWorker = kitWorker<Jobs>('design', () => import('worker:design'));
