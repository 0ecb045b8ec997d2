import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writePng } from '../../../src/codecs/png/png-writer.ts';
import { scratchFolder } from '../../support/programs.js';
import { paint } from '../preview/support.js';

/** The panel is 400 mm a side, and is drawn at a pixel a millimetre. */
export const SIDE = 400;
const folder = scratchFolder();
const [pattern, photo] = ['square.svg', 'cloth.png'].map((name) => join(folder, name));
writeFileSync(
  pattern,
  `<svg xmlns="http://www.w3.org/2000/svg" width="440mm" height="440mm" viewBox="-20 -20 440 440"><rect data-panel="front" width="${SIDE}" height="${SIDE}" fill="none"/></svg>`,
);
writeFileSync(photo, Buffer.from(await writePng(paint(SIDE, SIDE, () => [255, 255, 255])).arrayBuffer()));

/** A product with one square panel, whose view is a white cloth of the same size. */
export function squareCatalog(fonts) {
  const mesh = [0, SIDE].map((y) => [0, SIDE].map((x) => [x, y]));
  const views = [{ name: 'flat', photo, panels: { front: { mesh } } }];
  return {
    products: [{ id: 'square', sizes: { M: pattern }, minDpi: 1, fonts: fonts.map(({ path }) => path), views }],
  };
}

/** The pixels of either picture that have nothing alike within a pixel of them in the other. */
export function strayPixels(a, b) {
  const isAlike = (one, at, other, near) =>
    [0, 1, 2].every((channel) => Math.abs(one.data[at + channel] - other.data[near + channel]) <= 24);
  const isWithin = (one, at, other, around) =>
    [0, 1, 2].every((channel) => {
      const values = around.map((near) => other.data[near + channel]);
      return one.data[at + channel] >= Math.min(...values) - 40 && one.data[at + channel] <= Math.max(...values) + 40;
    });
  let stray = 0;
  for (let y = 1; y < SIDE - 1; y++) {
    for (let x = 1; x < SIDE - 1; x++) {
      const at = (y * SIDE + x) * 4;
      if (isAlike(a, at, b, at)) continue;
      const around = [-SIDE, 0, SIDE].flatMap((row) => [-1, 0, 1].map((column) => at + (row + column) * 4));
      if (!isWithin(a, at, b, around) || !isWithin(b, at, a, around)) stray++;
    }
  }
  return stray;
}

/** With `BOBBIN_PICTURES` set to a folder, the pictures of each comparison are saved there side by side. */
export async function keepPictures(name, pictures) {
  const target = process.env.BOBBIN_PICTURES;
  if (!target) return;
  const pixelAt = (x, y) => pictures[Math.floor(x / SIDE)].data.subarray((y * SIDE + (x % SIDE)) * 4).subarray(0, 3);
  mkdirSync(target, { recursive: true });
  writeFileSync(
    join(target, `${name}.png`),
    Buffer.from(await writePng(paint(SIDE * pictures.length, SIDE, pixelAt)).arrayBuffer()),
  );
}
