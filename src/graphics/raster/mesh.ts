import { type Box, boxAround, overlaps, type Point } from '../geometry/box.js';
import type { Size } from '../../codecs/pixels.js';

/** Rows of photo pixel positions, spread evenly over a panel's bounding box from its top left. */
export type Mesh = [x: number, y: number][][];

/** A panel's bounding box in its own terms: `u` runs from 0 to 1 across it, and `v` down it. */
export const WHOLE_PANEL: Box = { x: 0, y: 0, width: 1, height: 1 };

const SURVEY_STEPS = 24;

interface Weight {
  index: number;
  weight: number;
}

/** How much each of `count` evenly spread points weighs at `share` on a Catmull-Rom spline through them. */
function splineWeights(count: number, share: number): Weight[] {
  const position = share * (count - 1);
  const cell = Math.min(Math.max(Math.floor(position), 0), count - 2);
  const t = position - cell;
  let before = (-t * (1 - t) ** 2) / 2;
  let after = (-t * t * (1 - t)) / 2;
  let from = 1 - t - 2 * before + after;
  let to = t + before - 2 * after;
  // Past its ends the row runs straight on, which makes a 2 × 2 mesh a plain quad.
  if (cell === 0) [from, to, before] = [from + 2 * before, to - before, 0];
  if (cell === count - 2) [to, from, after] = [to + 2 * after, from - after, 0];
  return [before, from, to, after].flatMap((weight, offset) => (weight ? [{ index: cell - 1 + offset, weight }] : []));
}

function weighted(points: Point[], weights: Weight[]): Point {
  const sum: Point = [0, 0];
  for (const { index, weight } of weights) {
    sum[0] += points[index]![0] * weight;
    sum[1] += points[index]![1] * weight;
  }
  return sum;
}

/** Where in the photo a mesh puts the point that lies `u` of the way across a panel's bounding box and `v` down it. */
export function meshPoint(mesh: Mesh, u: number, v: number): Point {
  const across = splineWeights(mesh[0]!.length, u);
  return weighted(
    mesh.map((row) => weighted(row, across)),
    splineWeights(mesh.length, v),
  );
}

/** A mesh of `columns` × `rows` cells over `part` of the panel, on the smooth surface through the points of `mesh`. */
export function refineMesh(mesh: Mesh, columns: number, rows: number, part = WHOLE_PANEL): Mesh {
  const steps = (cells: number, count: number, start: number, length: number): Weight[][] =>
    Array.from({ length: cells + 1 }, (_, step) => splineWeights(count, start + (length * step) / cells));
  const meshColumns = mesh[0]!.map((_, column) => mesh.map((row) => row[column]!));
  const across = steps(columns, meshColumns.length, part.x, part.width);
  return steps(rows, mesh.length, part.y, part.height).map((down) => {
    const row = meshColumns.map((column) => weighted(column, down));
    return across.map((weights) => weighted(row, weights));
  });
}

/** What of a panel has to be drawn, and how finely. */
export interface Showing {
  /** In the terms of `WHOLE_PANEL`. */
  part: Box;
  /** The pixels that the whole panel would take where the mesh is at its widest and tallest. */
  density: Size;
}

export interface MeshUse {
  mesh: Mesh;
  photo: Size;
}

const gap = (from: Point, to: Point): number => Math.hypot(to[0] - from[0], to[1] - from[1]);

/** Surveys the meshes that show one panel, each on its photo. Gives nothing where all lie off their photos. */
export function showingOf(uses: MeshUse[]): Showing | undefined {
  const seen: Point[] = [];
  const density = { width: 0, height: 0 };
  for (const { mesh, photo } of uses) {
    const grid = refineMesh(mesh, SURVEY_STEPS, SURVEY_STEPS);
    const heights = new Array<number>(SURVEY_STEPS).fill(0);
    for (let row = 0; row < SURVEY_STEPS; row++) {
      let width = 0;
      for (let column = 0; column < SURVEY_STEPS; column++) {
        const corners = [row, row + 1].flatMap((each) => grid[each]!.slice(column, column + 2));
        const [topLeft, topRight, bottomLeft, bottomRight] = corners as [Point, Point, Point, Point];
        width += Math.max(gap(topLeft, topRight), gap(bottomLeft, bottomRight));
        heights[column]! += Math.max(gap(topLeft, bottomLeft), gap(topRight, bottomRight));
        if (!overlaps(boxAround(corners)!, { x: 0, y: 0, width: photo.width, height: photo.height })) continue;
        seen.push([column / SURVEY_STEPS, row / SURVEY_STEPS], [(column + 1) / SURVEY_STEPS, (row + 1) / SURVEY_STEPS]);
      }
      density.width = Math.max(density.width, width);
    }
    density.height = Math.max(density.height, ...heights);
  }
  const part = boxAround(seen);
  return part && density.width >= 1 && density.height >= 1 ? { part, density } : undefined;
}
