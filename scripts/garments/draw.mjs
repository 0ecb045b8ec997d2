// Draws the demo's kit: node scripts/garments/draw.mjs
import { writeFile } from 'node:fs/promises';
import { GRADES } from './drafts.mjs';
import { patternSvg } from './pattern.mjs';
import { PRODUCTS } from './products.mjs';

const save = (name, content) => writeFile(new URL(`../../demo/kit/${name}`, import.meta.url), content);

const products = [];
for (const product of PRODUCTS) {
  const { id, name } = product;
  const sizes = Object.fromEntries(Object.keys(GRADES).map((size) => [size, `${id}-${size.toLowerCase()}.svg`]));
  for (const [size, file] of Object.entries(sizes)) await save(file, patternSvg(product, size));
  products.push({ id, name, sizes, bleed: 10, minDpi: 150, fonts: ['BarlowCondensed-Bold.ttf'] });
}
await save('catalog.json', `${JSON.stringify({ version: 1, products }, null, 2)}\n`);
