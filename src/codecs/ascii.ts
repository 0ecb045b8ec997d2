export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
export const BANG = 0x21;
export const QUOTE = 0x22;
export const AMPERSAND = 0x26;
export const APOSTROPHE = 0x27;
export const COMMA = 0x2c;
export const MINUS = 0x2d;
export const POINT = 0x2e;
export const SLASH = 0x2f;
export const ZERO = 0x30;
export const COLON = 0x3a;
export const SEMICOLON = 0x3b;
export const LESS = 0x3c;
export const EQUALS = 0x3d;
export const GREATER = 0x3e;
export const QUESTION = 0x3f;
export const UPPER_A = 0x41;
export const BACKSLASH = 0x5c;
export const UNDERSCORE = 0x5f;
export const LOWER_X = 0x78;
export const FIRST_NON_ASCII = 0x80;

/** A whole number of this many digits is exact in a double, and so is its quotient by one of these, once rounded. */
export const EXACT_DIGITS = 15;
export const POWERS_OF_TEN = /* @__PURE__ */ Float64Array.from({ length: EXACT_DIGITS + 1 }, (_, power) =>
  Number(`1e${power}`),
);

/** Four characters as one little-endian word, so that one comparison matches them all. */
export function word(text: string): number {
  return [...text].reduce((sum, character, index) => sum | (character.charCodeAt(0) << (8 * index)), 0);
}

export function isDigit(byte: number): boolean {
  return (byte - ZERO) >>> 0 < 10;
}

/** How many more bytes than UTF-16 units a byte of UTF-8 above 127 stands for. */
export function surplusOf(byte: number): number {
  if (byte < 0xc0) return 1;
  return byte < 0xf0 ? 0 : -1;
}
