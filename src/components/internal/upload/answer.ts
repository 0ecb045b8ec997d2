import { BobbinError } from '../../../common/errors.js';
import type { Phrase } from '../../../common/phrase.js';
import type { UploadDetail } from '../element/events.js';
import { say } from './post-phrases.js';

const LONGEST_REASON = 300;
const PASSWORD_FIELD = /<input\b[^>]*\stype\s*=\s*["']?password/i;
const UNSEEN = /<!--[^]*?-->|<(script|template)\b[^]*?<\/\1>/gi;

/** An upload that the server answered, and did not take. */
export class UploadError extends BobbinError {
  readonly status: number;
  readonly body: string;

  constructor(
    phrase: Phrase,
    readonly answer: UploadDetail,
  ) {
    super('network', phrase);
    ({ status: this.status, body: this.body } = answer);
  }
}

/** Frameworks nest their message in several ways: `{ error: { message } }`, `{ detail: [{ msg }] }`. */
function messageIn(json: unknown, depth = 0): string | undefined {
  if (typeof json === 'string') return json;
  if (!json || typeof json !== 'object' || depth > 3) return undefined;
  const { message, detail, error, msg, errors } = json as Record<string, unknown>;
  const parts = Array.isArray(json) ? (json as unknown[]) : [message, detail, error, msg, errors];
  return parts.map((part) => messageIn(part, depth + 1)).find(Boolean);
}

/** The server's own words, from JSON or a short plain answer. A whole error page has none that can be picked out. */
function reasonIn(body: string, type: string): string | undefined {
  try {
    const message = messageIn(JSON.parse(body))?.trim();
    return message && message.length > LONGEST_REASON ? `${message.slice(0, LONGEST_REASON)}…` : message;
  } catch {
    const isPage = /^\s*<(!doctype|html|\?xml)/i.test(body) || (!type.includes('plain') && /<\/\w+>/.test(body));
    return isPage || body.length > LONGEST_REASON ? undefined : body.trim();
  }
}

/** An address without what servers redirect to tidy it: the scheme, `www.` and a trailing slash. */
function essenceOf({ hostname, pathname, search }: URL): string {
  return hostname.replace(/^www\./, '') + pathname.replace(/\/+$/, '') + search;
}

/** Why an answer means that the upload failed. A browser follows a redirect with a GET, and without the data. */
export function faultIn(request: XMLHttpRequest, action: URL): Phrase | undefined {
  const { status, responseText: body, responseURL } = request;
  const end = new URL(responseURL || action);
  const isRedirected = end.href !== action.href.replace(/#.*/, '');
  if (isRedirected && PASSWORD_FIELD.test(body.replace(UNSEEN, ''))) return say('uploadLogin');
  if (status < 200 || status >= 300) {
    const reason = reasonIn(body, request.getResponseHeader('content-type') ?? '');
    return say(reason ? 'uploadReason' : 'uploadRefused', { status: String(status), reason: reason ?? '' });
  }
  return isRedirected && essenceOf(end) === essenceOf(action) ? say('uploadMoved', { address: end.href }) : undefined;
}
