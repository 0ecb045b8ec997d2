import { unpackEmbedded } from '../codecs/embedded-file.js';
import type { FontFiles } from '../graphics/text/fonts.js';
import type { NamedBlob } from '../common/open-source.js';
import { lazily } from '../pool/lazily.js';
import { fetchNamed, loadOnce } from './shared-load.js';

let fallback: Promise<NamedBlob> | undefined;

/** Arimo has Arial's widths, and covers Latin, Greek, Cyrillic and Hebrew. */
async function loadFallback(): Promise<NamedBlob> {
  const embedded = await lazily(import('deflated:@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf'));
  fallback ??= unpackEmbedded(embedded.default).then((bytes) => ({ name: 'Arimo', blob: new Blob([bytes]) }));
  return fallback;
}

/** HarfBuzz, for `compileWasm`. */
export async function loadShaper(): Promise<Blob> {
  return new Blob([(await lazily(import('deflated:harfbuzzjs/dist/harfbuzz.wasm'))).default]);
}

const loadFonts = loadOnce(async (addresses: readonly string[], signal): Promise<FontFiles> => {
  const files = Promise.all(addresses.map((address) => fetchNamed(address, signal)));
  const [fallback, shaper, catalogue] = await Promise.all([loadFallback(), loadShaper(), files]);
  return { catalogue, fallback, shaper };
});

/** A product's fonts and the embedded fallback, for `openFonts` in a worker. */
export function loadFontFiles(
  addresses: readonly string[],
  { signal }: { signal?: AbortSignal } = {},
): Promise<FontFiles> {
  return loadFonts(addresses, signal);
}
