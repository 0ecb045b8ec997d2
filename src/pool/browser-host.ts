import { resolveAddress } from '../common/addresses.js';
import { BobbinError, throwIfAborted } from '../common/errors.js';
import type { Host, WorkerListener, WorkerPort } from './host.js';
import { say } from './phrases.js';
import type { FromWorker } from './protocol.js';
import { saveUrl } from './save-url.js';
import { trustedWorker } from './trusted-url.js';
import { sourceText, type WorkerScript } from './worker-script.js';

const ASSUMED_CORES = 2;
/** Safari reads a download's URL only after the visitor has confirmed it. */
const DOWNLOAD_URL_LIFETIME_MS = 60_000;

const blobUrls = new Map<WorkerScript, string>();
let blobWorkersBlocked = false;
let workerFolder: string | undefined;

/** Where the files of `dist/workers/` are served, if the kit was bundled or comes from another origin. */
export function setWorkerPath(folder: string | URL): void {
  workerFolder = browserHost.resolve(folder).replace(/\/?$/, '/');
}

async function blobUrl(script: WorkerScript): Promise<string> {
  const text = await sourceText(script);
  const url = blobUrls.get(script) ?? URL.createObjectURL(new Blob([text], { type: 'text/javascript' }));
  blobUrls.set(script, url);
  return url;
}

async function fileUrl(name: string): Promise<string> {
  const { default: workersVersion } = await import('build:workers-version');
  // This module is built into `dist/chunks/`. Bundlers would take `new URL(…, import.meta.url)` for an asset.
  return resolveAddress(
    `${name}.js?v=${workersVersion}`,
    workerFolder ?? resolveAddress('../workers/', import.meta.url),
  );
}

function startAt(
  url: string,
  script: WorkerScript,
  listener: WorkerListener,
  lifetime: AbortSignal,
): Promise<WorkerPort> {
  return new Promise((resolve, reject) => {
    throwIfAborted(lifetime);
    const worker = trustedWorker(url, script.name && `bobbin-${script.name}`);
    let ready = false;
    const end = (): void => {
      worker.onmessage = worker.onerror = worker.onmessageerror = null;
      worker.terminate();
    };
    lifetime.addEventListener('abort', end, { once: true });
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if (data?.type !== 'ready') return listener.message(data);
      ready = true;
      resolve({ post: (message, transfer = []) => worker.postMessage(message, transfer) });
    };
    worker.onmessageerror = () => listener.crash();
    worker.onerror = (event) => {
      event.preventDefault();
      if (ready || event.message) return listener.crash(event.message);
      end();
      reject(new BobbinError('worker-blocked', say('blocked')));
    };
  });
}

/** Firefox raises the same bare event for a script that does not parse as for one that a policy forbids. */
async function blobWorkersStart(): Promise<boolean> {
  const probe = { source: "postMessage({ type: 'ready' })" };
  const lifetime = new AbortController();
  const ignore = (): void => undefined;
  try {
    await startAt(await blobUrl(probe), probe, { message: ignore, crash: ignore }, lifetime.signal);
    return true;
  } catch {
    return false;
  } finally {
    lifetime.abort();
    browserHost.releaseScript?.(probe);
  }
}

export const browserHost: Host = {
  coreCount: () => navigator.hardwareConcurrency || ASSUMED_CORES,

  async startWorker(script, listener, lifetime) {
    const { name } = script;
    if (name && blobWorkersBlocked) return startAt(await fileUrl(name), script, listener, lifetime);
    try {
      return await startAt(await blobUrl(script), script, listener, lifetime);
    } catch (error) {
      if (!(error instanceof BobbinError) || error.code !== 'worker-blocked') throw error;
      if (!name) throw (await blobWorkersStart()) ? new BobbinError('worker-crashed', say('syntaxError')) : error;
      const port = await startAt(await fileUrl(name), script, listener, lifetime);
      blobWorkersBlocked = true;
      return port;
    }
  },

  releaseScript(script) {
    const url = blobUrls.get(script);
    if (url) URL.revokeObjectURL(url);
    blobUrls.delete(script);
  },

  resolve: (reference) => resolveAddress(String(reference), globalThis.document?.baseURI ?? location.href),

  save(file, name) {
    const url = URL.createObjectURL(file);
    saveUrl(url, name);
    setTimeout(() => URL.revokeObjectURL(url), DOWNLOAD_URL_LIFETIME_MS);
    return Promise.resolve();
  },
};
