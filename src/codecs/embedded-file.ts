import { fromBase64 } from './base64.js';

/** The bytes of a `deflated:` module. */
export function unpackEmbedded(base64: string): Promise<ArrayBuffer> {
  const deflated = fromBase64(base64);
  return new Response(new Blob([deflated]).stream().pipeThrough(new DecompressionStream('deflate-raw'))).arrayBuffer();
}
