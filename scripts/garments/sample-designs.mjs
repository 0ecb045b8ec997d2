// Draws the sample designs on real templates. After a build: node scripts/garments/sample-designs.mjs
import { writeFile } from 'node:fs/promises';
import { createTemplate } from '../../dist/node.js';
import { artwork, withArtwork } from './artwork.mjs';
import { kitFile, PRODUCTS } from './products.mjs';

for (const { id } of PRODUCTS) {
  const template = await (await createTemplate({ catalog: kitFile('catalog.json'), product: id, size: 'M' })).text();
  await writeFile(kitFile(`${id}-design.svg`), withArtwork(template, artwork(id)));
}
