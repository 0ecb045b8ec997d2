// Draws the demo's kit, or only the pictures of the products named: node --import tsx scripts/garments/draw.mjs [ID...]
import { readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { deflateSync } from 'node:zlib';

import { FILTER_UP, pngOf } from '../../src/codecs/png/png-writer.ts';
import { startResvg } from '../../src/graphics/raster/resvg.ts';
import { GRADES } from './drafts.mjs';
import { blurred, field, SIDE } from './fields.mjs';
import { photograph } from './light.mjs';
import { coverOf } from './parts.mjs';
import { patternSvg } from './pattern.mjs';
import { FONT, kitFile, PRODUCTS } from './products.mjs';
import { shorts } from './shorts.mjs';
import { tee, vest } from './tops.mjs';

const SCENES = { tee, shorts, vest };
const THUMBNAIL_STEP = 3;

await startResvg(await readFile(createRequire(import.meta.url).resolve('@resvg/resvg-wasm/index_bg.wasm')));
const fonts = { fontBuffers: [await readFile(kitFile(FONT))], defaultFontFamily: 'Barlow Condensed' };
const label = coverOf(
  '<text x="1170" y="1172" font-size="21" letter-spacing="2" text-anchor="end">RENDERING</text>',
  fonts,
);

async function saveGrey(name, values) {
  const side = Math.sqrt(values.length);
  const greys = Uint8ClampedArray.from(values, (value) => value * 255);
  const rows = new Uint8Array(values.length + side).fill(FILTER_UP);
  greys.forEach((grey, at) => (rows[at + Math.floor(at / side) + 1] = grey - (greys[at - side] ?? 0)));
  await writeFile(
    kitFile(name),
    pngOf({ width: side, height: side }, 'grey', deflateSync(rows, { level: 9 })).stream(),
  );
}

async function drawView(id, name) {
  const parts = SCENES[id](name);
  const { photo, mask } = photograph(parts);
  const view = { name, photo: `${id}-${name}.png`, mask: `${id}-${name}-mask.png` };
  await saveGrey(
    view.photo,
    field((at) => photo[at] * (1 - 0.55 * label[at])),
  );
  await saveGrey(view.mask, mask);
  if (name === 'front') {
    const soft = blurred(photo, 1);
    const small = field((_, x, y) => soft[(y * SIDE + x) * THUMBNAIL_STEP + SIDE + 1], SIDE / THUMBNAIL_STEP);
    await saveGrey(`${id}.png`, small);
  }
  const panels = parts.filter((part) => part.name).map((part) => [part.name, { mesh: part.mesh }]);
  return { ...view, panels: Object.fromEntries(panels) };
}

const asked = process.argv.slice(2);
const catalogFile = kitFile('catalog.json');
const before = asked.length > 0 ? JSON.parse(await readFile(catalogFile, 'utf8')).products : [];
const products = [];
for (const product of PRODUCTS) {
  const { id, name } = product;
  const sizes = Object.fromEntries(Object.keys(GRADES).map((size) => [size, `${id}-${size.toLowerCase()}.svg`]));
  for (const [size, file] of Object.entries(sizes)) await writeFile(kitFile(file), patternSvg(product, size));
  const kept = asked.includes(id) ? undefined : before.find((each) => each.id === id);
  const views = kept ? kept.views : [await drawView(id, 'front'), await drawView(id, 'back')];
  products.push({
    id,
    name,
    thumbnail: `${id}.png`,
    sizes,
    bleed: 10,
    minDpi: 150,
    print: { format: 'pdf' },
    ...(id === 'tee' && {
      placements: {
        chest: { panel: 'front', x: 295, y: 170, width: 80, height: 80 },
        front: { panel: 'front', x: 125, y: 190, width: 240, height: 240 },
      },
    }),
    fonts: [FONT],
    views,
  });
}

// A mesh reads best with a row on each line.
const json = JSON.stringify({ version: 2, products }, null, 2);
await writeFile(catalogFile, `${json.replace(/\[\s+(\[[-\d\s.,]+\],?\s+)+\]/g, (row) => row.replace(/\s+/g, ''))}\n`);
