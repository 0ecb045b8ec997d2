import type { Chunks } from '../byte-file.js';
import { binaryString } from '../bytes.js';
import { type Decoder, decoderFor } from './decoders.js';

export const UTF8 = 'utf-8';

/** Names that people use and `TextDecoder` does not know. */
const ALIASES: Record<string, string> = {
  macroman: 'macintosh',
  shiftjis: 'shift_jis',
  cp874: 'windows-874',
  cp932: 'shift_jis',
  cp936: 'gbk',
  cp949: 'euc-kr',
  cp950: 'big5',
  utf16: 'utf-16le',
  utf16le: 'utf-16le',
  utf16be: 'utf-16be',
};

/** The standard name for an encoding's label. Throws where there is none. */
export function encodingName(label: string): string {
  return decoderFor(ALIASES[label.toLowerCase().replace(/[\s_-]/g, '')] ?? label).encoding;
}

/** UTF-16 or UTF-32 without a mark shows in its separators, digits and line ends, whose high bytes are zero. */
export function unmarkedUnicode(head: Uint8Array): string | undefined {
  const start = binaryString(head.subarray(0, 256));
  /* eslint-disable no-control-regex -- these are bytes */
  if (/^(?:(?!\0\0)[^]{2}[\0-\x02]\0){2,}$/.test(start)) return 'utf-32le';
  if (/^(?:\0[\0-\x02](?!\0\0)[^]{2}){2,}$/.test(start)) return 'utf-32be';
  /* eslint-enable no-control-regex */
  let little = 0;
  let big = 0;
  for (let at = 0; at + 1 < head.length; at += 2) {
    if (head[at + 1] === 0 && head[at] !== 0) little++;
    if (head[at] === 0 && head[at + 1] !== 0) big++;
  }
  if (Math.max(little, big) <= Math.max(head.length / 24, 4 * Math.min(little, big))) return undefined;
  // A few stray zeros in plain text are no sign of it.
  const isPlainText = /^[\0\t\r\n -~]*$/.test(start) && Math.max(little, big) < head.length / 4;
  if (isPlainText && !/[\t\n,;]\0(?:[^]\0|$)|\0[\t\n,;]\0/.test(start)) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

export function decodeWith(decoder: Decoder, bytes: Uint8Array): string {
  // Unless it streams, Node 20 takes Windows-1252 for Latin-1, and loses € and curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

export function decode(bytes: Uint8Array, encoding: string): string {
  return decodeWith(decoderFor(encoding), bytes);
}

/** The scanners read UTF-8 alone. `edit` sees, and may change, each piece as it is decoded. */
export async function* toUtf8(chunks: Chunks, encoding: string, edit = (text: string): string => text): Chunks {
  const decoder = decoderFor(encoding);
  const encode = (text: string): Uint8Array => new TextEncoder().encode(edit(text));
  for await (const chunk of chunks) yield encode(decoder.decode(chunk, { stream: true }));
  yield encode(decoder.decode());
}
