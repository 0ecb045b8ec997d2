// Designs that are costly by their kind, against librsvg drawing the same file at the scale of the previews.
import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import jpeg from 'jpeg-js';
import { createTemplate, readDesign } from '../../dist/node.js';
import { withArtwork } from '../../scripts/garments/artwork.mjs';
import { layOut } from '../../scripts/garments/pattern.mjs';
import { CATALOG, widthAtPreviewScale } from '../support/busy-design.mjs';
import { chance } from '../../scripts/garments/fields.mjs';
import { DATA_FOLDER } from '../support/data.mjs';
import { timed } from '../support/in-page.js';
import { race } from '../support/measure.mjs';

const run = promisify(execFile);
const { width, height } = layOut('tee', 'M');

/** As converters from PDF write them: each shape under a clip of its own, which is the whole page. */
function clippedShapes() {
  return Array.from({ length: 1500 }, (_, index) => {
    const [x, y, hue] = [width, height, 360].map((most, part) => Math.round(most * chance(index, part)));
    return `<clipPath id="c${index}"><rect width="${width}" height="${height}"/></clipPath>
      <g clip-path="url(#c${index})"><circle cx="${x}" cy="${y}" r="30" fill="hsl(${hue},80%,50%)"/></g>`;
  }).join('');
}

/** A grainy JPEG of 39 million pixels, all over the pattern. */
function photograph() {
  const size = { width: 7200, height: 5400 };
  const data = new Uint8Array(size.width * size.height * 4);
  for (let at = 0, noise = 1; at < data.length; at++) {
    noise = (Math.imul(noise, 1_664_525) + 1_013_904_223) | 0;
    data[at] = 40 + (((at >> 2) % size.width) * (at & 3)) / 120 + ((noise >>> 24) * 28) / 255;
  }
  const address = `data:image/jpeg;base64,${jpeg.encode({ ...size, data }, 90).data.toString('base64')}`;
  return `<image width="${width}" height="${height}" preserveAspectRatio="none" href="${address}"/>`;
}

export default async function heavyDesigns(bench) {
  const template = await (await createTemplate({ catalog: CATALOG, product: 'tee', size: 'M' })).text();
  mkdirSync(DATA_FOLDER, { recursive: true });
  for (const [name, artwork] of Object.entries({
    '1,500 clipped shapes': clippedShapes,
    'a large photograph': photograph,
  })) {
    const path = resolve(DATA_FOLDER, `${artwork.name}.svg`);
    writeFileSync(path, withArtwork(template, artwork()));
    const librsvg = ['--unlimited', '-w', String(widthAtPreviewScale(template)), '-o', `${path}.png`, path];
    const times = await race({
      readDesign: () => timed(() => readDesign(path, { catalog: CATALOG })),
      'rsvg-convert': () => timed(() => run('rsvg-convert', librsvg)),
    });
    bench.figures(`Reading and previewing ${name} (${Math.round(readFileSync(path).length / 1e6)} MB)`, times);
    bench.check(`${name} against rsvg-convert`, times.readDesign / times['rsvg-convert'], { atMost: 3 });
  }
}
