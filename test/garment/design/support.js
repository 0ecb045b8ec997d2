import assert from 'node:assert/strict';

import { fileURLToPath } from 'node:url';
import { createTemplate, readDesign } from '../../../dist/node.js';

import { writePng } from '../../../src/codecs/png/png-writer.ts';
import { rasterise } from '../../../src/graphics/raster/rasterise.ts';
import { parseSvg } from '../../../src/graphics/svg/document/parse.ts';
import { readDrawing } from '../../../src/graphics/svg/read/read-drawing.ts';
import { drawByResvg } from '../../support/resvg.js';
import { svg } from '../template/support.js';

/** A bib whose pattern has a style sheet, fills, text, a marker and a clone. Its front is at 30, 30; its back at 390, 30. */
export const catalog = fileURLToPath(new URL('../../frozen/template-v1/catalog.json', import.meta.url));
export const template = await (await createTemplate({ catalog, product: 'bib', size: 'M' })).text();

export const BACKGROUND = '<rect x="10" y="10" width="680" height="430" fill="#fc0"/>';
/** Both panels are partly bare, so that a line of the template that stayed in would show. */
export const ARTWORK = `<linearGradient id="fade"><stop stop-color="#06c"/><stop offset="1" stop-color="#0c6"/></linearGradient>
  <rect x="10" y="10" width="320" height="130" fill="url(#fade)"/><circle cx="240" cy="330" r="30" fill="#222"/>
  <path d="M370 400 690 300" stroke="#222" stroke-width="14"/><circle cx="560" cy="130" r="50" fill="#f60" opacity=".5"/>`;

export function drawOn(blank, artwork) {
  return blank.replace(/(<g id="artwork"[^>]*)\/>/, (_, tag) => `${tag}>${artwork}</g>`);
}

export function read(content, options) {
  return readDesign(new File([content], 'design.svg'), { catalog, ...options });
}

export const summary = ({ findings }) =>
  findings.flatMap(({ severity, code, panels = [''] }) => panels.map((panel) => `${severity} ${code} ${panel}`.trim()));

export async function pngAddress(width, height) {
  const data = new Uint8ClampedArray(width * height * 4).fill(200);
  return `data:image/png;base64,${Buffer.from(await (await writePng({ width, height, data })).arrayBuffer()).toString('base64')}`;
}

export const draw = drawByResvg;

/** Each panel must look as `artwork` does alone, in the pattern's coordinates, cut to that panel's bleed. */
export async function assertPanelsShow(design, artwork, { strayPixels = 10 } = {}) {
  for (const { name, blob } of design.panels) {
    const text = await blob.text();
    const [x, y, width, height] = /viewBox="([^"]*)"/.exec(text)[1].split(' ').map(Number);
    const outline = /<clipPath id="art\d+-bleed">(.*?)<\/clipPath>/.exec(text)[1];
    const alone = svg(
      `<clipPath id="cut">${outline}</clipPath><g clip-path="url(#cut)">${artwork}</g>`,
      'viewBox="0 0 700 450"',
    );
    const [actual, expected] = await Promise.all(
      [text, alone].map(async (each) => {
        const { children } = await readDrawing(parseSvg(each));
        return (
          await rasterise(children, { x, y, width, height }, Math.round(width), Math.round(height), {
            background: 'white',
          })
        ).data;
      }),
    );
    const stray = new Set();
    for (let at = 0; at < actual.length; at++) if (Math.abs(actual[at] - expected[at]) > 70) stray.add(at >> 2);
    assert.ok(stray.size <= strayPixels, `${stray.size} pixels of “${name}” differ`);
  }
}
