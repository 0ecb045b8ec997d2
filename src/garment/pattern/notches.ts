// All lengths are in mm.
import { encloses, grow, type Point } from '../../graphics/geometry/box.js';
import {
  boxOfLines,
  distance,
  isInside,
  isNear,
  nearestOn,
  pointsAlong,
  type Polyline,
} from '../../graphics/geometry/polylines.js';
import type { PatternPiece } from './piece.js';

const LONGEST_NOTCH = 15;
const NEAR_EDGE = 3;
const ON_LINE = 1;
const TICK_LENGTH = 4;

/** A short stroke across the cut line nearest to `point`. It stays clear of the seam, so it never shows on the garment. */
export function notchTick(seam: Polyline[], cut: Polyline[], point: Point, mm = 1): Polyline {
  const { at, from, to } = nearestOn(cut, point);
  const length = distance(from, to);
  const across = (by: number): Point => [
    at[0] + ((to[1] - from[1]) / length) * by,
    at[1] - ((to[0] - from[0]) / length) * by,
  ];
  const outwards = isInside(cut, across(0.1 * mm)) ? -1 : 1;
  const inside = Math.min(TICK_LENGTH * mm, nearestOn(seam, at).gap / 2);
  return [across(-outwards * inside), across(outwards * TICK_LENGTH * mm)];
}

/** Ticks for the notches that a cutter could not use once the marks on the piece are hidden. */
export function missingNotches(
  { lines, cutLines, cutBox }: PatternPiece,
  marks: Polyline[],
  mmPerUnit: number,
): Polyline[] {
  const mm = 1 / mmPerUnit;
  const edges = [...lines, ...cutLines];
  const around = grow(cutBox, LONGEST_NOTCH * mm);
  const ticks: Polyline[] = [];
  for (const mark of marks) {
    const box = boxOfLines([mark]);
    if (!box || Math.max(box.width, box.height) > LONGEST_NOTCH * mm || !encloses(around, box)) continue;
    const points = [...mark, ...pointsAlong([mark], 8)];
    const touches = (some: Polyline[], within: number) => (point: Point) => isNear(some, point, within * mm, true);
    // CAD programs draw the outline itself in short lines too.
    if (!points.some(touches(edges, NEAR_EDGE)) || points.every(touches(edges, ON_LINE))) continue;
    const showsOutside = points.some((point) => !isInside(lines, point) && !touches(lines, 2 * ON_LINE)(point));
    // A seam allowance is hidden with the rest of the piece.
    if (showsOutside && cutLines === lines) continue;
    const tick = notchTick(lines, cutLines, [box.x + box.width / 2, box.y + box.height / 2], mm);
    if (!ticks.some((other) => distance(other[1]!, tick[1]!) < 2 * mm)) ticks.push(tick);
  }
  return ticks;
}
