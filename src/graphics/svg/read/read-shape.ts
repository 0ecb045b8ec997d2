// The basic shapes of SVG 2, chapter 10, as paths.
import type { Box, Point } from '../../geometry/box.js';
import { boxPath, parsePath, type Path, PathBuilder } from '../../geometry/path.js';
import { numbersIn } from '../css/length.js';
import { parseCall, unquote } from '../css/values.js';
import { attribute } from '../document/dom.js';
import type { Context, Reader } from './context.js';

/** How far along its tangents the control points of a quarter circle lie. */
const ARC_HANDLE = 0.5522847498;

/** Starts and runs as SVG says, which dashes and markers depend on. */
export function roundedBoxPath(box: Box, radiusX: number, radiusY: number): Path {
  if (!(radiusX > 0 && radiusY > 0)) return boxPath(box);
  const { x, y, width, height } = box;
  const [rx, ry, right, bottom] = [Math.min(radiusX, width / 2), Math.min(radiusY, height / 2), x + width, y + height];
  const [hx, hy] = [rx * (1 - ARC_HANDLE), ry * (1 - ARC_HANDLE)];
  return new PathBuilder()
    .moveTo(x + rx, y)
    .lineTo(right - rx, y)
    .curveTo(right - hx, y, right, y + hy, right, y + ry)
    .lineTo(right, bottom - ry)
    .curveTo(right, bottom - hy, right - hx, bottom, right - rx, bottom)
    .lineTo(x + rx, bottom)
    .curveTo(x + hx, bottom, x, bottom - hy, x, bottom - ry)
    .lineTo(x, y + ry)
    .curveTo(x, y + hy, x + hx, y, x + rx, y)
    .close()
    .build();
}

export function ellipsePath([x, y]: Point, rx: number, ry: number): Path {
  const [hx, hy] = [rx * ARC_HANDLE, ry * ARC_HANDLE];
  return new PathBuilder()
    .moveTo(x + rx, y)
    .curveTo(x + rx, y + hy, x + hx, y + ry, x, y + ry)
    .curveTo(x - hx, y + ry, x - rx, y + hy, x - rx, y)
    .curveTo(x - rx, y - hy, x - hx, y - ry, x, y - ry)
    .curveTo(x + hx, y - ry, x + rx, y - hy, x + rx, y)
    .close()
    .build();
}

export function polylinePath(numbers: number[], isClosed: boolean): Path | undefined {
  const count = numbers.length >> 1;
  return count < 2
    ? undefined
    : { verbs: `M${'L'.repeat(count - 1)}${isClosed ? 'Z' : ''}`, points: numbers.slice(0, 2 * count) };
}

/** A length that CSS can set as well as an attribute. */
export function geometryLength(name: string, context: Context, reader: Reader): number | undefined {
  const axis = name === 'r' ? 'other' : /x|width/.test(name) ? 'x' : 'y';
  return reader.length(context.style[name] ?? attribute(context.element, name), context, axis);
}

/** Gives nothing for a shape that is not drawn, such as one with no width. */
export function readOutline(context: Context, reader: Reader): Path | undefined {
  const { element, style } = context;
  const { localName } = element;
  if (localName === 'path')
    return readPathData(style.d ? unquote(parseCall(style.d)?.inside ?? '') : (attribute(element, 'd') ?? ''));
  if (localName.startsWith('poly')) {
    const valid = /^[-+\d\s,.eE]*/.exec(attribute(element, 'points') ?? '')![0];
    return polylinePath(numbersIn(valid), localName === 'polygon');
  }
  const length = (name: string): number => geometryLength(name, context, reader) ?? 0;
  if (localName === 'line') return polylinePath(['x1', 'y1', 'x2', 'y2'].map(length), false);
  const [statedX, statedY] = (localName === 'circle' ? ['r', 'r'] : ['rx', 'ry'])
    .map((name) => geometryLength(name, context, reader))
    .map((radius = -1) => (radius < 0 ? undefined : radius));
  const [rx, ry] = [statedX ?? statedY ?? 0, statedY ?? statedX ?? 0];
  if (localName !== 'rect') return rx > 0 && ry > 0 ? ellipsePath([length('cx'), length('cy')], rx, ry) : undefined;
  const box = { x: length('x'), y: length('y'), width: length('width'), height: length('height') };
  return box.width > 0 && box.height > 0 ? roundedBoxPath(box, rx, ry) : undefined;
}

function readPathData(data: string): Path | undefined {
  const path = parsePath(data);
  return /[LCZ]/.test(path.verbs) && path.points.every(Number.isFinite) ? path : undefined;
}
