import { initWasm, Resvg, type ResvgRenderOptions } from '@resvg/resvg-wasm';
import { BobbinError, messageOf } from '../../common/errors.js';
import { unpackEmbedded } from '../../codecs/embedded-file.js';
import { say } from '../phrases.js';
import type { Pixels } from '../../codecs/pixels.js';

type Drawing = InstanceType<typeof Resvg>;

/** The smallest module there is: only a policy makes compiling it fail. */
const EMPTY_MODULE = [0x00, 0x61, 0x73, 0x6d, 0x01, 0x00, 0x00, 0x00];

let started: Promise<void> | undefined;

/** Workers that are handed one compiled module share its machine code, so this is needed once. */
export async function compileWasm(embedded: string): Promise<WebAssembly.Module> {
  if (typeof WebAssembly === 'undefined') throw new BobbinError('worker-blocked', say('wasmMissing'));
  await WebAssembly.compile(new Uint8Array(EMPTY_MODULE)).catch((cause: unknown) => {
    throw new BobbinError('worker-blocked', say('wasmForbidden'), { cause });
  });
  return WebAssembly.compile(await unpackEmbedded(embedded));
}

/** Must have finished before anything is drawn in this thread. */
export function startResvg(wasm: WebAssembly.Module): Promise<void> {
  return (started ??= initWasm(wasm));
}

/** Parses `svg` for `use`, and frees the memory afterwards. */
export function withDrawing<Result>(
  svg: string,
  options: ResvgRenderOptions,
  use: (drawing: Drawing) => Result,
): Result {
  try {
    // Bytes reach the wasm by one copy; a string goes character by character.
    const drawing = new Resvg(new TextEncoder().encode(svg), options);
    const result = use(drawing);
    // Not after a panic, which leaves the drawing borrowed.
    drawing.free();
    return result;
  } catch (cause) {
    throw new BobbinError('corrupt', say('undrawable', { reason: messageOf(cause) }), { cause });
  }
}

/** Unlike everywhere else, the colours of these pixels are multiplied by alpha. */
export function premultipliedPixels(drawing: Drawing): Pixels {
  const image = drawing.render();
  const { width, height, pixels } = image;
  image.free();
  return { width, height, data: new Uint8ClampedArray(pixels.buffer as ArrayBuffer) };
}
