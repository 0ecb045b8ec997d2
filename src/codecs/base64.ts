import { binaryString } from './bytes.js';

export function toBase64(bytes: Uint8Array): string {
  return btoa(binaryString(bytes));
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
