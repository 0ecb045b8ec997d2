/** File systems allow 255 bytes; this leaves room for a counter and an extension. */
const MAX_STEM_BYTES = 200;
const FORBIDDEN = /[\p{Cc}\p{Cs}\p{Bidi_Control}<>:"/\\|?*]+/gu;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** Turns anyone's text into a file name, less its extension, that is safe on every system and inside a zip. */
export function safeFileStem(text: string, fallback = 'file'): string {
  const bytes = new TextEncoder().encode(text.normalize('NFC').replace(FORBIDDEN, '-'));
  // Decoding as a stream leaves out a character that the cut has split.
  const cut = new TextDecoder().decode(bytes.subarray(0, MAX_STEM_BYTES), { stream: true });
  const stem = cut.replace(/\.{2,}/g, '.').replace(/^[\s.-]+|[\s.]+$/g, '');
  return WINDOWS_DEVICE.test(stem) ? `_${stem}` : stem || fallback;
}
