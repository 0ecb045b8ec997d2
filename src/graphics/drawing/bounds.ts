// Where nodes lie. A node's own box is worked out once; turned by a matrix, it may be larger than need be.
import { type Box, boxAroundAll, grow, intersection, type Point } from '../geometry/box.js';
import {
  IDENTITY,
  invert,
  type Matrix,
  multiply,
  transformBox,
  transformPoint,
  translation,
} from '../geometry/matrix.js';
import { pathBox } from '../geometry/path.js';
import { estimateBox } from '../text/estimate-box.js';
import { spansOf } from '../text/lettering.js';
import { clipChain } from './clips.js';
import type { DrawingNode, Group } from './drawing.js';
import type { Filter } from './filter.js';
import type { Painting } from './paint.js';
import { hasLettering, matrixOf } from './walk.js';

const geometryBoxes = new WeakMap<DrawingNode, Box | undefined>();
const inkBoxes = new WeakMap<DrawingNode, Box | undefined>();

/** Where an omission that has no box could show. */
const ANYWHERE: Box = { x: -1e12, y: -1e12, width: 2e12, height: 2e12 };

function remembered(
  boxes: WeakMap<DrawingNode, Box | undefined>,
  node: DrawingNode,
  find: () => Box | undefined,
): Box | undefined {
  if (!boxes.has(node)) boxes.set(node, find());
  return boxes.get(node);
}

function placed(box: Box | undefined, node: DrawingNode, outer: Matrix): Box | undefined {
  const matrix = matrixOf(node, outer);
  return box && matrix !== IDENTITY ? transformBox(matrix, box) : box;
}

/** SVG's bounding box, in the node's own units: without strokes, markers and effects. For lettering it is an estimate. */
export function boundingBox(node: DrawingNode): Box | undefined {
  return remembered(geometryBoxes, node, () => {
    if (node.kind === 'shape') return pathBox(node.path);
    if (node.kind === 'picture') return { x: 0, y: 0, width: node.picture.width, height: node.picture.height };
    if (node.kind === 'omission') return node.box;
    if (node.kind === 'lettering') return estimateBox(node);
    return (
      node.frame ??
      boxAroundAll(node.children.map((child) => (child.source?.element === 'marker' ? undefined : geometryBox(child))))
    );
  });
}

/** The bounding box after the node's transform and then `outer`. */
export function geometryBox(node: DrawingNode, outer = IDENTITY): Box | undefined {
  return placed(boundingBox(node), node, outer);
}

function strokeReach({ stroke }: Painting): number {
  if (!stroke) return 0;
  return (
    (stroke.width / 2) *
    Math.max(stroke.join === 'miter' ? stroke.miterLimit : 1, stroke.cap === 'square' ? Math.SQRT2 : 1)
  );
}

/** At least all that a node paints, after its transform and then `outer`. */
export function inkBox(node: DrawingNode, outer = IDENTITY): Box | undefined {
  const own = remembered(inkBoxes, node, () => {
    if (node.kind === 'group') return groupInk(node);
    if (node.kind === 'omission') return node.box ?? ANYWHERE;
    const box = boundingBox(node);
    if (!box || node.kind === 'picture') return box;
    if (node.kind === 'shape') return node.fill || node.stroke ? grow(box, strokeReach(node)) : undefined;
    // The box is an estimate until the font is known.
    const margins = spansOf(node).map(({ paint, font }) => strokeReach(paint) + font.size / 4);
    return grow(
      box,
      margins.reduce((most, each) => Math.max(most, each), 0),
    );
  });
  return placed(own, node, outer);
}

export function inkBoxOf(nodes: readonly DrawingNode[], outer = IDENTITY): Box | undefined {
  return boxAroundAll(nodes.map((node) => inkBox(node, outer)));
}

function groupInk(group: Group): Box | undefined {
  const { filters, clip, mask, pivot } = group;
  let box = inkBoxOf(group.children);
  for (const filter of filters ?? []) {
    const region = filter.relativeRegion ? box && filter.region && shareOf(box, filter.region) : filter.region;
    box = filter.region && !filter.relativeRegion ? region : boxAroundAll([region, box && grow(box, reachOf(filter))]);
  }
  // Lettering in a clip or mask may yet get a value of any length.
  for (const each of clipChain(clip)) {
    if (each.relative || hasLettering(each.children)) continue;
    const opening = boxAroundAll(each.children.map((child) => geometryBox(child, each.transform)));
    box = box && opening && intersection(box, opening);
  }
  if (mask && !mask.relativeRegion) box = box && intersection(box, mask.region);
  if (!box || !pivot || !group.transform) return box;
  return transformBox(
    multiply(invert(group.transform), pivoted(group.transform, pivot, boundingBox(group) ?? box)),
    box,
  );
}

/** A part of a box, given in shares of its width and height. */
export function shareOf(whole: Box, part: Box): Box {
  return transformBox(unitTo(whole), part);
}

/** From the unit square to a box. */
export function unitTo({ x, y, width, height }: Box): Matrix {
  return [width, 0, 0, height, x, y];
}

export function pivoted(transform: Matrix, pivot: Point, box: Box): Matrix {
  const [x, y] = transformPoint(unitTo(box), pivot);
  return multiply(translation(x, y), transform, translation(-x, -y));
}

/** How far a filter can move or spread ink. */
export function reachOf({ steps }: Filter): number {
  const largest = (values: string | number[] = []): number =>
    typeof values === 'string' ? 0 : Math.max(0, ...values.slice(0, 2).map(Math.abs));
  return steps.reduce(
    (sum, { settings: { stdDeviation, dx, dy, radius, scale } }) =>
      sum + 3 * largest(stdDeviation) + Math.max(largest(dx), largest(dy)) + largest(radius) + largest(scale) / 2,
    0,
  );
}
