import { throwIfAborted } from '../common/errors.js';
import { unlessAborted } from '../common/signals.js';
import type { Catalog } from '../garment/catalog/catalog.js';
import { lazily } from '../pool/lazily.js';
import { designWorker } from './design-worker.js';

let compiled: Promise<WebAssembly.Module> | undefined;

/** resvg, for `compileWasm`. */
export async function embeddedRasteriser(): Promise<string> {
  return (await lazily(import('deflated:@resvg/resvg-wasm/index_bg.wasm'))).default;
}

/** libwebp's decoder, for `compileWasm`. */
export async function embeddedWebpDecoder(): Promise<string> {
  return (await lazily(import('deflated:@jsquash/webp/codec/dec/webp_dec.wasm'))).default;
}

async function compile(): Promise<WebAssembly.Module> {
  return designWorker.run('compile', await embeddedRasteriser());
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
