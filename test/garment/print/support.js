import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { strFromU8, unzipSync } from 'fflate';
import { createTemplate, mergeRoster } from '../../../dist/node.js';
import { scratchFolder } from '../../support/programs.js';
import { draw, drawOn, read } from '../design/support.js';

export const FONT_FILE = fileURLToPath(new URL('../../../demo/kit/BarlowCondensed-Bold.ttf', import.meta.url));
export const FONT = 'font-family="Barlow Condensed" font-weight="700"';
export const PAGE = { x: 0, y: 0, width: 900, height: 560 };
/** Each size's seams. L is a quarter wider and a fifth taller, and lies elsewhere. */
export const SEAMS = {
  M: { front: { x: 30, y: 30, width: 280, height: 400 }, back: { x: 390, y: 30, width: 280, height: 400 } },
  L: { front: { x: 470, y: 40, width: 350, height: 480 }, back: { x: 40, y: 40, width: 350, height: 480 } },
};

const folder = scratchFolder();
let made = 0;

/** A bib in two sizes. `extra` goes at the start of each pattern. */
export function bibCatalog(extra = '') {
  const sizes = Object.entries(SEAMS).map(([size, seams]) => {
    const pieces = Object.entries(seams).map(
      ([name, { x, y, width, height }]) =>
        `<path data-panel="${name}" class="seam" d="M${x} ${y}h${width}v${height}h-${width}z"/>
        <g data-manufacturing=""><rect class="mark" x="${x + 10}" y="${y + height - 20}" width="10" height="10"/>
        <rect class="mark" x="${x + 50}" y="${y - 8}" width="6" height="6"/></g>`,
    );
    const path = join(folder, `${++made}.svg`);
    writeFileSync(
      path,
      `<svg xmlns="http://www.w3.org/2000/svg" width="900mm" height="560mm" viewBox="0 0 900 560">
        <style>.seam { fill: none; stroke: #888; stroke-width: 0.5 } .mark { fill: #00f }</style>${extra}${pieces.join('')}</svg>`,
    );
    return [size, path];
  });
  return { products: [{ id: 'bib', sizes: Object.fromEntries(sizes), fonts: [FONT_FILE] }] };
}

const plainCatalog = bibCatalog();
const templates = new Map();

export async function designOf(artwork, catalog = plainCatalog) {
  const [{ id: product, sizes }] = catalog.products;
  const size = Object.keys(sizes)[0];
  if (!templates.has(catalog)) templates.set(catalog, await (await createTemplate({ catalog, product, size })).text());
  return read(drawOn(templates.get(catalog), artwork), { catalog });
}

export async function unzip(blob) {
  const entries = Object.entries(unzipSync(new Uint8Array(await blob.arrayBuffer())));
  return Object.fromEntries(entries.map(([name, bytes]) => [name, strFromU8(bytes)]));
}

/** The print files' texts, in the roster's order. */
export async function printed(design, records, options) {
  const files = await unzip(await mergeRoster(design, records, options));
  return Object.entries(files).flatMap(([name, text]) => (name.endsWith('.svg') ? text : []));
}

/** It is drawn with no font at all, so only outlines show. */
export function picture(text, page = PAGE) {
  return inspect(draw(text, page), page);
}

export function inspect({ data, width, height }, page = PAGE) {
  const colourAt = (x, y) => {
    const at = (Math.floor(y - page.y) * width + Math.floor(x - page.x)) * 4;
    return [...data.subarray(at, at + 3)];
  };
  /** The edges of all that has a colour. */
  const inkOf = ([red, green, blue]) => {
    const ink = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
    for (let y = 0, at = 0; y < height; y++) {
      for (let x = 0; x < width; x++, at += 4) {
        if (Math.abs(data[at] - red) + Math.abs(data[at + 1] - green) + Math.abs(data[at + 2] - blue) > 150) continue;
        ink.left = Math.min(ink.left, x);
        ink.right = Math.max(ink.right, x + 1);
        ink.top = Math.min(ink.top, y);
        ink.bottom = y + 1;
      }
    }
    const { left, right, top, bottom } = ink;
    return left < right ? { ...ink, middle: (left + right) / 2, width: right - left, height: bottom - top } : undefined;
  };
  return { colourAt, inkOf, data };
}

export function assertNear(actual, expected, tolerance = 2) {
  for (const [name, value] of Object.entries(expected)) {
    assert.ok(Math.abs(actual?.[name] - value) <= tolerance, `${name} is ${actual?.[name]}, not ${value}`);
  }
}

export const [RED, GREEN, BLUE, WHITE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 255],
];

export const version2 = ({ products: [product] }, fields) => ({ version: 2, products: [{ ...product, ...fields }] });
