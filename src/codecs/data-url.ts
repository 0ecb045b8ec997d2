import { fromBase64, toBase64 } from './base64.js';

/** What a `data:` address holds. Any other address, or a damaged one, gives nothing. */
export function dataUrlBytes(address: string): Uint8Array<ArrayBuffer> | undefined {
  const comma = address.indexOf(',');
  if (comma < 0 || !/^data:/i.test(address)) return undefined;
  const content = address.slice(comma + 1);
  try {
    const unescaped = content.includes('%') ? content.replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent) : content;
    return /;\s*base64\s*$/i.test(address.slice(0, comma))
      ? fromBase64(unescaped)
      : new TextEncoder().encode(unescaped);
  } catch {
    return undefined;
  }
}

export function dataUrl(type: string, bytes: Uint8Array): string {
  return `data:${type};base64,${toBase64(bytes)}`;
}
