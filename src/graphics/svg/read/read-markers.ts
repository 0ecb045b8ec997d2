// Markers (SVG 2, section 13.7).
import { clipOf } from '../../drawing/clips.js';
import type { Group } from '../../drawing/drawing.js';
import type { Point } from '../../geometry/box.js';
import { fitBox, invert, multiply, transformBox, transformPoint, translation } from '../../geometry/matrix.js';
import { boxPath, type Path, pathBox } from '../../geometry/path.js';
import { distance } from '../../geometry/polylines.js';
import { toDegrees } from '../css/length.js';
import { attribute, type SvgElement } from '../document/dom.js';
import { viewBoxOf } from '../scene/shapes.js';
import { type Axis, type Context, type Reader, referredTo } from './context.js';

/** A corner of a path, with the directions in which the path comes and goes, in radians. */
interface Vertex {
  point: Point;
  arriving?: number;
  leaving?: number;
}

function verticesOf({ verbs, points }: Path): Vertex[] {
  const vertices: Vertex[] = [];
  let start: Vertex | undefined;
  let at = 0;
  const next = (): Point => [points[at++]!, points[at++]!];
  const direction = (from: Point, to: Point): number => Math.atan2(to[1] - from[1], to[0] - from[0]);
  for (const verb of verbs) {
    const last = vertices.at(-1);
    if (verb === 'M' || !last || !start) {
      vertices.push((start = { point: next() }));
      continue;
    }
    const course = [last.point, ...(verb === 'C' ? [next(), next(), next()] : [verb === 'L' ? next() : start.point])];
    const end = course.at(-1)!;
    const ahead = course.find((point) => distance(point, last.point) > 0);
    const behind = course.reverse().find((point) => distance(point, end) > 0);
    last.leaving = ahead ? direction(last.point, ahead) : last.arriving;
    const arriving = behind ? direction(behind, end) : last.arriving;
    if (verb === 'Z') start.arriving = arriving;
    vertices.push({ point: end, arriving, leaving: verb === 'Z' ? start.leaving : undefined });
  }
  return vertices;
}

function bisector({ arriving, leaving }: Vertex): number {
  if (arriving === undefined || leaving === undefined) return arriving ?? leaving ?? 0;
  return (arriving + leaving) / 2 + (Math.abs(arriving - leaving) >= Math.PI ? Math.PI : 0);
}

export function readMarkers(path: Path, shape: Context, reader: Reader): Group[] {
  const { style } = shape;
  if (shape.inClip || !/^(path|line|poly)/.test(shape.element.localName)) return [];
  const [first, middle, last] = ['start', 'mid', 'end'].map((place) =>
    referredTo(style[`marker-${place}`], shape, reader),
  );
  if (!first && !middle && !last) return [];
  const vertices = verticesOf(path);
  return vertices.flatMap((vertex, index) => {
    const marker = index === 0 ? first : index === vertices.length - 1 ? last : middle;
    return (
      (marker?.localName === 'marker' &&
        readMarker(marker, vertex, index === 0, { ...shape, box: pathBox(path) }, reader)) ||
      []
    );
  });
}

function readMarker(
  marker: SvgElement,
  vertex: Vertex,
  isStart: boolean,
  shape: NonNullable<Context['host']>,
  reader: Reader,
): Group | undefined {
  const style = reader.styles.standing(marker);
  const length = (name: string, axis: Axis): number | undefined =>
    reader.length(attribute(marker, name), { ...shape, style }, axis);
  const frame = { x: 0, y: 0, width: length('markerWidth', 'x') ?? 3, height: length('markerHeight', 'y') ?? 3 };
  const scale =
    attribute(marker, 'markerUnits') === 'userSpaceOnUse'
      ? 1
      : (reader.length(shape.style['stroke-width'], shape, 'other') ?? 1);
  if (!(frame.width > 0 && frame.height > 0 && scale > 0)) return undefined;
  const fit = fitBox(viewBoxOf(marker) ?? frame, frame, attribute(marker, 'preserveAspectRatio'));
  const [x, y] = transformPoint(fit, [length('refX', 'x') ?? 0, length('refY', 'y') ?? 0]);
  const orient = attribute(marker, 'orient')?.trim() ?? '0';
  const angle = orient.startsWith('auto')
    ? bisector(vertex) + (isStart && orient === 'auto-start-reverse' ? Math.PI : 0)
    : ((toDegrees(orient) ?? 0) * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle) * scale, Math.sin(angle) * scale];
  const transform = multiply([cos, sin, -sin, cos, ...vertex.point], translation(-x, -y), fit);
  const inner = { ...shape, host: shape, toScreen: multiply(shape.toScreen, transform) };
  const children = reader.once(marker, shape, () => reader.content(marker, inner));
  const clip = /^(visible|auto)$/.test(style.overflow ?? '')
    ? undefined
    : reader.shared(clipOf(boxPath(transformBox(invert(fit), frame))));
  return children && { kind: 'group', source: { element: 'marker' }, transform, clip, children };
}
