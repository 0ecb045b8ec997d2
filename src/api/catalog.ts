import type { Catalog, CatalogJson } from '../garment/catalog/catalog.js';
import { parseCatalog } from '../garment/catalog/parse-catalog.js';
import { type JsonSource, loadJson } from './load-json.js';

/** A catalogue, its JSON, or where to find that. */
export type CatalogSource = JsonSource<CatalogJson>;

const loaded = new WeakSet<object>();

/** Checks a catalogue and makes its addresses absolute. The result can be given as `catalog` to spare loading it again. */
export async function loadCatalog(source: CatalogSource, { signal }: { signal?: AbortSignal } = {}): Promise<Catalog> {
  // Photos and fonts are cached by the catalogue's own objects, which parsing again would replace.
  if (typeof source === 'object' && loaded.has(source)) return source as Catalog;
  const { value, base } = await loadJson(source, 'catalog', signal);
  const catalog = parseCatalog(value, base);
  loaded.add(catalog);
  return catalog;
}
