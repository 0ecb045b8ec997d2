import { initWasm, Resvg, type ResvgRenderOptions } from '@resvg/resvg-wasm';
import type { Pixels } from '../../codecs/pixels.js';
import { BobbinError, messageOf } from '../../common/errors.js';
import { say } from '../phrases.js';

type Drawing = InstanceType<typeof Resvg>;

let started: Promise<void> | undefined;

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
