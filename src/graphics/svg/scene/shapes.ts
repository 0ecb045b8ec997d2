import type { Box } from '../../geometry/box.js';
import { attribute, type SvgElement } from '../document/dom.js';
import { numbersIn, toUserUnits } from '../css/length.js';

/** An attribute in user units. A percentage is of the viewport, along the axis that the name implies. */
export function lengthAttribute(element: SvgElement, name: string, viewport: Box): number | undefined {
  const text = attribute(element, name);
  if (text === undefined) return undefined;
  const plain = Number(text);
  if (text && Number.isFinite(plain)) return plain;
  const diagonal = Math.hypot(viewport.width, viewport.height) / Math.SQRT2;
  return toUserUnits(text, name === 'r' ? diagonal : /x|width/.test(name) ? viewport.width : viewport.height);
}

/** The box in `x`, `y`, `width` and `height`. A size that is missing comes from `fallback`. */
export function frameOf(element: SvgElement, viewport: Box, fallback = { width: 0, height: 0 }): Box {
  const length = (name: string): number | undefined => lengthAttribute(element, name, viewport);
  const [width, height] = [length('width') ?? fallback.width, length('height') ?? fallback.height];
  return { x: length('x') ?? 0, y: length('y') ?? 0, width, height };
}

export function viewBoxOf(element: SvgElement): Box | undefined {
  const [x = 0, y = 0, width = 0, height = 0] = numbersIn(attribute(element, 'viewBox'));
  return width > 0 && height > 0 && Number.isFinite(x + y + width + height) ? { x, y, width, height } : undefined;
}

export function boxOutline({ x, y, width, height }: Box): string {
  return `M${x} ${y}H${x + width}V${y + height}H${x}Z`;
}

/** The box of a shape that is given by one, which spares working through its outline. */
export function simpleBox(element: SvgElement, viewport: Box): Box | undefined {
  const { localName } = element;
  if (localName === 'rect') return frameOf(element, viewport);
  if (localName !== 'circle' && localName !== 'ellipse') return undefined;
  const length = (name: string): number | undefined => lengthAttribute(element, name, viewport);
  const rx = (localName === 'circle' ? length('r') : (length('rx') ?? length('ry'))) ?? 0;
  const ry = localName === 'circle' ? rx : (length('ry') ?? rx);
  return { x: (length('cx') ?? 0) - rx, y: (length('cy') ?? 0) - ry, width: 2 * rx, height: 2 * ry };
}

/** Any shape as path data. */
export function shapeData(element: SvgElement, viewport: Box): string {
  const { localName } = element;
  const length = (name: string): number | undefined => lengthAttribute(element, name, viewport);
  const box = simpleBox(element, viewport);
  if (box) {
    if (localName !== 'rect') return roundedBox(box, Infinity, Infinity);
    return roundedBox(box, length('rx') ?? length('ry') ?? 0, length('ry') ?? length('rx') ?? 0);
  }
  if (localName === 'line') return `M${['x1', 'y1', 'x2', 'y2'].map((name) => length(name) ?? 0).join(' ')}`;
  if (localName === 'path') return attribute(element, 'd') ?? '';
  const numbers = numbersIn(attribute(element, 'points'));
  const pairs = numbers.slice(0, numbers.length - (numbers.length % 2));
  return pairs.length < 4 ? '' : `M${pairs.join(' ')}${localName === 'polygon' ? 'Z' : ''}`;
}

function roundedBox(box: Box, radiusX: number, radiusY: number): string {
  const { x, y, width, height } = box;
  if (width <= 0 || height <= 0) return '';
  if (radiusX <= 0 || radiusY <= 0) return boxOutline(box);
  const [rx, ry, right, bottom] = [Math.min(radiusX, width / 2), Math.min(radiusY, height / 2), x + width, y + height];
  const arc = (toX: number, toY: number): string => `A${rx} ${ry} 0 0 1 ${toX} ${toY}`;
  const upper = `M${x} ${y + ry}${arc(x + rx, y)}H${right - rx}${arc(right, y + ry)}`;
  return `${upper}V${bottom - ry}${arc(right - rx, bottom)}H${x + rx}${arc(x, bottom - ry)}Z`;
}
