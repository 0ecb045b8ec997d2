import { BobbinError } from '../../common/errors.js';
import { say } from '../rare-phrases.js';
import { decodeWith } from './decode.js';
import { type Decoder, decoderFor, tableDecoder } from './decoders.js';
import { DOS_HALVES, RARE_HALVES } from './upper-halves.js';

export const UTF8 = 65_001;
export const UTF16 = 1200;
export const WESTERN = 1252;
const ISO_8859 = 28_590;
const LABELS: Record<number, string> = {
  367: 'ascii',
  866: 'ibm866',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  10_000: 'macintosh',
  10_007: 'x-mac-cyrillic',
  20_866: 'koi8-r',
  21_866: 'koi8-u',
  32_768: 'macintosh',
  32_769: 'windows-1252',
  65_001: 'utf-8',
};

const decoders = new Map<number, Decoder>();

/** The code page's name for a `TextDecoder`. */
export function encodingOf(codePage: number): string {
  if (DOS_HALVES[codePage]) return `ibm${codePage}`;
  return LABELS[codePage] ?? (codePage > ISO_8859 ? `iso-8859-${codePage - ISO_8859}` : `windows-${codePage}`);
}

function decoderOf(codePage: number): Decoder {
  if (RARE_HALVES[codePage]) return tableDecoder(String(codePage), RARE_HALVES[codePage]);
  try {
    if (!decoders.has(codePage)) decoders.set(codePage, decoderFor(encodingOf(codePage)));
    return decoders.get(codePage)!;
  } catch (cause) {
    throw new BobbinError('unsupported-format', say('unknownCodePage', { codePage: String(codePage) }), { cause });
  }
}

/** Decodes by a Windows code page number. The platform has nearly all that SheetJS's own 200 KB of tables do. */
export function decodeCodePage(codePage: number, data: ArrayLike<number> | string): string {
  const bytes = typeof data === 'string' ? Uint8Array.from(data, (character) => character.charCodeAt(0)) : data;
  let text = '';
  if (codePage === UTF16) {
    for (let at = 0; at + 1 < bytes.length; at += 2) text += String.fromCharCode(bytes[at]! | (bytes[at + 1]! << 8));
    return text;
  }

  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at]!;
    if (byte < 0x80) text += String.fromCharCode(byte);
    else return decodeWith(decoderOf(codePage), Uint8Array.from(bytes));
  }
  return text;
}

/** The code page number for an encoding's standard name. */
export function codePageOf(encoding: string | undefined): number | undefined {
  const [, windows, iso] = /^(?:windows-|ibm)(\d+)|^iso-8859-(\d+)/.exec(encoding ?? '') ?? [];
  if (windows ?? iso) return windows ? Number(windows) : ISO_8859 + Number(iso);
  return Number(Object.entries(LABELS).find(([, label]) => label === encoding)?.[0]) || undefined;
}
