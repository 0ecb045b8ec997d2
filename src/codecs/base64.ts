/** A multiple of three, so that the pieces join without padding, and few enough to pass as arguments. */
const BYTES_A_CALL = 3 * 8192;

export function toBase64(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += BYTES_A_CALL) {
    text += btoa(String.fromCharCode.apply(null, bytes.subarray(at, at + BYTES_A_CALL) as unknown as number[]));
  }
  return text;
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
