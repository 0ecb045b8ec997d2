// A plain triangle rasteriser on typed arrays, because WebGL is missing from Node and from some browsers' workers.
// Its loops make no arrays and call no closures: a worker has only a design or two in which to optimise them.
import { type Box, boxAround } from '../geometry/box.js';
import { type Mesh, refineMesh } from './mesh.js';
import { type Pixels, type Size, wordsOf } from '../../codecs/pixels.js';

/** A drawn panel, and the part of the panel's bounding box that it covers (see `WHOLE_PANEL`). */
export interface Texture {
  pixels: Pixels;
  part: Box;
}

/** A box of a picture's pixels, packed as by `wordsOf`. */
export interface Patch extends Box {
  words: Int32Array;
}

/** Over this many texture pixels, a curved mesh strays from a straight line by far less than a pixel. */
const CELL_PIXELS = 12;
const MAX_TAPS = 6;
/** Two of a word's four channels, each with room to be multiplied by a weight. */
const EVEN_BYTES = 0x00ff00ff;
const WHOLE_WEIGHT = 256;
const HALVES = 0x00800080;

/** A corner is four numbers in a row: its place in the patch, and in the texture. */
const [X, Y, U, V, CORNER] = [0, 1, 2, 3, 4];

const firstPixelFrom = (edge: number, limit: number): number => Math.min(Math.max(Math.ceil(edge - 0.5), 0), limit) | 0;

/** The texture as the mesh lays it on the photo, in the least box that holds it. Other pixels are transparent. */
export function warp({ pixels, part }: Texture, mesh: Mesh, photo: Size): Patch {
  const columns = Math.ceil(pixels.width / CELL_PIXELS);
  const rows = Math.ceil(pixels.height / CELL_PIXELS);
  const points = refineMesh(mesh, columns, rows, part).flat();
  const bounds = boxAround(points)!;
  const [x, y] = [firstPixelFrom(bounds.x, photo.width), firstPixelFrom(bounds.y, photo.height)];
  const width = firstPixelFrom(bounds.x + bounds.width, photo.width) - x;
  const height = firstPixelFrom(bounds.y + bounds.height, photo.height) - y;
  const patch = { x, y, width, height, words: new Int32Array(width * height) };
  const texture = { x: 0, y: 0, width: pixels.width, height: pixels.height, words: wordsOf(pixels) };

  const corners = new Float64Array(points.length * CORNER);
  points.forEach((point, index) => {
    corners[index * CORNER + X] = point[0] - x;
    corners[index * CORNER + Y] = point[1] - y;
    corners[index * CORNER + U] = ((index % (columns + 1)) * pixels.width) / columns;
    corners[index * CORNER + V] = (Math.floor(index / (columns + 1)) * pixels.height) / rows;
  });
  for (let row = 0; row < rows; row++) fillRow(corners, row, columns, texture, patch);
  return patch;
}

function fillRow(corners: Float64Array, row: number, columns: number, texture: Patch, patch: Patch): void {
  const stride = (columns + 1) * CORNER;
  for (let column = 0, above = row * stride; column < columns; column++, above += CORNER) {
    fillTriangle(corners, above, above + CORNER, above + stride, texture, patch);
    fillTriangle(corners, above + CORNER, above + stride + CORNER, above + stride, texture, patch);
  }
}

/** Neighbours work their shared edge out from the same end, so no pixel is left out between them. */
const crossing = (corners: Float64Array, from: number, to: number, y: number): number =>
  corners[from + X]! +
  ((corners[to + X]! - corners[from + X]!) * (y - corners[from + Y]!)) / (corners[to + Y]! - corners[from + Y]!);

function fillTriangle(corners: Float64Array, a: number, b: number, c: number, texture: Patch, patch: Patch): void {
  const higher = corners[a + Y]! <= corners[b + Y]! ? a : b;
  const lower = a + b - higher;
  const top = corners[c + Y]! < corners[higher + Y]! ? c : higher;
  const bottom = corners[c + Y]! >= corners[lower + Y]! ? c : lower;
  const middle = a + b + c - top - bottom;

  const x0 = corners[top + X]!, y0 = corners[top + Y]!, u0 = corners[top + U]!, v0 = corners[top + V]!; // prettier-ignore
  const x1 = corners[middle + X]! - x0, y1 = corners[middle + Y]! - y0; // prettier-ignore
  const u1 = corners[middle + U]! - u0, v1 = corners[middle + V]! - v0; // prettier-ignore
  const x2 = corners[bottom + X]! - x0, y2 = corners[bottom + Y]! - y0; // prettier-ignore
  const u2 = corners[bottom + U]! - u0, v2 = corners[bottom + V]! - v0; // prettier-ignore
  const area = x1 * y2 - x2 * y1;
  if (area === 0) return;
  const uByX = (u1 * y2 - u2 * y1) / area;
  const uByY = (u2 * x1 - u1 * x2) / area;
  const vByX = (v1 * y2 - v2 * y1) / area;
  const vByY = (v2 * x1 - v1 * x2) / area;
  // Where the cloth turns away, a pixel spans several of the texture's, and one sample would make stripes shimmer.
  const tapsAcross = tapsFor(uByX, vByX);
  const tapsDown = tapsFor(uByY, vByY);
  const stepAcross = 1 / tapsAcross;
  const stepDown = 1 / tapsDown;

  const { width, height, words } = patch;
  for (let y = firstPixelFrom(y0, height), end = firstPixelFrom(corners[bottom + Y]!, height); y < end; y++) {
    const isUpper = y + 0.5 < corners[middle + Y]!;
    const long = crossing(corners, top, bottom, y + 0.5);
    const short = crossing(corners, isUpper ? top : middle, isUpper ? middle : bottom, y + 0.5);
    const right = firstPixelFrom(Math.max(long, short), width);
    for (let x = firstPixelFrom(Math.min(long, short), width); x < right; x++) {
      let colour = 0;
      for (let down = 0, taps = 1; down < tapsDown; down++) {
        for (let across = 0; across < tapsAcross; across++, taps++) {
          const dx = x + (across + 0.5) * stepAcross - x0;
          const dy = y + (down + 0.5) * stepDown - y0;
          const tap = sample(texture, u0 + dx * uByX + dy * uByY, v0 + dx * vByX + dy * vByY);
          colour = taps === 1 ? tap : mix(colour, tap, (WHOLE_WEIGHT / taps + 0.5) | 0);
        }
      }
      // Where a mesh folds over itself, what lies outside the outline must not hide what lies inside.
      if (colour >>> 24 > words[y * width + x]! >>> 24) words[y * width + x] = colour;
    }
  }
}

const tapsFor = (du: number, dv: number): number =>
  Math.min(Math.max(Math.round(Math.sqrt(du * du + dv * dv)), 1), MAX_TAPS) | 0;

/** Goes `weight` 256ths of the way from one colour to another, two channels at a time. */
function mix(from: number, to: number, weight: number): number {
  const rest = WHOLE_WEIGHT - weight;
  const even = Math.imul(from & EVEN_BYTES, rest) + Math.imul(to & EVEN_BYTES, weight) + HALVES;
  const odd = Math.imul((from >> 8) & EVEN_BYTES, rest) + Math.imul((to >> 8) & EVEN_BYTES, weight) + HALVES;
  return ((even >> 8) & EVEN_BYTES) | (odd & ~EVEN_BYTES);
}

/** The texture at (u, v), blended from the four nearest pixels. */
function sample({ width, height, words }: Patch, u: number, v: number): number {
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
