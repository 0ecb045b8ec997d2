// A plain triangle rasteriser on typed arrays, because WebGL is missing from Node and from some browsers' workers.
import type { Box, Point } from '../../svg/box.js';
import type { Mesh } from '../../template/catalog.js';
import { refineMesh } from './mesh.js';
import { type Pixels, type Size, wordsOf } from './pixels.js';

/** A drawn panel, and the part of the panel's bounding box that it covers (see `WHOLE_PANEL`). */
export interface Texture {
  pixels: Pixels;
  part: Box;
}

/** Is told the texture's colour at a pixel of the photo, packed as by `wordsOf`. */
export type Plot = (pixel: number, colour: number) => void;

interface Words extends Size {
  words: Int32Array;
}

/** Over this many texture pixels, a curved mesh strays from a straight line by far less than a pixel. */
const CELL_PIXELS = 12;
const MAX_TAPS = 6;
/** Two of a word's four channels, each with room to be multiplied by a weight. */
const EVEN_BYTES = 0x00ff00ff;
const WHOLE_WEIGHT = 256;
const HALVES = 0x00800080;

/** A place in the photo, and in the texture. */
type Corner = [x: number, y: number, u: number, v: number];

/** Calls `plot` once for each pixel of `photo` whose centre lies on the warped texture. */
export function warp({ pixels, part }: Texture, mesh: Mesh, photo: Size, plot: Plot): void {
  const texture = { width: pixels.width, height: pixels.height, words: wordsOf(pixels) };
  const columns = Math.ceil(pixels.width / CELL_PIXELS);
  const rows = Math.ceil(pixels.height / CELL_PIXELS);
  const grid = refineMesh(mesh, columns, rows, part).map((line, row) =>
    line.map(([x, y]: Point, column): Corner => [
      x,
      y,
      (column * pixels.width) / columns,
      (row * pixels.height) / rows,
    ]),
  );
  for (let row = 0; row < rows; row++) {
    const [above, below] = [grid[row]!, grid[row + 1]!];
    for (let column = 0; column < columns; column++) {
      fillTriangle([above[column]!, above[column + 1]!, below[column]!], texture, photo, plot);
      fillTriangle([above[column + 1]!, below[column + 1]!, below[column]!], texture, photo, plot);
    }
  }
}

/** Neighbours work their shared edge out from the same end, so no pixel is left out or plotted twice. */
const crossing = (from: Corner, to: Corner, y: number): number =>
  from[0] + ((to[0] - from[0]) * (y - from[1])) / (to[1] - from[1]);

const firstPixelFrom = (edge: number, limit: number): number => Math.min(Math.max(Math.ceil(edge - 0.5), 0), limit);

function fillTriangle(corners: [Corner, Corner, Corner], texture: Words, photo: Size, plot: Plot): void {
  const [top, middle, bottom] = corners.sort((a, b) => a[1] - b[1]);
  const [x1, y1, u1, v1] = [middle[0] - top[0], middle[1] - top[1], middle[2] - top[2], middle[3] - top[3]];
  const [x2, y2, u2, v2] = [bottom[0] - top[0], bottom[1] - top[1], bottom[2] - top[2], bottom[3] - top[3]];
  const area = x1 * y2 - x2 * y1;
  if (area === 0) return;
  const uByX = (u1 * y2 - u2 * y1) / area;
  const uByY = (u2 * x1 - u1 * x2) / area;
  const vByX = (v1 * y2 - v2 * y1) / area;
  const vByY = (v2 * x1 - v1 * x2) / area;
  // Where the cloth turns away, a pixel spans several of the texture's, and one sample would make stripes shimmer.
  const tapsAcross = tapsFor(uByX, vByX);
  const tapsDown = tapsFor(uByY, vByY);

  for (let y = firstPixelFrom(top[1], photo.height), end = firstPixelFrom(bottom[1], photo.height); y < end; y++) {
    const long = crossing(top, bottom, y + 0.5);
    const short = y + 0.5 < middle[1] ? crossing(top, middle, y + 0.5) : crossing(middle, bottom, y + 0.5);
    const right = firstPixelFrom(Math.max(long, short), photo.width);
    for (let x = firstPixelFrom(Math.min(long, short), photo.width); x < right; x++) {
      let colour = 0;
      for (let down = 0.5, taps = 1; down < tapsDown; down++) {
        for (let across = 0.5; across < tapsAcross; across++, taps++) {
          const dx = x + across / tapsAcross - top[0];
          const dy = y + down / tapsDown - top[1];
          const tap = sample(texture, top[2] + dx * uByX + dy * uByY, top[3] + dx * vByX + dy * vByY);
          colour = taps === 1 ? tap : mix(colour, tap, (WHOLE_WEIGHT / taps + 0.5) | 0);
        }
      }
      plot(y * photo.width + x, colour);
    }
  }
}

const tapsFor = (du: number, dv: number): number =>
  Math.min(Math.max(Math.round(Math.sqrt(du * du + dv * dv)), 1), MAX_TAPS);

/** Goes `weight` 256ths of the way from one colour to another, two channels at a time. */
function mix(from: number, to: number, weight: number): number {
  const rest = WHOLE_WEIGHT - weight;
  const even = Math.imul(from & EVEN_BYTES, rest) + Math.imul(to & EVEN_BYTES, weight) + HALVES;
  const odd = Math.imul((from >> 8) & EVEN_BYTES, rest) + Math.imul((to >> 8) & EVEN_BYTES, weight) + HALVES;
  return ((even >> 8) & EVEN_BYTES) | (odd & ~EVEN_BYTES);
}

/** The texture at (u, v), blended from the four nearest pixels. */
function sample({ width, height, words }: Words, u: number, v: number): number {
  const x = Math.min(Math.max(((u - 0.5) * WHOLE_WEIGHT + 0.5) | 0, 0), (width - 1) * WHOLE_WEIGHT - 1);
  const y = Math.min(Math.max(((v - 0.5) * WHOLE_WEIGHT + 0.5) | 0, 0), (height - 1) * WHOLE_WEIGHT - 1);
  const above = (y >> 8) * width + (x >> 8);
  const below = above + width;
  return mix(
    mix(words[above]!, words[above + 1]!, x & 0xff),
    mix(words[below]!, words[below + 1]!, x & 0xff),
    y & 0xff,
  );
}
