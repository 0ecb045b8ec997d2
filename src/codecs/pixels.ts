/** Rows of red, green, blue and alpha bytes. The colours are not multiplied by alpha. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8ClampedArray<ArrayBuffer>;
}

export interface Size {
  width: number;
  height: number;
}

export const OPAQUE = 255;

/** `size` scaled by `scale`, in whole pixels. */
export function scaledSize({ width, height }: Size, scale: number): Size {
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}

/** The same memory, a number a pixel: red is its lowest byte and alpha its highest. */
export function wordsOf({ data }: Pixels): Int32Array {
  return new Int32Array(data.buffer, data.byteOffset, data.length / 4);
}

export function divideByAlpha({ data }: Pixels): void {
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3]!;
    if (alpha === OPAQUE || alpha === 0) continue;
    for (let channel = at; channel < at + 3; channel++) data[channel] = (data[channel]! * OPAQUE) / alpha;
  }
}

export function layOnWhite({ data }: Pixels): void {
  for (let at = 0; at < data.length; at += 4) {
    const share = data[at + 3]! / OPAQUE;
    if (share === 1) continue;
    for (let channel = at; channel < at + 3; channel++) data[channel] = OPAQUE - (OPAQUE - data[channel]!) * share;
    data[at + 3] = OPAQUE;
  }
}

export function everyAlphaIs({ data }: Pixels, alpha: number): boolean {
  for (let at = 3; at < data.length; at += 4) if (data[at] !== alpha) return false;
  return true;
}
