import { markedEncoding } from '../../../codecs/encodings/byte-order-mark.js';
import { BobbinError } from '../../../common/errors.js';
import type { JobSource } from '../../../common/open-source.js';
import type { CallOptions } from '../../../common/progress.js';
import type { SvgElement } from './dom.js';
import { SVG_LIMITS } from './limits.js';
import { type Bytes, loadBytes, type NamedBytes } from './load-bytes.js';
import { parseSvg } from './parse.js';
import { say } from '../phrases.js';

export async function loadSvg(source: JobSource, options?: CallOptions): Promise<SvgElement> {
  return readSvg(await loadBytes(source, options));
}

/** Reads an SVG or SVGZ in whatever encoding it marks or declares. */
export async function readSvg({ name, bytes }: NamedBytes): Promise<SvgElement> {
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
  return parseSvg(decodeXml({ name, bytes: isGzip ? await gunzip({ name, bytes }) : bytes }), name);
}

export function decodeXml({ name, bytes }: NamedBytes): string {
  const encoding = encodingOf(bytes);
  try {
    // As a stream, since Node 20 otherwise takes Windows-1252 for Latin-1, and so that a cut inside a character is
    // reported as the cut that it is.
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true });
  } catch (cause) {
    const start = new TextDecoder().decode(bytes.subarray(0, 4096));
    // Let the parser say what a file is that is no SVG anyway.
    if (!/^\s*</.test(start) || /<html/i.test(start)) return start;
    throw new BobbinError('corrupt', say('badEncoding', { name, encoding }), { cause });
  }
}

function encodingOf(bytes: Bytes): string {
  const marked = markedEncoding(bytes);
  if (marked) return marked;
  if (bytes[0] && bytes[1] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[1]) return 'utf-16be';
  const head = new TextDecoder().decode(bytes.subarray(0, 200));
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(head)?.[1];
  // A declaration that could be read a byte at a time is not in UTF-16, whatever it says: the file was converted.
  return declared && !/^utf-?16/i.test(declared) ? declared : 'UTF-8';
}

async function gunzip({ name, bytes }: NamedBytes): Promise<Bytes> {
  const reader = new Blob([bytes]).stream().pipeThrough<Bytes>(new DecompressionStream('gzip')).getReader();
  const chunks: Bytes[] = [];
  for (let size = 0; size <= SVG_LIMITS.bytes;) {
    const { value } = await reader.read().catch((cause: unknown) => {
      throw new BobbinError('corrupt', say('badGzip', { name }), { cause });
    });
    if (!value) return new Uint8Array(await new Blob(chunks).arrayBuffer());
    chunks.push(value);
    size += value.length;
  }
  await reader.cancel();
  throw new BobbinError('too-large', say('unpackedLimit', { name, limit: SVG_LIMITS.bytes }));
}
