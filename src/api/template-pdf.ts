import type { Wording } from '../common/phrase.js';
import type { Bytes } from '../graphics/svg/document/load-bytes.js';
import type { FontFiles } from '../graphics/text/fonts.js';
import { designWorker } from './design-worker.js';
import { loadFontFiles } from './fonts.js';
import { printerWorker } from './printer-worker.js';
import { rasteriserWasm } from './rasteriser.js';

/** Makes a PDF of an SVG template. `title` is the PDF's own. */
export async function templateAsPdf(
  bytes: Bytes,
  title: string,
  fonts: FontFiles,
  signal?: AbortSignal,
): Promise<Blob> {
  const { packed, hasFilters } = await designWorker.run('templateDrawing', { bytes, fonts }, { signal });
  const wasm = hasFilters ? await rasteriserWasm(signal) : undefined;
  return printerWorker.run('templatePdf', { packed, title, wasm }, { signal });
}

export async function loadTemplateFonts(
  addresses: string[],
  wording: Wording,
  signal?: AbortSignal,
): Promise<{ fonts: FontFiles; canSet: boolean }> {
  const fonts = await loadFontFiles(addresses, { signal });
  const words = Object.entries(wording.patterns).flatMap(([key, text]) =>
    key.startsWith('template.') && typeof text === 'string' ? text : [],
  );
  return {
    fonts,
    canSet: words.length === 0 || (await designWorker.run('canSet', { text: words.join(' '), fonts }, { signal })),
  };
}
