import { type Box, boxAround, cornersOf, type Point } from '../../svg/box.js';

export type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number];

export function multiply([a, b, c, d, e, f]: Matrix, [g, h, i, j, k, l]: Matrix): Matrix {
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f];
}

export function invert([a, b, c, d, e, f]: Matrix): Matrix | undefined {
  const size = a * d - b * c;
  return size ? ([d, -b, -c, a, c * f - d * e, b * e - a * f].map((value) => value / size) as Matrix) : undefined;
}

export function transformBox([a, b, c, d, e, f]: Matrix, box: Box): Box {
  return boxAround(cornersOf(box).map(([x, y]): Point => [a * x + c * y + e, b * x + d * y + f])) ?? box;
}

export function parseTransform(text: string): Matrix {
  return (text.match(/[-\d.]+/g)?.map(Number) as Matrix | undefined) ?? [1, 0, 0, 1, 0, 0];
}
