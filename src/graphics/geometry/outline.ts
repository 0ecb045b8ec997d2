import svgpath from 'svgpath';
import type { Point } from './box.js';
import { IDENTITY, type Matrix } from './matrix.js';
import { offsetLines } from './offset.js';
import { parsePath } from './path.js';
import { boxOfLines, distance, flattenPath, type Polyline } from './polylines.js';

export function transformOutline(data: string, matrix: Matrix): string {
  return svgpath(data)
    .abs()
    .matrix([...matrix])
    .round(5)
    .toString();
}

/** An outline in straight pieces, fine enough to print. */
export function outlinePolylines(data: string): Polyline[] {
  const path = parsePath(data);
  const { width = 0, height = 0 } = boxOfLines(flattenPath(path, IDENTITY, Infinity)) ?? {};
  return flattenPath(path, IDENTITY, Math.max(width, height) / 10_000);
}

/** Path data for closed lines. */
export function outlineData(lines: Polyline[]): string {
  return lines.map((line) => `M${line.map((point) => `${point[0]} ${point[1]}`).join(' ')}Z`).join('');
}

/** Path data for the outline moved outwards by `margin`, with pointed corners. */
export function offsetOutline(data: string, margin: number): string {
  return margin === 0 ? data : outlineData(offsetLines(outlinePolylines(data), margin));
}

/** CAD programs draw a seam as loose lines and curves. This joins those that meet, and leaves whole outlines alone. */
export function joinOutline(data: string): string {
  if (data.split(/m/i, 3).length < 3) return data;
  const lines = outlinePolylines(data);
  const { width = 0, height = 0 } = boxOfLines(lines) ?? {};
  const tolerance = Math.max(width, height) / 1000;
  if (lines.length < 2 || lines.every((line) => isClosedWithin(line, tolerance))) return data;
  return transformOutline(outlineData(chainLines(lines, tolerance)), IDENTITY);
}

export function isClosedWithin(line: Polyline, tolerance: number): boolean {
  return line.length > 2 && distance(line[0]!, line.at(-1)!) <= tolerance;
}

/** Joins lines whose ends meet, in whatever order and direction they come. */
export function chainLines(loose: Polyline[], tolerance: number): Polyline[] {
  const lines = loose.map((line) => [...line]);
  const meet = (a?: Point, b?: Point): boolean => !!a && !!b && distance(a, b) <= tolerance;
  const isClosed = (line: Polyline): boolean => isClosedWithin(line, tolerance);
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
  return joined;
}
