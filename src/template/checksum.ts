const POLYNOMIAL = 0xedb88320;

const TABLE = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? POLYNOMIAL ^ (value >>> 1) : value >>> 1;
  return value;
});

/** The CRC-32 of a text's UTF-8, as eight hex digits. `crypto.subtle` is missing on pages without HTTPS. */
export function checksum(text: string): string {
  const crc = new TextEncoder().encode(text).reduce((sum, byte) => (TABLE[(sum ^ byte) & 255] ?? 0) ^ (sum >>> 8), -1);
  return (~crc >>> 0).toString(16).padStart(8, '0');
}
