import { binaryString, joinBytes, viewOf } from '../bytes.js';
import { DOS_HALVES } from './upper-halves.js';

/** The part of `TextDecoder` that the kit uses. */
export interface Decoder {
  encoding: string;
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

const REPLACEMENT = 0xfffd;

function utf32Decoder(encoding: string, fatal = false): Decoder {
  let rest = new Uint8Array();
  let isFirst = true;
  return {
    encoding,
    decode(bytes = new Uint8Array(), options) {
      const all = joinBytes([rest, bytes]);
      const view = viewOf(all);
      rest = all.subarray(all.length & ~3);
      const characters = Array.from({ length: (all.length + (options?.stream ? 0 : 3)) >> 2 }, (_, index) => {
        const code = 4 * index + 4 > all.length ? Infinity : view.getUint32(4 * index, encoding.endsWith('le'));
        const isValid = code <= 0x10ffff && code >> 11 !== 0x1b;
        if (!isValid && fatal) throw new TypeError('The text is not UTF-32.');
        return String.fromCodePoint(isValid ? code : REPLACEMENT);
      });
      if (isFirst && characters[0] === '\ufeff') characters[0] = '';
      isFirst &&= characters.length === 0;
      return characters.join('');
    },
  };
}

/** Windows-1258 writes most tones as marks of their own, which people and fonts expect joined to their letters. */
function vietnameseDecoder(decoder: Decoder): Decoder {
  let held = '';
  return {
    encoding: decoder.encoding,
    decode(bytes, options) {
      const text = (held + decoder.decode(bytes, options)).normalize();
      held = options?.stream ? text.slice(-1) : '';
      return text.slice(0, text.length - held.length);
    },
  };
}

export function tableDecoder(encoding: string, upperHalf: string): Decoder {
  const decode = (bytes: Uint8Array = new Uint8Array()): string =>
    binaryString(bytes).replace(/[\x80-\xff]/g, (byte) => upperHalf[byte.charCodeAt(0) - 0x80]!);
  return { encoding, decode };
}

/** A `TextDecoder`, or one of the kit's own for UTF-32 and the DOS code pages. Throws for an unknown label. */
export function decoderFor(label: string, options: { fatal?: boolean } = {}): Decoder {
  const [, order = 'le'] = /^utf-?32-?([lb]e)?$/i.exec(label) ?? [undefined, ''];
  if (order) return utf32Decoder(`utf-32${order.toLowerCase()}`, options.fatal);
  const codePage = Number(/^(?:ibm|cp|dos|oem)[-_ ]?(\d+)$/i.exec(label)?.[1]);
  if (DOS_HALVES[codePage]) return tableDecoder(`ibm${codePage}`, DOS_HALVES[codePage]);
  const decoder = new TextDecoder(label, options);
  return decoder.encoding === 'windows-1258' ? vietnameseDecoder(decoder) : decoder;
}
