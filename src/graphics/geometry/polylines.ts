import { type Box, boxAround, centreOf, grow, overlaps, type Point } from './box.js';
import { type Matrix, transformPoint } from './matrix.js';
import { parsePath, type Path } from './path.js';

export type Polyline = Point[];

const MAX_STEPS_A_CURVE = 64;

/** Turns path data into straight pieces that stray no more than `tolerance` from it, after `matrix`. */
export function toPolylines(data: string, matrix: Matrix, tolerance: number): Polyline[] {
  return flattenPath(parsePath(data), matrix, tolerance);
}

export function flattenPath({ verbs, points }: Path, matrix: Matrix, tolerance: number): Polyline[] {
  const lines: Polyline[] = [];
  let line: Polyline = [];
  let at = 0;
  const next = (): Point => transformPoint(matrix, [points[at++]!, points[at++]!]);
  for (const verb of verbs) {
    if (verb === 'M') lines.push((line = [next()]));
    else if (verb === 'C') addCurve(line, [line.at(-1)!, next(), next(), next()], tolerance);
    else line.push(verb === 'L' ? next() : line[0]!);
  }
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

/** Whether a box lies wholly inside an outline. It errs towards no. */
export function holdsBox(lines: Polyline[], box: Box, fillRule?: string): boolean {
  const inner = grow(box, -Math.min(box.width, box.height) / 1e6);
  return (
    isInside(lines, centreOf(box), fillRule) &&
    !someEdge(lines, true, (from, to) => overlaps(boxAround([from, to])!, inner))
  );
}
