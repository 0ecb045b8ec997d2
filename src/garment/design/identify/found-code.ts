import type { Point } from '../../../graphics/geometry/box.js';
import type { Shape } from '../../../graphics/drawing/drawing.js';
import { type Matrix, transformPoint } from '../../../graphics/geometry/matrix.js';
import { distance } from '../../../graphics/geometry/polylines.js';
import type { ProductCode } from '../../template/product-code.js';

/** A code that was read, and where its three finder squares are in the upload's coordinates. */
export interface FoundCode {
  code: ProductCode | 'newer';
  /** The centres of the top left, top right and bottom left ones. */
  finders: Point[];
  /** How far those may be off, in modules. */
  error: number;
  /** The shape that it was read from, unless it was read from pixels. */
  shape?: Shape;
}

export type DecodedCode = FoundCode & { code: ProductCode };

type Pair = { seen: Point; meant: Point };

/** The finders' centres, in modules from a code's corner. */
export function finderCentres(side: number): Point[] {
  return [
    [3.5, 3.5],
    [side - 3.5, 3.5],
    [3.5, side - 3.5],
  ];
}

/** The map from the upload's coordinates to the pattern's, or nothing where the codes contradict each other. */
export function alignToTemplate(foundCodes: DecodedCode[]): Matrix | undefined {
  const pairs = foundCodes.flatMap(({ code: { column, row, module, side }, finders }) =>
    finderCentres(side).map(([x, y], index): Pair => ({
      seen: finders[index] ?? [NaN, NaN],
      meant: [(column + x) * module, (row + y) * module],
    })),
  );
  const allowed = Math.max(...foundCodes.map(({ code, error }) => error * code.module));
  // Two codes on a diagonal fix a page that is upright far better than one that may be turned or skewed.
  return [fit(pairs, true), fit(pairs, false)].find((matrix) =>
    pairs.every(({ seen, meant }) => distance(transformPoint(matrix, seen), meant) <= allowed),
  );
}

/** Least squares. */
function fit(pairs: Pair[], upright: boolean): Matrix {
  const mean = (value: (pair: Pair) => number): number =>
    pairs.reduce((sum, pair) => sum + value(pair), 0) / pairs.length;
  const [meanX, meanY] = [mean(({ seen }) => seen[0]), mean(({ seen }) => seen[1])];
  const [x, y] = [({ seen }: Pair): number => seen[0] - meanX, ({ seen }: Pair): number => seen[1] - meanY];
  const [xx, xy, yy] = [mean((pair) => x(pair) ** 2), mean((pair) => x(pair) * y(pair)), mean((pair) => y(pair) ** 2)];
  const solve = (axis: 0 | 1): [number, number, number] => {
    const [withX, withY] = [mean((pair) => x(pair) * pair.meant[axis]), mean((pair) => y(pair) * pair.meant[axis])];
    const determinant = xx * yy - xy * xy;
    const general: Point = [(withX * yy - withY * xy) / determinant, (withY * xx - withX * xy) / determinant];
    const [byX, byY] = upright ? (axis === 0 ? [withX / xx, 0] : [0, withY / yy]) : general;
    return [byX, byY, mean(({ meant }) => meant[axis]) - byX * meanX - byY * meanY];
  };
  const [[a, c, e], [b, d, f]] = [solve(0), solve(1)];
  return [a, b, c, d, e, f];
}
