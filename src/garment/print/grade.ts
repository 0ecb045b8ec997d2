import { transformed } from '../../graphics/drawing/build.js';
import type { DrawingNode } from '../../graphics/drawing/drawing.js';
import { hasLettering, mapContent, mapList } from '../../graphics/drawing/walk.js';
import { IDENTITY, invert, type Matrix, multiply, translation } from '../../graphics/geometry/matrix.js';
import type { Grading } from '../catalog/catalog.js';
import type { FreePart } from './free-standing.js';

/** A panel's nodes, with what stands free on it. */
export interface GradablePanel {
  nodes: DrawingNode[];
  parts: FreePart[];
}

/** From a panel as it was drawn to the same piece in another size. */
export interface Growth {
  /** In the other pattern's units for each of the drawn one's. */
  across: number;
  down: number;
  /** The same for a length that stays as it is. */
  same: number;
}

/** Undoes the panel's stretch about a part's middle, in the drawn pattern's units. */
export function counterStretch({ box, grading }: FreePart, usual: Grading, { across, down, same }: Growth): Matrix {
  if ((grading ?? usual) === 'stretch') return IDENTITY;
  // The smaller growth keeps the part as far inside the seams as it was drawn.
  const scale = (grading ?? usual) === 'keep-size' ? same : Math.min(across, down);
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  return multiply(translation(x, y), [scale / across, 0, 0, scale / down, 0, 0], translation(-x, -y));
}

/** A line that keeps its size on a smaller piece has less room. */
function narrowed(nodes: DrawingNode[], share: number): DrawingNode[] {
  if (share > 0.9999 || !hasLettering(nodes)) return nodes;
  return mapList(nodes, (node) => {
    if (node.kind !== 'lettering') return mapContent(node, (list) => narrowed(list, share));
    const lines = new Map(
      node.runs.map(({ line }) => [line, line && { ...line, availableWidth: line.availableWidth * share }]),
    );
    return { ...node, runs: node.runs.map((run) => ({ ...run, line: lines.get(run.line) })) };
  });
}

/** The nodes as they must be for the stretch of the whole panel to leave each free-standing part in shape. */
export function gradePanel({ nodes, parts }: GradablePanel, usual: Grading, growth: Growth): DrawingNode[] {
  const graded = new Map<DrawingNode, DrawingNode>();
  for (const part of parts) {
    const counter = counterStretch(part, usual, growth);
    if (Math.abs(counter[0] - 1) + Math.abs(counter[3] - 1) < 1e-6) continue;
    const { wrapper, matrix } = part;
    const children = narrowed([wrapper], 1 / Math.max(counter[0], counter[3]));
    graded.set(wrapper, transformed(multiply(invert(matrix), counter, matrix), children));
  }
  const replace = (list: DrawingNode[]): DrawingNode[] =>
    mapList(list, (node) => {
      if (graded.has(node) || node.kind !== 'group') return graded.get(node) ?? node;
      const children = replace(node.children);
      return children === node.children ? node : { ...node, children };
    });
  return graded.size > 0 ? replace(nodes) : nodes;
}
