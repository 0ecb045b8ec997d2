import { REVERSED_POLYNOMIAL } from './crc32.js';

/** Bits are reversed, so the top one stands for x⁰. */
const X_TO_THE_8TH = 0x00800000;

function multiply(a: number, b: number): number {
  let product = 0;
  for (; a !== 0; a <<= 1) {
    if (a >>> 31) product ^= b;
    b = b & 1 ? (b >>> 1) ^ REVERSED_POLYNOMIAL : b >>> 1;
  }
  return product;
}

/** The CRC-32 of two runs of bytes end to end: the first's, times x to the power of the second's bits, plus the second's. */
export function combineCrc(first: number, second: number, secondSize: number): number {
  for (let size = secondSize, power = X_TO_THE_8TH; size > 0 && first !== 0; size = Math.floor(size / 2)) {
    if (size % 2) first = multiply(power, first);
    power = multiply(power, power);
  }
  return (first ^ second) >>> 0;
}
