import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { createTemplate } from '../../dist/node.js';
import { layOut } from '../../scripts/garments/pattern.mjs';
import { withArtwork } from '../../scripts/garments/artwork.mjs';
import { chance } from '../../scripts/garments/fields.mjs';
import { DATA_FOLDER } from './data.mjs';

export const CATALOG = 'demo/kit/catalog.json';

/** The demo tee's template with `count` translucent circles, 20 to 100 mm across, strewn over the pattern. */
export async function busyDesign(count = 2000, more = '') {
  const { width, height } = layOut('tee', 'M');
  const circles = Array.from({ length: count }, (_, index) => {
    const [x, y, radius, hue] = [width, height, 40, 360].map((most, part) => Math.round(most * chance(index, part)));
    return `<circle cx="${x}" cy="${y}" r="${radius + 10}" fill="hsl(${hue},80%,50%)" fill-opacity="0.5"/>`;
  });
  const template = await createTemplate({ catalog: CATALOG, product: 'tee', size: 'M' });
  const svg = withArtwork(await template.text(), circles.join('\n') + more);
  const path = resolve(DATA_FOLDER, 'busy-design.svg');
  mkdirSync(DATA_FOLDER, { recursive: true });
  writeFileSync(path, svg);
  return { svg, path, url: '/data/busy-design.svg' };
}

/** The whole page's width in pixels, at the scale at which the front view shows the front panel's length. */
export function widthAtPreviewScale(svg) {
  const { mesh } = JSON.parse(readFileSync(CATALOG, 'utf8')).products[0].views[0].panels.front;
  const scale = (mesh.at(-1)[0][1] - mesh[0][0][1]) / layOut('tee', 'M').pieces[0].box.height;
  return Math.round(scale * Number(/viewBox="\S+ \S+ (\S+)/.exec(svg)[1]));
}
