import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { createTemplate, readDesign } from '../../../dist/node.js';
import { drawSvg } from '../../../src/graphics/raster/draw-svg.ts';
import { writePng } from '../../../src/codecs/png/png-writer.ts';
import { startResvg } from '../../../src/graphics/raster/resvg.ts';
import { svg } from '../template/support.js';

await startResvg(
  await WebAssembly.compile(readFileSync(new URL(import.meta.resolve('@resvg/resvg-wasm/index_bg.wasm')))),
);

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
  findings.map(({ severity, code, panel }) => [severity, code, panel].filter(Boolean).join(' '));

export async function pngAddress(width, height) {
  const data = new Uint8ClampedArray(width * height * 4).fill(200);
  return `data:image/png;base64,${Buffer.from(await (await writePng({ width, height, data })).arrayBuffer()).toString('base64')}`;
}

export function draw(text, region) {
  return drawSvg(text, {
    region,
    width: Math.round(region.width),
    height: Math.round(region.height),
    background: 'white',
  });
}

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
    const [actual, expected] = [text, alone].map((each) => draw(each, { x, y, width, height }).data);
    const stray = new Set();
    for (let at = 0; at < actual.length; at++) if (Math.abs(actual[at] - expected[at]) > 70) stray.add(at >> 2);
    assert.ok(stray.size <= strayPixels, `${stray.size} pixels of “${name}” differ`);
  }
}
