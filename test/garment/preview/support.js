import { deflateRawSync } from 'node:zlib';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { drawPicture, openPicture } from '../../../src/graphics/raster/draw-picture.ts';
import { openFonts } from '../../../src/graphics/text/fonts.ts';
import { readDrawing } from '../../../src/graphics/svg/read/read-drawing.ts';
import { parseSvg } from '../../../src/graphics/svg/document/parse.ts';
import '../../support/resvg.js';

export const packageFile = (name) => readFile(createRequire(import.meta.url).resolve(name));

export const shaper = new Blob([deflateRawSync(await packageFile('harfbuzzjs/dist/harfbuzz.wasm')).toString('base64')]);

const fontFile = async (name) => ({ name, blob: new Blob([await packageFile(`@expo-google-fonts/${name}.ttf`)]) });

export const fallback = await fontFile('arimo/400Regular/Arimo_400Regular');
export const fonts = await openFonts({
  shaper,
  fallback,
  catalogue: [
    await fontFile('barlow-condensed/300Light/BarlowCondensed_300Light'),
    await fontFile('barlow-condensed/700Bold/BarlowCondensed_700Bold'),
  ],
});

export const svgOf = (content, viewBox = '0 0 100 100') =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${viewBox}">${content}</svg>`;

export const nodesOf = async (content) => (await readDrawing(parseSvg(svgOf(content)))).children;

export const colourAt = ({ width, data }, x, y) => [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];

/** `colourOf(x, y)` gives red, green, blue and perhaps alpha. */
export function paint(width, height, colourOf) {
  const data = new Uint8ClampedArray(width * height * 4).fill(255);
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) data.set(colourOf(x, y), (y * width + x) * 4);
  return { width, height, data };
}

export const decode = async (blob) => drawPicture(await openPicture(blob, 'test'));

/** The share of the pixels that differ by more than smoothing an edge in another way would explain. */
export function unlikeness(a, b) {
  let unlike = 0;
  for (let at = 0; at < a.data.length; at += 4) {
    if ([0, 1, 2, 3].some((channel) => Math.abs(a.data[at + channel] - b.data[at + channel]) > 64)) unlike++;
  }
  return unlike / (a.width * a.height);
}
