import type { Pixels } from '../codecs/pixels.js';
import { throwIfAborted } from '../common/errors.js';
import { unlessAborted } from '../common/signals.js';
import type { Catalog } from '../garment/catalog/catalog.js';
import type { Box } from '../graphics/geometry/box.js';
import type { FontFiles } from '../graphics/text/fonts.js';
import { lazily } from '../pool/lazily.js';
import { designWorker } from './design-worker.js';

let compiled: Promise<WebAssembly.Module> | undefined;

async function compile(): Promise<WebAssembly.Module> {
  const { default: embedded } = await lazily(import('deflated:@resvg/resvg-wasm/index_bg.wasm'));
  return designWorker.run('compile', embedded);
}

/** resvg, fetched and compiled once for all workers. */
export function rasteriserWasm(signal?: AbortSignal): Promise<WebAssembly.Module> {
  throwIfAborted(signal);
  compiled ??= compile().catch((error: unknown) => {
    compiled = undefined;
    throw error;
  });
  return unlessAborted(compiled, signal);
}

/** Starts on the wasm ahead of its need, if the catalogue has any view. A failure is reported to whoever needs it. */
export function warmRasteriserFor({ products }: Catalog): void {
  if (products.some(({ views }) => views.length > 0)) rasteriserWasm().catch(() => undefined);
}

export interface DrawToPixelsOptions {
  /** The result fits a square of this many pixels. A PNG or JPEG is never enlarged. */
  longestSide: number;
  /** The part to draw, in the root's user units or the picture's pixels. */
  region?: Box;
  background?: 'white';
  /** Without them, text is left out. */
  fonts?: FontFiles;
  signal?: AbortSignal;
}

/** Draws the text of an SVG, or a PNG or JPEG, in a worker. */
export async function drawToPixels(image: string | Blob, { signal, ...options }: DrawToPixelsOptions): Promise<Pixels> {
  return designWorker.run('image', { ...options, image, wasm: await rasteriserWasm(signal) }, { signal });
}
