import { BobbinError } from '../../common/errors.js';
import type { Mesh } from '../../graphics/raster/mesh.js';
import { CatalogValue } from './catalog-value.js';
import { type Catalog, type Product, PRODUCT_DEFAULTS, type TemplateRules, type View } from './catalog.js';
import { parsePanel, parseUnit, parseVersion2, VERSION_2_FIELDS } from './parse-version-2.js';
import { say } from './phrases.js';

const OPTIONAL_FIELDS = ['thumbnail', 'panels', 'remove', 'instructions', 'bleed', 'minDpi', 'fonts', 'views'];

/** Checks a catalogue, fills in its defaults and resolves its addresses against `base`. Its result parses to itself. */
export function parseCatalog(json: unknown, base: string): Catalog {
  const root = new CatalogValue(json);
  if (typeof json !== 'object' || !json || Array.isArray(json)) root.fail('notCatalog');
  const version = root.get('version').optional((field) => field.number()) ?? 1;
  if (version !== 1 && version !== 2) return root.fail('version', { version: String(version) });
  const list = root.get('products');
  const products = list.list((field) => parseProduct(field, base, version));
  if (products.length === 0) list.fail('empty');
  refuseRepeats(list, 'id');
  return { version, products };
}

function parseProduct(product: CatalogValue, base: string, version: Catalog['version']): Product {
  const id = product.get('id').filled();
  const sizes = product.get('sizes').map((field) => field.address(base));
  product.refuseMisspelt(version === 1 ? OPTIONAL_FIELDS : [...OPTIONAL_FIELDS, ...VERSION_2_FIELDS]);
  const rules = parseRules(product, id, version, Object.keys(sizes));
  const views = product.get('views').optional((list) => {
    const parsed = list.list((view) => parseView(view, base, rules.panels));
    refuseRepeats(list, 'name');
    return parsed;
  });
  return {
    ...rules,
    ...(version === 2 && parseVersion2(product, base, rules.panels)),
    thumbnail: product.get('thumbnail').optional((field) => field.address(base)),
    sizes,
    fonts: product.get('fonts').optional((list) => list.list((font) => font.address(base))) ?? [],
    views: views ?? [],
  };
}

export function parseRules(
  product: CatalogValue,
  id: string,
  version: Catalog['version'],
  sizes?: string[],
): TemplateRules {
  const parseSelector = (panel: CatalogValue): string =>
    Object.hasOwn(Object(panel.value) as object, 'seam') ? panel.fail('needsVersion2') : panel.filled();
  return {
    ...(version === 2 && { version, unit: parseUnit(product) }),
    id,
    name: product.get('name').optional((field) => field.string()) || id,
    panels: product
      .get('panels')
      .optional((field) => field.map((panel) => (version === 1 ? parseSelector(panel) : parsePanel(panel, sizes)))),
    remove: product.get('remove').optional((field) => field.string()) ?? PRODUCT_DEFAULTS.remove,
    instructions: product.get('instructions').optional(parseInstructions),
    bleed: product.get('bleed').optional((field) => field.amount()) ?? PRODUCT_DEFAULTS.bleed,
    minDpi: product.get('minDpi').optional((field) => field.amount()) ?? PRODUCT_DEFAULTS.minDpi,
  };
}

function parseInstructions(field: CatalogValue): string[] {
  return typeof field.value === 'string' ? field.value.split(/\r\n?|\n/) : field.list((line) => line.string());
}

function parseView(view: CatalogValue, base: string, panels: Product['panels']): View {
  view.refuseMisspelt(['mask']);
  return {
    name: view.get('name').filled(),
    photo: view.get('photo').address(base),
    mask: view.get('mask').optional((field) => field.address(base)),
    panels: view.get('panels').map((panel, name) => {
      if (panels && !Object.hasOwn(panels, name)) panel.fail('noSuchPanel', { panels: Object.keys(panels).join(', ') });
      return { mesh: parseMesh(panel.get('mesh')) };
    }),
  };
}

function parseMesh(mesh: CatalogValue): Mesh {
  const rows = mesh.list((row) => row.list(parsePoint));
  const columns = rows[0]?.length ?? 0;
  if (rows.length < 2 || columns < 2 || rows.some((row) => row.length !== columns)) mesh.fail('notMesh');
  return rows;
}

function parsePoint(point: CatalogValue): [number, number] {
  const [x, y, ...rest] = point.list((coordinate) => coordinate.number());
  return x === undefined || y === undefined || rest.length > 0 ? point.fail('notPoint') : [x, y];
}

function refuseRepeats(list: CatalogValue, key: string): void {
  const seen = new Set<string>();
  for (const field of list.list((item) => item.get(key))) {
    if (seen.has(field.string())) field.fail('repeated', { value: field.string() });
    seen.add(field.string());
  }
}

export function findProduct({ products }: Catalog, id: string): Product {
  const product = products.find((each) => each.id === id);
  if (product) return product;
  const ids = products.map((each) => each.id).join(', ');
  throw new BobbinError('unknown-product', say('noSuchProduct', { product: id, products: ids }));
}

/** A size's name and the address of its pattern. Without a name, the product's first size. */
export function findSize({ name, sizes }: Product, wanted?: string): { size: string; address: string } {
  const found = Object.entries(sizes).find(([size]) => !wanted || size === wanted);
  if (found) return { size: found[0], address: found[1] };
  const values = { product: name, size: wanted ?? '', sizes: Object.keys(sizes).join(', ') };
  throw new BobbinError('unknown-product', say('noSuchSize', values));
}
