import { BobbinError } from '../../common/errors.js';
import { say } from '../../sheet/formats/writing/phrases.js';

export const UTF8 = 65_001;
export const UTF16 = 1200;
export const WESTERN = 1252;

const DOUBLE_BYTE: Record<number, string> = { 932: 'shift_jis', 936: 'gbk', 949: 'euc-kr', 950: 'big5' };
const SINGLE_BYTE: Record<number, string> = { 866: 'ibm866', 10_000: 'macintosh', 20_866: 'koi8-r', 21_866: 'koi8-u' };
const ISO_8859 = 28_590;
const QUESTION_MARK = 0x3f;

/** Turns text into bytes. A character that it lacks becomes `?`. */
export interface Encoder {
  /** The text as it will read back. */
  kept: (text: string) => string;
  encode: (text: string) => Uint8Array<ArrayBuffer>;
}

const wellFormed = (text: string): string => text.replace(/\p{Cs}/gu, '\uFFFD');

function encodeUtf16(text: string): Uint8Array<ArrayBuffer> {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) view.setUint16(index * 2, text.charCodeAt(index), true);
  return new Uint8Array(view.buffer);
}

/** The code page's name for a `TextDecoder`. */
export function encodingOf(codepage: number): string {
  if (codepage === UTF8) return 'utf-8';
  const label = codepage > ISO_8859 ? `iso-8859-${codepage - ISO_8859}` : `windows-${codepage}`;
  return DOUBLE_BYTE[codepage] ?? SINGLE_BYTE[codepage] ?? label;
}

function decoderOf(codepage: number): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(encodingOf(codepage));
  } catch (cause) {
    throw new BobbinError('invalid-config', say('badOption', { name: 'codepage', value: String(codepage) }), { cause });
  }
}

/** Browsers decode these code pages but encode none, so the table comes from decoding every code. */
function tableEncoder(codepage: number): Encoder {
  const decoder = decoderOf(codepage);
  const codes = new Map<string, number[]>();
  const learn = (...bytes: number[]): boolean => {
    // Unless it streams, Node 20 takes Windows-1252 for Latin-1.
    const character = decoder.decode(new Uint8Array(bytes), { stream: true }) + decoder.decode();
    const isCharacter = character.length === 1 && character !== '\uFFFD';
    if (isCharacter && !codes.has(character)) codes.set(character, bytes);
    return isCharacter;
  };
  for (let lead = 0; lead < 256; lead++) {
    if (!learn(lead) && DOUBLE_BYTE[codepage]) for (let trail = 0x40; trail < 256; trail++) learn(lead, trail);
  }
  return {
    kept: (text) => text.replace(/[^ -~]/gu, (character) => (codes.has(character) ? character : '?')),
    encode(text) {
      const bytes = new Uint8Array(text.length * 2);
      let length = 0;
      for (const character of text) for (const byte of codes.get(character) ?? [QUESTION_MARK]) bytes[length++] = byte;
      return bytes.subarray(0, length);
    },
  };
}

const encoders = new Map<number, Encoder>([
  [UTF8, { kept: wellFormed, encode: (text) => new TextEncoder().encode(text) }],
  [UTF16, { kept: wellFormed, encode: encodeUtf16 }],
]);

export function encoderFor(codepage: number): Encoder {
  if (!encoders.has(codepage)) encoders.set(codepage, tableEncoder(codepage));
  return encoders.get(codepage)!;
}
