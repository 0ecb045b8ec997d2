import { crc32 } from '../../codecs/zip/crc32.js';

/** The CRC-32 of a text's UTF-8, as eight hex digits. `crypto.subtle` is missing on pages without HTTPS. */
export function checksum(text: string): string {
  return crc32(new TextEncoder().encode(text)).toString(16).padStart(8, '0');
}
