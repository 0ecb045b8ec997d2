import { resolveAddress } from '../../../common/addresses.js';
import { abortedError, BobbinError, throwIfAborted } from '../../../common/errors.js';
import { STALL_MS, startTimer } from '../../../common/timers.js';
import type { UploadDetail } from '../element/events.js';
import { say } from './post-phrases.js';
import type { JobOptions } from '../jobs/job-controller.js';
import { faultIn, UploadError } from './answer.js';

/** An edit is sent once the visitor has left the element alone for this long. */
const QUIET_MS = 1500;

export interface UploadSettings {
  action?: string;
  name?: string;
  headers?: string | Record<string, string>;
  withForm: boolean;
  withCredentials: boolean;
}

function setHeaders(request: XMLHttpRequest, given: UploadSettings['headers']): void {
  try {
    const headers = new Headers(typeof given === 'string' ? (JSON.parse(given || '{}') as HeadersInit) : (given ?? {}));
    // The browser's own names the boundary between the fields.
    headers.delete('content-type');
    headers.forEach((value, name) => request.setRequestHeader(name, value));
  } catch (cause) {
    throw new BobbinError('invalid-config', say('badHeaders', { example: '{"X-CSRF-Token": "…"}' }), { cause });
  }
}

export function untilQuiet(host: HTMLElement, signal: AbortSignal): Promise<unknown> {
  const listening = new AbortController();
  signal.addEventListener('abort', () => listening.abort());
  return new Promise((resolve) => {
    let stop = startTimer(QUIET_MS, resolve);
    const waitOn = (): void => {
      stop();
      stop = startTimer(QUIET_MS, resolve);
    };
    for (const type of ['keydown', 'pointerdown'])
      host.addEventListener(type, waitOn, { signal: listening.signal, capture: true });
  }).finally(() => listening.abort());
}

/** Not `fetch`, which reports no progress of an upload. */
export function post(
  data: FormData,
  settings: UploadSettings,
  { signal, onProgress }: JobOptions,
): Promise<UploadDetail> {
  let stopTimer = (): void => undefined;
  return new Promise<UploadDetail>((resolve, reject) => {
    throwIfAborted(signal);
    const action = new URL(resolveAddress(settings.action!, document.baseURI));
    const request = new XMLHttpRequest();
    const watch = (): void => {
      stopTimer();
      stopTimer = startTimer(STALL_MS, () => {
        reject(new BobbinError('timeout', say('uploadStalled')));
        request.abort();
      });
    };
    request.upload.onprogress = ({ loaded, total }) => {
      watch();
      onProgress({ done: loaded, total });
    };
    request.onprogress = watch;
    request.onerror = () => reject(new BobbinError('network', say('uploadFailed')));
    request.onabort = () => reject(abortedError(signal));
    request.onload = () => {
      const answer = { status: request.status, body: request.responseText };
      const fault = faultIn(request, action);
      if (fault) reject(new UploadError(fault, answer));
      else resolve(answer);
    };
    signal.addEventListener('abort', () => request.abort());
    request.open('POST', action);
    request.withCredentials = settings.withCredentials;
    setHeaders(request, settings.headers);
    watch();
    request.send(data);
  }).finally(() => stopTimer());
}
