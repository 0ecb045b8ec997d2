import { geometryBox, inkBox } from '../../../graphics/drawing/bounds.js';
import type { Clip, DrawingNode, Group, Leaf, Picture } from '../../../graphics/drawing/drawing.js';
import type { Paint } from '../../../graphics/drawing/paint.js';
import { hasLettering, picturesIn } from '../../../graphics/drawing/walk.js';
import type { Point } from '../../../graphics/geometry/box.js';
import { IDENTITY, invert, type Matrix, multiply, scaleOf, transformPoint } from '../../../graphics/geometry/matrix.js';
import { flattenPath, isInside, isNear } from '../../../graphics/geometry/polylines.js';
import { leafOutline } from '../extract/figure.js';

export type PointTest = (point: Point) => boolean;
/** For each picture that has transparent parts, its alpha at a pixel, from 0 to 1. */
export type Opacities = ReadonlyMap<Picture, ((x: number, y: number) => number) | undefined>;

/** Fainter than this, a picture's pixel is the fringe of a soft edge or shadow. */
const LEAST_OPACITY = 0.04;

/** Makes tests of whether a point has ink, from geometry alone. Each looks into a node only once a point is in its box. */
export class InkFinder {
  readonly #opacities: Opacities;
  readonly #tolerance: number;

  constructor(opacities: Opacities, tolerance: number) {
    this.#opacities = opacities;
    this.#tolerance = tolerance;
  }

  /** In a clip, shapes count whatever their paint. Elsewhere text does not count, since it is no background. */
  inkOf(nodes: DrawingNode[], matrix: Matrix = IDENTITY, isClip = false): PointTest {
    const parts = nodes.flatMap((node) => {
      const box = (isClip ? geometryBox : inkBox)(node, matrix);
      return box ? { node, box, test: undefined as PointTest | undefined } : [];
    });
    return (point) =>
      parts.some((part) => {
        const { x, y, width, height } = part.box;
        if (point[0] < x || point[1] < y || point[0] > x + width || point[1] > y + height) return false;
        return (part.test ??= this.#nodeTest(part.node, matrix, isClip))(point);
      });
  }

  /** What a group's clip and mask let through. `matrix` is from the group's own units. */
  openingOf({ clip, mask }: Group, matrix: Matrix): PointTest {
    const tests =
      mask && !mask.relativeContent && !hasLettering(mask.children) ? [this.inkOf(mask.children, matrix)] : [];
    for (let each: Clip | undefined = clip; each; each = each.clip) {
      if (!each.relative) tests.push(this.inkOf(each.children, multiply(matrix, each.transform ?? IDENTITY), true));
    }
    return (point) => tests.every((test) => test(point));
  }

  #nodeTest(node: DrawingNode, outer: Matrix, isClip: boolean): PointTest {
    const matrix = node.transform ? multiply(outer, node.transform) : outer;
    if (node.kind !== 'group') return this.#leafTest(node, matrix, isClip);
    if (node.opacity === 0) return () => false;
    const [isOpen, hasInk] = [this.openingOf(node, matrix), this.inkOf(node.children, matrix, isClip)];
    return (point) => hasInk(point) && isOpen(point);
  }

  #leafTest(node: Leaf, matrix: Matrix, isClip: boolean): PointTest {
    if (node.kind === 'lettering') return () => isClip;
    const lines = flattenPath(leafOutline(node), matrix, this.#tolerance);
    if (node.kind !== 'shape') {
      const opacityAt = node.kind === 'picture' ? this.#opacities.get(node.picture) : undefined;
      const toPixels = invert(matrix);
      return (point) =>
        isInside(lines, point) && (opacityAt?.(...transformPoint(toPixels, point)) ?? 1) >= LEAST_OPACITY;
    }
    const { fill, stroke } = node;
    const isFilled = isClip ? () => true : fill?.opacity ? this.#paintTest(fill.paint, matrix) : undefined;
    const reach = stroke?.opacity && !isClip ? (stroke.width * scaleOf(matrix)) / 2 : 0;
    return (point) =>
      (!!isFilled && isInside(lines, point, fill?.rule) && isFilled(point)) ||
      (reach > 0 && isNear(lines, point, reach));
  }

  /** Figma places a picture as a pattern of one tile. Dots and stripes count as a background, gaps and all. */
  #paintTest(paint: Paint, matrix: Matrix): PointTest {
    if (paint.kind !== 'pattern' || !picturesIn(paint.children).some((each) => this.#opacities.get(each)))
      return () => true;
    const toTile = invert(multiply(matrix, paint.transform));
    const hasInk = this.inkOf(paint.children);
    const { x, y, width, height } = paint.tile;
    const wrap = (offset: number, length: number): number => offset - Math.floor(offset / length) * length;
    return (point) => {
      const [across, down] = transformPoint(toTile, point);
      return hasInk([wrap(across - x, width), wrap(down - y, height)]);
    };
  }
}
