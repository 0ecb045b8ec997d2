import { kitWorker } from '../pool/kit-worker.js';
import type { Jobs } from '../worker-sources/printer.js';

/** Writes PDF and PNG. */
export const printerWorker = kitWorker<Jobs>('printer', () => import('worker:printer'));
