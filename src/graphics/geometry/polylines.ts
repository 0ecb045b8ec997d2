import svgpath from 'svgpath';
import { type Box, boxAround, type Point } from './box.js';
import { type Matrix, transformPoint } from './matrix.js';

export type Polyline = Point[];

const MAX_STEPS_A_CURVE = 64;

/** Turns path data into straight pieces that stray no more than `tolerance` from it, after `matrix`. */
export function toPolylines(data: string, matrix: Matrix, tolerance: number): Polyline[] {
  return pathToPolylines(plainPath(data), matrix, tolerance);
}

/** Parsed path data with absolute coordinates, and no arcs or shorthand curves. */
export function plainPath(data: string): ReturnType<typeof svgpath> {
  const path = svgpath(data).abs();
  return /[sta]/i.test(data) ? path.unshort().unarc() : path;
}

export function pathToPolylines(path: ReturnType<typeof svgpath>, matrix: Matrix, tolerance: number): Polyline[] {
  const lines: Polyline[] = [];
  let line: Polyline = [];
  const at = (x: number, y: number): Point => transformPoint(matrix, [x, y]);
  path.iterate((segment, _, x, y) => {
    const from = line.at(-1) ?? at(x, y);
    if (segment[0] === 'M') lines.push((line = [at(segment[1], segment[2])]));
    else if (segment[0] === 'L') line.push(at(segment[1], segment[2]));
    else if (segment[0] === 'H') line.push(at(segment[1], y));
    else if (segment[0] === 'V') line.push(at(x, segment[1]));
    else if (segment[0] === 'C') {
      const [, x1, y1, x2, y2, x3, y3] = segment;
      addCurve(line, [from, at(x1, y1), at(x2, y2), at(x3, y3)], tolerance);
    } else if (segment[0] === 'Q') {
      const [control, to] = [at(segment[1], segment[2]), at(segment[3], segment[4])];
      addCurve(line, [from, between(from, control, 2 / 3), between(to, control, 2 / 3), to], tolerance);
    } else line.push(line[0] ?? from);
  });
  return lines.filter((each) => each.length > 1);
}

export function boxOfLines(lines: Polyline[]): Box | undefined {
  return boxAround(lines.length === 1 ? (lines[0] ?? []) : lines.flat());
}

export function between(from: Point, to: Point, share: number): Point {
  return [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

function addCurve(line: Polyline, [a, b, c, d]: [Point, Point, Point, Point], tolerance: number): void {
  // Wang's bound on the number of even steps that keep a cubic within the tolerance.
  const bend = 2 * Math.max(distance(between(a, c, 0.5), b), distance(between(b, d, 0.5), c));
  const steps = Math.min(MAX_STEPS_A_CURVE, Math.ceil(Math.sqrt((0.75 * bend) / tolerance)) || 1);
  for (let step = 1; step <= steps; step++) {
    const t = step / steps;
    const rest = 1 - t;
    const u = rest * rest * rest;
    const v = 3 * t * rest * rest;
    const w = 3 * t * t * rest;
    const z = t * t * t;
    line.push([u * a[0] + v * b[0] + w * c[0] + z * d[0], u * a[1] + v * b[1] + w * c[1] + z * d[1]]);
  }
}

/** Whether `test` holds for any straight piece. With `closed`, that includes the way back to each line's start. */
function someEdge(lines: Polyline[], closed: boolean, test: (from: Point, to: Point) => boolean | void): boolean {
  for (const line of lines) {
    let from = closed ? line.at(-1) : undefined;
    for (const to of line) {
      if (from && test(from, to)) return true;
      from = to;
    }
  }
  return false;
}

/** Where the filled outline crosses a horizontal line. */
export function crossingsAt(lines: Polyline[], y: number): number[] {
  const crossings: number[] = [];
  someEdge(lines, true, (from, to) => {
    if (from[1] <= y !== to[1] <= y) crossings.push(crossingOf(from, to, y));
  });
  return crossings;
}

function crossingOf(from: Point, to: Point, y: number): number {
  return from[0] + ((y - from[1]) / (to[1] - from[1])) * (to[0] - from[0]);
}

// The next two run for every shape against every panel, so they allocate nothing.

export function isInside(lines: Polyline[], [x, y]: Point, fillRule = 'nonzero'): boolean {
  let winding = 0;
  someEdge(lines, true, (from, to) => {
    if (from[1] <= y !== to[1] <= y && crossingOf(from, to, y) < x) winding += to[1] > from[1] ? 1 : -1;
  });
  return (fillRule === 'evenodd' ? winding % 2 : winding) !== 0;
}

export function isNear(lines: Polyline[], [x, y]: Point, tolerance: number, closed = false): boolean {
  return someEdge(lines, closed, (from, to) => {
    const alongX = to[0] - from[0];
    const alongY = to[1] - from[1];
    const offX = x - from[0];
    const offY = y - from[1];
    const share = Math.max(0, Math.min(1, (offX * alongX + offY * alongY) / (alongX ** 2 + alongY ** 2) || 0));
    return (offX - share * alongX) ** 2 + (offY - share * alongY) ** 2 <= tolerance * tolerance;
  });
}

export function lengthOf(lines: Polyline[]): number {
  let length = 0;
  someEdge(lines, false, (from, to) => void (length += distance(from, to)));
  return length;
}

/** Holes count against it where they run the other way round. */
export function areaOf(lines: Polyline[]): number {
  let doubled = 0;
  someEdge(lines, true, (from, to) => void (doubled += from[0] * to[1] - to[0] * from[1]));
  return Math.abs(doubled) / 2;
}

/** About `count` points, evenly spaced along the lines. */
export function pointsAlong(lines: Polyline[], count: number): Point[] {
  const spacing = lengthOf(lines) / count;
  if (!(spacing > 0 && spacing < Infinity)) return lines.flatMap((line) => line.slice(0, 1));
  const points: Point[] = [];
  let ahead = spacing / 2;
  someEdge(lines, false, (from, to) => {
    const length = distance(from, to);
    for (; ahead < length; ahead += spacing) points.push(between(from, to, ahead / length));
    ahead -= length;
  });
  return points;
}

export function transformLines(lines: Polyline[], matrix: Matrix): Polyline[] {
  return lines.map((line) => line.map((point) => transformPoint(matrix, point)));
}

/** The point of closed lines that is nearest to `point`, and the edge that it is on. */
export function nearestOn(lines: Polyline[], point: Point): { at: Point; gap: number; from: Point; to: Point } {
  let nearest = { at: point, gap: Infinity, from: point, to: point };
  someEdge(lines, true, (from, to) => {
    const [alongX, alongY] = [to[0] - from[0], to[1] - from[1]];
    const share = ((point[0] - from[0]) * alongX + (point[1] - from[1]) * alongY) / (alongX ** 2 + alongY ** 2);
    const at = between(from, to, Math.max(0, Math.min(1, share)));
    if (distance(at, point) < nearest.gap) nearest = { at, gap: distance(at, point), from, to };
  });
  return nearest;
}
