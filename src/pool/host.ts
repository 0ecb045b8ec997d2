import { browserHost } from './browser-host.js';
import type { FromWorker, ToWorker } from './protocol.js';
import type { WorkerScript } from './worker-script.js';

export interface WorkerPort {
  post(message: ToWorker, transfer?: Transferable[]): void;
  /** Node only: an idle worker must not keep the process alive. */
  holdProcess?(hold: boolean): void;
}

export interface WorkerListener {
  message(message: FromWorker): void;
  crash(reason?: string): void;
}

/** All that differs between a browser and Node. */
export interface Host {
  coreCount(): number;
  /** Resolves once the worker is ready. Aborting `lifetime` ends the worker, at any stage. */
  startWorker(script: WorkerScript, listener: WorkerListener, lifetime: AbortSignal): Promise<WorkerPort>;
  /** Frees what was kept for starting `script`. */
  releaseScript?(script: WorkerScript): void;
  /** The absolute URL of a reference that a caller gave: relative to the page, or in Node a path. */
  resolve(reference: string | URL): string;
  /** A download in a browser; in Node, `name` is a path. */
  save(file: Blob, name: string): Promise<void>;
}

export let host: Host = browserHost;

export function useHost(replacement: Host): void {
  host = replacement;
}
