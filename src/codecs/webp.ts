import createDecoder from '@jsquash/webp/codec/dec/webp_dec.js';
import { binaryString, viewOf } from './bytes.js';
import type { Pixels, Size } from './pixels.js';

/** From the header of a lossy, a lossless or an extended file. */
export function webpSize(bytes: Uint8Array): Size | undefined {
  if (bytes.length < 30) return undefined;
  const word = (at: number): number => viewOf(bytes).getUint32(at, true);
  const kind = binaryString(bytes.subarray(12, 16));
  if (kind === 'VP8L') return { width: (word(21) & 0x3fff) + 1, height: ((word(21) >> 14) & 0x3fff) + 1 };
  if (kind === 'VP8X') return { width: (word(24) & 0xffffff) + 1, height: (word(26) >>> 8) + 1 };
  return kind === 'VP8 ' ? { width: word(26) & 0x3fff, height: (word(26) >> 16) & 0x3fff } : undefined;
}

/** Decodes with libwebp. Gives nothing for a file that is damaged or animated. */
export async function readWebp(bytes: Uint8Array<ArrayBuffer>, wasm: WebAssembly.Module): Promise<Pixels | undefined> {
  // The decoder hands over its result as an ImageData, which Node lacks.
  (globalThis as { ImageData?: unknown }).ImageData ??= class {
    constructor(
      readonly data: Uint8ClampedArray,
      readonly width: number,
      readonly height: number,
    ) {}
  };
  const decoder = await createDecoder({
    locateFile: (name) => name,
    instantiateWasm: (imports, done) => void WebAssembly.instantiate(wasm, imports).then(done),
  });
  const image = decoder.decode(bytes);
  return image ? { width: image.width, height: image.height, data: image.data } : undefined;
}
