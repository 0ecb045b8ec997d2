import { unpackEmbedded } from '../codecs/embedded-file.js';
import { BobbinError } from '../common/errors.js';
import { say } from './phrases.js';

/** The smallest module there is: only a policy makes compiling it fail. */
const EMPTY_MODULE = [0x00, 0x61, 0x73, 0x6d, 0x01, 0x00, 0x00, 0x00];

/** Compiles a `deflated:` module. Workers that are handed the result share its machine code. */
export async function compileWasm(embedded: string | Blob): Promise<WebAssembly.Module> {
  if (typeof WebAssembly === 'undefined') throw new BobbinError('worker-blocked', say('wasmMissing'));
  await WebAssembly.compile(new Uint8Array(EMPTY_MODULE)).catch((cause: unknown) => {
    throw new BobbinError('worker-blocked', say('wasmForbidden'), { cause });
  });
  return WebAssembly.compile(await unpackEmbedded(typeof embedded === 'string' ? embedded : await embedded.text()));
}
