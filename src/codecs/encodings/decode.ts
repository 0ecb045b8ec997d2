import type { Chunks } from '../byte-file.js';

export const UTF8 = 'utf-8';

/** Names that people use and `TextDecoder` does not know. */
const ALIASES: Record<string, string> = {
  macroman: 'macintosh',
  shiftjis: 'shift_jis',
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
  return new TextDecoder(ALIASES[label.toLowerCase().replace(/[\s_-]/g, '')] ?? label).encoding;
}

/** UTF-16 without a mark shows in its separators, digits and line ends, whose high byte is zero. */
export function unmarkedUtf16(head: Uint8Array): string | undefined {
  let little = 0;
  let big = 0;
  for (let at = 0; at + 1 < head.length; at += 2) {
    if (head[at + 1] === 0 && head[at] !== 0) little++;
    if (head[at] === 0 && head[at + 1] !== 0) big++;
  }
  if (Math.max(little, big) <= Math.max(head.length / 24, 4 * Math.min(little, big))) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

export function decodeWith(decoder: InstanceType<typeof TextDecoder>, bytes: Uint8Array): string {
  // Unless it streams, Node 20 takes Windows-1252 for Latin-1, and loses € and curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

export function decode(bytes: Uint8Array, encoding: string): string {
  return decodeWith(new TextDecoder(encoding), bytes);
}

/** The scanners read UTF-8 alone. `onText` sees each piece as it is decoded. */
export async function* toUtf8(chunks: Chunks, encoding: string, onText?: (text: string) => void): Chunks {
  const decoder = new TextDecoder(encoding);
  const encode = (text: string): Uint8Array => {
    onText?.(text);
    return new TextEncoder().encode(text);
  };
  for await (const chunk of chunks) yield encode(decoder.decode(chunk, { stream: true }));
  yield encode(decoder.decode());
}
