import { ClipperOffset, EndType, JoinType, type Point64 } from 'clipper2-ts';
import type { Point } from './box.js';
import { boxOfLines, type Polyline } from './polylines.js';

/** Clipper works in whole numbers: an outline's longer side becomes about this many. */
const GRID = 100_000;
const MITRE_LIMIT = 2;
/** Beyond this, checking every pair of edges takes longer than Clipper does. */
const MAX_PLAIN_POINTS = 600;

/** A closed outline moved outwards by `margin`, with pointed corners. */
export function offsetLines(lines: Polyline[], margin: number): Polyline[] {
  const box = boxOfLines(lines);
  if (!box || margin === 0) return lines;
  const scale = 10 ** Math.round(Math.log10(GRID / (Math.max(box.width, box.height) + Math.abs(margin))));
  const [only] = lines;
  const plain = only && lines.length === 1 && only.length <= MAX_PLAIN_POINTS && offsetPlainly(only, margin, 1 / scale);
  const moved = plain ? [plain] : offsetWithClipper(lines, margin, scale);
  return moved.map((line) =>
    line.map(([x, y]): Point => [Math.round(x * scale) / scale, Math.round(y * scale) / scale]),
  );
}

export function offsetWithClipper(lines: Polyline[], margin: number, scale: number): Polyline[] {
  const paths = lines.map((line) => line.map(([x, y]) => ({ x: Math.round(x * scale), y: Math.round(y * scale) })));
  const offset = new ClipperOffset(MITRE_LIMIT);
  offset.addPaths(paths, JoinType.Miter, EndType.Polygon);
  const moved: typeof paths = [];
  offset.execute(margin * scale, moved);
  // Rounding leaves twin points at each bend.
  const isApart = ({ x, y }: Point64, index: number, path: Point64[]): boolean =>
    Math.hypot(x - (path[index - 1]?.x ?? Infinity), y - (path[index - 1]?.y ?? 0)) > 3;
  return moved.map((path) => path.filter(isApart).map(({ x, y }): Point => [x / scale, y / scale]));
}

/**
 * Moves each edge out and joins them, or gives nothing where the result folds or crosses itself. Most garment pieces
 * need no more, and Clipper's general clean-up took a third of the time of a whole template.
 */
function offsetPlainly(line: Polyline, margin: number, precision: number): Polyline | undefined {
  const edges: { from: Point; x: number; y: number }[] = [];
  let doubledArea = 0;
  line.forEach((from, index) => {
    const to = line[(index + 1) % line.length] as Point;
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    doubledArea += from[0] * to[1] - to[0] * from[1];
    if (length > precision) edges.push({ from, x: (to[0] - from[0]) / length, y: (to[1] - from[1]) / length });
  });
  if (edges.length < 3 || margin < 0) return undefined;
  const out = Math.sign(doubledArea) * margin;

  const corners = edges.map(({ from, x, y }, index): Point[] => {
    const before = edges.at(index - 1) as (typeof edges)[number];
    const [cosine, sine] = [before.x * x + before.y * y, before.x * y - before.y * x];
    const shifted = (edge: { x: number; y: number }, along: number): Point => [
      from[0] + edge.y * out + edge.x * along,
      from[1] - edge.x * out + edge.y * along,
    ];
    const isBlunted = sine * out > 0 && 1 + cosine < 2 / MITRE_LIMIT ** 2;
    if (!isBlunted) return [shifted(before, (out * sine) / (1 + cosine))];
    const overshoot = margin * Math.tan(Math.acos(Math.max(-1, cosine)) / 4);
    return [shifted(before, overshoot), shifted({ x, y }, -overshoot)];
  });
  const keepsDirection = edges.every(({ x, y }, index) => {
    const [from, to] = [corners[index]?.at(-1), corners[(index + 1) % edges.length]?.[0]] as [Point, Point];
    return (to[0] - from[0]) * x + (to[1] - from[1]) * y > 0;
  });
  const moved = corners.flat();
  return keepsDirection && !crossesItself(moved) ? moved : undefined;
}

function crossesItself(ring: Polyline): boolean {
  const side = (a: Point, b: Point, c: Point): number => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  for (let first = 0; first < ring.length - 2; first++) {
    const a = ring[first] as Point;
    const b = ring[first + 1] as Point;
    const top = Math.min(a[1], b[1]);
    const bottom = Math.max(a[1], b[1]);
    for (let second = first + 2; second < ring.length; second++) {
      const c = ring[second] as Point;
      const d = ring[(second + 1) % ring.length] as Point;
      if ((c[1] < top && d[1] < top) || (c[1] > bottom && d[1] > bottom)) continue;
      if (side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0) return true;
    }
  }
  return false;
}
