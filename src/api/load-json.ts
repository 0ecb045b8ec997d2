import { BobbinError, messageOf } from '../common/errors.js';
import { decodeByMark } from '../codecs/encodings/byte-order-mark.js';
import { openSource, sourceName } from '../common/open-source.js';
import { say } from '../common/file-phrases.js';
import { host } from '../pool/host.js';
import { toJobSource } from './source.js';

const MAX_JSON_BYTES = 20_000_000;
const JSON_TEXT = /^\s*[{[]/;

/** A catalogue or schema: the object, its JSON, or where to find that. */
export type JsonSource<Shape extends object = object> = Shape | string | URL | Blob;

export interface LoadedJson {
  value: unknown;
  /** What URLs inside the value resolve against. */
  base: string;
}

/** `label` names the setting in a message, where the JSON has no file name. */
export async function loadJson(source: JsonSource, label: string, signal?: AbortSignal): Promise<LoadedJson> {
  if (typeof source === 'string' && JSON_TEXT.test(source))
    return { value: parse(source, label), base: host.resolve('./') };
  if (typeof source !== 'string' && !(source instanceof URL || source instanceof Blob)) {
    return { value: source, base: host.resolve('./') };
  }
  const located = toJobSource(source);
  let redirected: string | undefined;
  const blob = await openSource(located, { signal, maxBytes: MAX_JSON_BYTES, onRedirect: (url) => (redirected = url) });
  const name = sourceName(located) || label;
  const text = decodeByMark(new Uint8Array(await blob.arrayBuffer()));
  if (text === undefined) throw new BobbinError('invalid-config', say('notUnicode', { name }));
  const hasFolder = typeof located === 'string' && !/^(data|blob):/.test(located);
  return { value: parse(text, name), base: hasFolder ? (redirected ?? located) : host.resolve('./') };
}

function parse(text: string, name: string): unknown {
  try {
    return JSON.parse(text.trim());
  } catch (cause) {
    const phrase = /^\s*</.test(text) ? 'pageInPlaceOfJson' : 'badJson';
    throw new BobbinError('invalid-config', say(phrase, { name, reason: messageOf(cause) }), { cause });
  }
}
