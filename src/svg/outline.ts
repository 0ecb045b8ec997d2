import { ClipperOffset, EndType, JoinType, type Point64 } from 'clipper2-ts';
import svgpath from 'svgpath';
import { boxAround, type Point } from './box.js';
import { IDENTITY, type Matrix } from './matrix.js';
import { distance, flatten, type Polyline } from './polylines.js';

/** Clipper works in whole numbers: an outline's longer side becomes about this many. */
const GRID = 100_000;
const MITRE_LIMIT = 2;

export function transformOutline(data: string, matrix: Matrix): string {
  return svgpath(data)
    .abs()
    .matrix([...matrix])
    .round(5)
    .toString();
}

/** An outline in straight pieces, fine enough to print. */
export function outlinePolylines(data: string): Polyline[] {
  const { width = 0, height = 0 } = boxAround(flatten(data, IDENTITY, Infinity).flat()) ?? {};
  return flatten(data, IDENTITY, Math.max(width, height) / 20_000);
}

/** Path data for the outline moved outwards by `margin`, with pointed corners. */
export function offsetOutline(data: string, margin: number): string {
  const lines = outlinePolylines(data);
  const box = boxAround(lines.flat());
  if (!box || margin === 0) return data;
  const scale = 10 ** Math.round(Math.log10(GRID / (Math.max(box.width, box.height) + Math.abs(margin))));
  const paths = lines.map((line) => line.map(([x, y]) => ({ x: Math.round(x * scale), y: Math.round(y * scale) })));
  const offset = new ClipperOffset(MITRE_LIMIT);
  offset.addPaths(paths, JoinType.Miter, EndType.Polygon);
  const moved: typeof paths = [];
  offset.execute(margin * scale, moved);
  // Rounding leaves twin points at each bend.
  const isApart = ({ x, y }: Point64, index: number, path: Point64[]): boolean =>
    Math.hypot(x - (path[index - 1]?.x ?? Infinity), y - (path[index - 1]?.y ?? 0)) > 3;
  return moved
    .map(
      (path) =>
        `M${path
          .filter(isApart)
          .map(({ x, y }) => `${x / scale} ${y / scale}`)
          .join(' ')}Z`,
    )
    .join('');
}

/** CAD programs draw a seam as loose lines and curves. This joins those that meet, and leaves whole outlines alone. */
export function joinOutline(data: string): string {
  const lines = outlinePolylines(data);
  const { width = 0, height = 0 } = boxAround(lines.flat()) ?? {};
  const meet = (a?: Point, b?: Point): boolean => !!a && !!b && distance(a, b) <= Math.max(width, height) / 1000;
  const isClosed = (line: Polyline): boolean => line.length > 2 && meet(line[0], line.at(-1));
  if (lines.length < 2 || lines.every(isClosed)) return data;

  const joined: Polyline[] = [];
  for (let line = lines.shift(); line; line = lines.shift()) {
    for (let turned = 0; turned < 2 && !isClosed(line);) {
      const end = line.at(-1);
      const next = lines.findIndex((other) => !isClosed(other) && (meet(end, other[0]) || meet(end, other.at(-1))));
      const [piece] = next < 0 ? [] : lines.splice(next, 1);
      if (piece) line.push(...(meet(end, piece[0]) ? piece : piece.reverse()));
      else if (turned++ === 0) line.reverse();
    }
    joined.push(line);
  }
  return transformOutline(joined.map((line) => `M${line.flat().join(' ')}Z`).join(''), IDENTITY);
}
