// Draws the sample designs on real templates. After a build: node scripts/garments/sample-designs.mjs
import assert from 'node:assert/strict';
import { writeFile } from 'node:fs/promises';
import { createTemplate } from '../../dist/node.js';
import { artwork } from './artwork.mjs';
import { kitFile, PRODUCTS } from './products.mjs';

const EMPTY_LAYER = /(<g\b[^>]*\bid="artwork"[^>]*?)(?:\/>|><\/g>)/;

for (const { id } of PRODUCTS) {
  const template = await (await createTemplate({ catalog: kitFile('catalog.json'), product: id, size: 'M' })).text();
  assert.match(template, EMPTY_LAYER);
  await writeFile(kitFile(`${id}-design.svg`), template.replace(EMPTY_LAYER, `$1>${artwork(id)}</g>`));
}
