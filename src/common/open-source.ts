import { nameInAddress } from './addresses.js';
import { BobbinError, messageOf, throwIfAborted } from './errors.js';
import { say } from './fetch-phrases.js';
import type { CallOptions } from './progress.js';
import { together } from './signals.js';
import { unlessStalled } from './timers.js';

/** A source as a worker takes it: the bytes, or an absolute URL (in Node, also a `file:` one). */
export type JobSource = Blob | string;

export interface NamedBlob {
  name: string;
  blob: Blob;
}

export interface OpenOptions extends CallOptions {
  /** A larger file is `too-large`, as soon as that is known. */
  maxBytes?: number;
  /** Is told the address that a redirect led to. */
  onRedirect?: (url: string) => void;
}

/** The part of `node:fs/promises` used here, since cores are checked without Node's types. */
interface FileSystem {
  stat(url: URL): Promise<{ size: number }>;
  readFile(url: URL): Promise<Uint8Array<ArrayBuffer>>;
}

/** The source's file name for a message, or an empty string for bare bytes. */
export function sourceName(source: JobSource): string {
  return typeof source === 'string' ? nameInAddress(source) : ((source as Partial<File>).name ?? '');
}

/** A file as it arrived. */
interface Pieces {
  chunks: Uint8Array<ArrayBuffer>[];
  type?: string;
}

export async function openSource(source: JobSource, options: OpenOptions = {}): Promise<Blob> {
  const opened = await open(source, options);
  return 'chunks' in opened ? new Blob(opened.chunks, { type: opened.type }) : opened;
}

/** Spares a small download the way through a Blob, which in a browser is a round trip to another process. */
export async function openBytes(source: JobSource, options: OpenOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
  const opened = await open(source, options);
  const only = 'chunks' in opened && opened.chunks.length === 1 && opened.chunks[0];
  return new Uint8Array(only || (await ('chunks' in opened ? new Blob(opened.chunks) : opened).arrayBuffer()));
}

async function open(source: JobSource, options: OpenOptions): Promise<Blob | Pieces> {
  const name = sourceName(source);
  const checkSize = (size: number): void => {
    const { maxBytes = Infinity } = options;
    if (size > maxBytes)
      throw new BobbinError('too-large', say('fileTooLarge', { name: name || '…', limit: maxBytes }));
  };
  if (typeof source !== 'string') {
    checkSize(source.size);
    return source;
  }
  const url = new URL(source);
  const files = url.protocol === 'file:' ? nodeFileSystem() : undefined;
  return files ? readLocal(files, url, name, checkSize) : download(url, name, checkSize, options);
}

function nodeFileSystem(): FileSystem | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?(id: string): unknown } };
  return process?.getBuiltinModule?.('node:fs/promises') as FileSystem | undefined;
}

async function readLocal(
  files: FileSystem,
  url: URL,
  name: string,
  checkSize: (size: number) => void,
): Promise<Pieces> {
  const unreadable = (cause: unknown): never => {
    throw new BobbinError('network', say('unreadablePath', { name, reason: messageOf(cause) }), { cause });
  };
  checkSize((await files.stat(url).catch(unreadable)).size);
  return { chunks: [await files.readFile(url).catch(unreadable)] };
}

async function download(
  url: URL,
  name: string,
  checkSize: (size: number) => void,
  { signal: outer, onProgress, onRedirect }: OpenOptions,
): Promise<Pieces> {
  return together(outer, async (signal) => {
    const answer = fetch(url, { signal }).catch((cause: unknown) => {
      throwIfAborted(signal);
      // A browser does not tell a script whether CORS or the connection failed.
      const ownOrigin = (globalThis as { origin?: string }).origin ?? url.origin;
      const phrase = say(ownOrigin === url.origin ? 'unreachable' : 'unreachableOrigin', { name, origin: url.origin });
      throw new BobbinError('network', phrase, { cause });
    });
    const response = await unlessStalled(answer, name);
    if (response.redirected) onRedirect?.(response.url);
    const reader = response.body?.getReader();
    if (!response.ok) throw new BobbinError('network', say('httpStatus', { name, status: String(response.status) }));
    const declared = Number(response.headers.get('content-length')) || 0;
    checkSize(declared);
    const chunks: Uint8Array<ArrayBuffer>[] = [];
    let done = 0;
    while (reader) {
      const next = reader.read().catch((cause: unknown) => {
        throwIfAborted(signal);
        throw new BobbinError('network', say('interrupted', { name }), { cause });
      });
      const { value } = await unlessStalled(next, name);
      if (!value) break;
      chunks.push(value);
      checkSize((done += value.length));
      // The declared length is that of the compressed body, where there is one at all.
      onProgress?.({ done, total: Math.max(declared, done) });
    }
    return { chunks, type: response.headers.get('content-type') ?? '' };
  });
}
