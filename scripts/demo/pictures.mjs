import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import jpeg from 'jpeg-js';
import { createTemplate, loadCatalog, readDesign } from '../../dist/node.js';

const CATALOG = 'demo/kit/catalog.json';
/** As many pixels as the crop leaves of a preview, so that none is blurred by scaling. */
const SIDE = 1092;
const QUALITY = 86;
/** The middle of a picture 100 units wide: the garment, without the empty margin. */
const CROP = '4.5 4.5 91 91';

/** Far smaller than the PNG, which counts on the page's first screen. */
async function asJpeg(png) {
  const href = `data:image/png;base64,${Buffer.from(await png.arrayBuffer()).toString('base64')}`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${SIDE}" height="${SIDE}" viewBox="${CROP}">
    <image width="100" height="100" href="${href}"/></svg>`;
  const { pixels } = new Resvg(svg).render();
  return jpeg.encode({ data: pixels, width: SIDE, height: SIDE }, QUALITY).data;
}

/** What the page shows before the visitor has made anything, by file name. Bobbin makes them, as it would there. */
export async function pictures() {
  await initWasm(readFile(createRequire(import.meta.url).resolve('@resvg/resvg-wasm/index_bg.wasm')));
  const catalog = await loadCatalog(CATALOG);
  const template = await createTemplate({ catalog, product: 'tee', size: 'M' });
  const files = { 'tee-template.svg': await template.text() };
  for (const { id } of catalog.products) {
    const { previews } = await readDesign(`demo/kit/${id}-design.svg`, { catalog });
    for (const { name, blob } of previews) files[`${id}-${name}.jpg`] = await asJpeg(blob);
  }
  return files;
}
