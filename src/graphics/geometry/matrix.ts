import { type Box, boxAround, cornersOf, type Point } from './box.js';
import { numbersIn } from '../svg/css/length.js';

/** As in SVG's `matrix(a b c d e f)`. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export function translation(x: number, y: number): Matrix {
  return [1, 0, 0, 1, x, y];
}

/** Clockwise, where y points down. Quarter turns are exact. */
export function rotation(degrees: number): Matrix {
  const exact = (value: number): number => (degrees % 90 === 0 ? Math.round(value) : value);
  const [cosine, sine] = [exact(Math.cos((degrees * Math.PI) / 180)), exact(Math.sin((degrees * Math.PI) / 180))];
  return [cosine, sine, -sine, cosine, 0, 0];
}

export const MIRROR: Matrix = [-1, 0, 0, 1, 0, 0];

/** The last one applies first, as in a `transform` list. */
export function multiply(...matrices: Matrix[]): Matrix {
  return matrices.reduce(([a, b, c, d, e, f], [g, h, i, j, k, l]) => [
    a * g + c * h,
    b * g + d * h,
    a * i + c * j,
    b * i + d * j,
    a * k + c * l + e,
    b * k + d * l + f,
  ]);
}

export function invert([a, b, c, d, e, f]: Matrix): Matrix {
  const det = a * d - b * c;
  return [d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det];
}

export function transformPoint(matrix: Matrix, [x, y]: Point): Point {
  return [matrix[0] * x + matrix[2] * y + matrix[4], matrix[1] * x + matrix[3] * y + matrix[5]];
}

export function transformBox(matrix: Matrix, box: Box): Box {
  return boxAround(cornersOf(box).map((corner) => transformPoint(matrix, corner))) ?? box;
}

/** How much longer a length gets, along the axis that is stretched more. */
export function scaleOf([a, b, c, d]: Matrix): number {
  return Math.max(Math.hypot(a, b), Math.hypot(c, d));
}

/** Maps a view box into a viewport as `preserveAspectRatio` says. */
export function fitBox(from: Box, into: Box, aspect = ''): Matrix {
  let [scaleX, scaleY] = [into.width / from.width, into.height / from.height];
  if (!aspect.includes('none')) scaleX = scaleY = (aspect.includes('slice') ? Math.max : Math.min)(scaleX, scaleY);
  const share = (axis: string): number => (aspect.includes(`${axis}Min`) ? 0 : aspect.includes(`${axis}Max`) ? 1 : 0.5);
  const x = into.x - from.x * scaleX + (into.width - from.width * scaleX) * share('x');
  const y = into.y - from.y * scaleY + (into.height - from.height * scaleY) * share('Y');
  return [scaleX, 0, 0, scaleY, x, y];
}

/** Reads a `transform` attribute, or the two-dimensional functions of the CSS property. */
export function parseTransform(text = ''): Matrix {
  const steps = [...text.matchAll(/\b([a-zA-Z]+)\s*\(([^()]*)\)/g)];
  return steps.reduce((matrix, [, name = '', values = '']) => multiply(matrix, step(name, values)), IDENTITY);
}

function step(name: string, text: string): Matrix {
  const values = numbersIn(text);
  const [first = 0, second, third = 0] = values;
  const angle = first * (text.includes('turn') ? 2 * Math.PI : text.includes('rad') ? 1 : Math.PI / 180);
  switch (name) {
    case 'matrix':
      return values.length === 6 ? (values as unknown as Matrix) : IDENTITY;
    case 'translate':
    case 'translateX':
      return translation(first, second ?? 0);
    case 'translateY':
      return translation(0, first);
    case 'scale':
      return [first, 0, 0, second ?? first, 0, 0];
    case 'scaleX':
      return [first, 0, 0, 1, 0, 0];
    case 'scaleY':
      return [1, 0, 0, first, 0, 0];
    case 'rotate': {
      const turn: Matrix = [Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), 0, 0];
      return multiply(translation(second ?? 0, third), turn, translation(-(second ?? 0), -third));
    }
    case 'skewX':
      return [1, 0, Math.tan(angle), 1, 0, 0];
    case 'skewY':
      return [1, Math.tan(angle), 0, 1, 0, 0];
    default:
      return IDENTITY;
  }
}

/** Mirrors a box onto itself, from left to right. */
export function flipOf({ x, width }: Box): Matrix {
  return [-1, 0, 0, 1, 2 * x + width, 0];
}
