import type { DrawingNode } from '../../../graphics/drawing/drawing.js';
import { leavesOf, picturesIn } from '../../../graphics/drawing/walk.js';
import { IDENTITY, type Matrix, multiply, scaleOf } from '../../../graphics/geometry/matrix.js';

/** The side of the largest pixel among the pictures that the nodes show or are filled with. It is 0 without any. */
export function largestPixel(nodes: DrawingNode[], outer: Matrix = IDENTITY): number {
  return leavesOf(nodes, outer).reduce((largest, { node, matrix }) => {
    if (node.kind === 'picture') return Math.max(largest, scaleOf(matrix));
    const paint = node.kind === 'shape' ? node.fill?.paint : undefined;
    if (paint?.kind !== 'pattern' || picturesIn(paint.children).length === 0) return largest;
    return Math.max(largest, largestPixel(paint.children, multiply(matrix, paint.transform)));
  }, 0);
}
