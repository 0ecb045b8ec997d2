import type { DrawingNode } from './drawing.js';
import { contentOf } from './walk.js';

/** A swatch is drawn once for a shape however often it repeats there, and at the size of one tile. */
const SWATCH_SHARE = 1 / 20;

interface Cost {
  count: number;
  /** The same where each swatch counts in full, as it does inside another. */
  full: number;
  depth: number;
}

/** Counts what drawing would visit, without visiting it: ten clones of ten clones soon make billions. */
export function costOf(nodes: readonly DrawingNode[], known = new Map<readonly DrawingNode[], Cost>()): Cost {
  let cost = known.get(nodes);
  if (cost) return cost;
  cost = { count: nodes.length, full: nodes.length, depth: 1 };
  for (const node of nodes) {
    for (const list of contentOf(node)) {
      const { count, full, depth } = costOf(list, known);
      cost.count += node.kind === 'group' ? count : full * SWATCH_SHARE;
      cost.full += full;
      cost.depth = Math.max(cost.depth, depth + 1);
    }
  }
  known.set(nodes, cost);
  return cost;
}
