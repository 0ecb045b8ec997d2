import type { ErrorCode, Warning } from '../../../common/errors.js';
import type { Progress } from '../../../common/progress.js';

export interface DownloadDetail {
  url: string;
  filename: string;
  blob: Blob;
  warnings: Warning[];
}

export interface UploadDetail {
  status: number;
  /** The response, as text. */
  body: string;
}

export interface ErrorDetail {
  code: ErrorCode;
  message: string;
  /** After an upload that the server answered: its HTTP status, and its response as text. */
  status?: number;
  body?: string;
}

/** The events of every element. One that sends others extends this. */
export interface CommonEvents {
  'bobbin-progress': Progress;
  'bobbin-error': ErrorDetail;
}

export interface DownloadEvents extends CommonEvents {
  'bobbin-download': DownloadDetail;
}

export interface UploadEvents extends CommonEvents {
  'bobbin-upload': UploadDetail;
}

/** Gives `addEventListener` the types of an element's own events. */
export type EventListening<Events, Target> = <Type extends keyof Events & string>(
  type: Type,
  listener: (this: Target, event: CustomEvent<Events[Type]>) => unknown,
  options?: boolean | AddEventListenerOptions,
) => void;

/** The event that `Element` sends under the name `Type`. */
export type EventOf<
  Element extends { eventDetails: unknown },
  Type extends keyof Element['eventDetails'],
> = CustomEvent<Element['eventDetails'][Type]>;

/** Sends an event that bubbles out of shadow roots. False means that a listener prevented the default. */
export function send(target: EventTarget, type: string, detail: unknown): boolean {
  const cancelable = type === 'bobbin-download';
  return target.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable }));
}
