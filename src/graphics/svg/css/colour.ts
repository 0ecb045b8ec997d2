import namedColours from 'color-name';
import { numbersIn } from './length.js';

export type Rgb = readonly [number, number, number];

/** Reads hex, `rgb()` and named colours, which is how editors write them. */
export function parseColour(text: string): Rgb | undefined {
  const value = text.trim().toLowerCase();
  if (Object.hasOwn(namedColours, value)) return namedColours[value as keyof typeof namedColours];
  const hex = /^#([\da-f]{3,8})\b/.exec(value)?.[1];
  if (hex) {
    const digits = hex.length < 6 ? hex.replace(/./g, '$&$&') : hex;
    const channel = (at: number): number => Number.parseInt(digits.slice(at, at + 2), 16);
    return [channel(0), channel(2), channel(4)];
  }
  if (!value.startsWith('rgb')) return undefined;
  const [red = 0, green = 0, blue = 0] = numbersIn(value);
  const scale = /^[^,]*?\d%/.test(value) ? 2.55 : 1;
  return [red * scale, green * scale, blue * scale];
}

/** A trip through PDF rounds each channel. */
export function isSameColour(a: Rgb | undefined, b: Rgb | undefined): boolean {
  if (!a || !b) return a === b;
  return Math.abs(a[0] - b[0]) < 2 && Math.abs(a[1] - b[1]) < 2 && Math.abs(a[2] - b[2]) < 2;
}
