import { availableParallelism } from 'node:os';
import { pathToFileURL } from 'node:url';
import { type TransferListItem, Worker } from 'node:worker_threads';
import { resolveAddress } from '../common/addresses.js';
import { messageOf, throwIfAborted } from '../common/errors.js';
import type { Host } from '../pool/host.js';
import type { FromWorker } from '../pool/protocol.js';
import { sourceText } from '../pool/worker-script.js';
import { replaceFile } from './replace-file.js';

/** Gives a thread the few globals of a web worker that `expose` uses, so that one script serves both. */
const WEB_WORKER_SCOPE = `{
  const { parentPort } = require('node:worker_threads');
  globalThis.self = globalThis;
  globalThis.postMessage = (message, transfer) => parentPort.postMessage(message, transfer);
  globalThis.addEventListener = (type, listener) => parentPort.addEventListener(type, listener);
  globalThis.close = () => process.exit();
}`;

const URL_SCHEME = /^(https?|file|data|blob):/i;

export const nodeHost: Host = {
  coreCount: availableParallelism,

  async startWorker(script, listener, lifetime) {
    const source = await sourceText(script);
    throwIfAborted(lifetime);
    // The parent's flags, such as --input-type=module or a loader, are not meant for this script.
    const thread = new Worker(`${WEB_WORKER_SCOPE}\n${source}`, { eval: true, execArgv: [] });
    lifetime.addEventListener('abort', () => void thread.terminate(), { once: true });
    thread.on('error', (error) => listener.crash(messageOf(error)));
    thread.on('messageerror', (error) => listener.crash(messageOf(error)));
    thread.on('exit', () => listener.crash());
    return new Promise((resolve) => {
      thread.on('message', (message: FromWorker) => {
        if (message?.type !== 'ready') return listener.message(message);
        resolve({
          post: (outgoing, transfer) => thread.postMessage(outgoing, transfer as TransferListItem[]),
          holdProcess: (hold) => (hold ? thread.ref() : thread.unref()),
        });
      });
    });
  },

  resolve(reference) {
    const text = String(reference);
    return URL_SCHEME.test(text) ? resolveAddress(text, 'file:///') : pathToFileURL(text).href;
  },

  save: replaceFile,
};
