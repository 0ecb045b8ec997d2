const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const PADDING = 0x3d;

/** As ASCII. `btoa` needs the bytes as a string first, which for a photograph takes longer than this. */
export function base64Bytes(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  const digits = new TextEncoder().encode(DIGITS);
  const text = new Uint8Array(4 * Math.ceil(bytes.length / 3));
  for (let from = 0, to = 0; from < bytes.length; from += 3, to += 4) {
    const word = (bytes[from]! << 16) | ((bytes[from + 1] ?? 0) << 8) | (bytes[from + 2] ?? 0);
    text[to] = digits[word >> 18]!;
    text[to + 1] = digits[(word >> 12) & 63]!;
    text[to + 2] = digits[(word >> 6) & 63]!;
    text[to + 3] = digits[word & 63]!;
  }
  return text.fill(PADDING, text.length - ((3 - (bytes.length % 3)) % 3));
}

export function toBase64(bytes: Uint8Array): string {
  return new TextDecoder().decode(base64Bytes(bytes));
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
