import { binaryString } from '../bytes.js';
import { encodingOf, UTF16, UTF8 } from './code-pages.js';
import { decodeWith } from './decode.js';
import { decoderFor } from './decoders.js';

const DOUBLE_BYTE = [932, 936, 949, 950];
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

/** Browsers decode these code pages but encode none, so the table comes from decoding every code. */
function tableEncoder(codepage: number): Encoder {
  const decoder = decoderFor(encodingOf(codepage));
  const codes = new Map<string, number[]>();
  const learn = (...bytes: number[]): boolean => {
    const character = decodeWith(decoder, new Uint8Array(bytes));
    const isCharacter = character.length === 1 && character !== '\uFFFD';
    if (isCharacter && !codes.has(character)) codes.set(character, bytes);
    return isCharacter;
  };
  for (let lead = 0; lead < 256; lead++) {
    if (!learn(lead) && DOUBLE_BYTE.includes(codepage)) for (let trail = 0x40; trail < 256; trail++) learn(lead, trail);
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

/** The bytes of a text in a code page, as characters. */
export function byteString(text: string, encoder: Encoder, maxBytes = Infinity): string {
  const bytes = encoder.encode(text);
  // Cutting the text, and not its bytes, never splits a double-byte character.
  if (bytes.length > maxBytes)
    return byteString(text.slice(0, -Math.ceil((bytes.length - maxBytes) / 2)), encoder, maxBytes);
  return binaryString(bytes);
}

const encoders = new Map<number, Encoder>([
  [UTF8, { kept: wellFormed, encode: (text) => new TextEncoder().encode(text) }],
  [UTF16, { kept: wellFormed, encode: encodeUtf16 }],
]);

/** Throws a RangeError where the platform does not know the code page. */
export function encoderFor(codepage: number): Encoder {
  if (!encoders.has(codepage)) encoders.set(codepage, tableEncoder(codepage));
  return encoders.get(codepage)!;
}
