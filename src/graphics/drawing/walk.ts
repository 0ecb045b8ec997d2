// Ways through a drawing. Those that change one keep every part that they leave alone, so what was shared stays shared.
import { IDENTITY, type Matrix, multiply } from '../geometry/matrix.js';
import { spansOf } from '../text/lettering.js';
import { clipChain } from './clips.js';
import type { Clip, DrawingNode, Effects, Group, Leaf, Picture } from './drawing.js';
import type { Filter } from './filter.js';
import type { Fill, Paint, Painting, Stroke } from './paint.js';

/** A leaf where it is drawn. */
export interface Placed {
  node: Leaf;
  /** From the leaf's own units. */
  matrix: Matrix;
  /** From the outermost, each with the matrix from its own units. */
  groups: readonly { group: Group; matrix: Matrix }[];
}

export function matrixOf({ transform }: { transform?: Matrix }, outer: Matrix): Matrix {
  return transform ? multiply(outer, transform) : outer;
}

export function paintsIn({ fill, stroke }: Painting): Paint[] {
  return [fill?.paint, stroke?.paint].filter((paint) => paint !== undefined);
}

/** The lists of nodes that clips, masks and filters draw. */
export function effectContent({ clip, mask, filters = [] }: Effects): DrawingNode[][] {
  const lists = clipChain(clip).map(({ children }) => children);
  if (mask) lists.push(mask.children);
  for (const { steps } of filters) for (const { children } of steps) if (children) lists.push(children);
  return lists;
}

/** Every list of nodes that a node holds: its children, and what its effects and patterns draw. */
export function contentOf(node: DrawingNode): DrawingNode[][] {
  if (node.kind === 'group') return [node.children, ...effectContent(node)];
  const tiles = (painting: Painting): DrawingNode[][] =>
    paintsIn(painting).flatMap((paint) => (paint.kind === 'pattern' ? [paint.children] : []));
  if (node.kind === 'shape')
    return node.fill?.paint.kind === 'pattern' || node.stroke?.paint.kind === 'pattern' ? tiles(node) : [];
  return node.kind === 'lettering'
    ? spansOf(node).flatMap(({ paint, effects = {} }) => [...tiles(paint), ...effectContent(effects)])
    : [];
}

/** Each node once, also those in clips, masks, filters and patterns. */
export function everyNode(nodes: readonly DrawingNode[]): Set<DrawingNode> {
  const found = new Set(nodes);
  const lists = new Set<DrawingNode[]>();
  for (const node of found) {
    for (const list of contentOf(node)) {
      if (lists.has(list)) continue;
      lists.add(list);
      for (const inner of list) found.add(inner);
    }
  }
  return found;
}

export function nodesOfKind<Kind extends DrawingNode['kind']>(
  nodes: readonly DrawingNode[],
  kind: Kind,
): (DrawingNode & { kind: Kind })[] {
  return [...everyNode(nodes)].filter((node): node is DrawingNode & { kind: Kind } => node.kind === kind);
}

export function picturesIn(nodes: readonly DrawingNode[]): Picture[] {
  return [...new Set(nodesOfKind(nodes, 'picture').map(({ picture }) => picture))];
}

const lettered = new WeakMap<readonly DrawingNode[], boolean>();

export function hasLettering(nodes: readonly DrawingNode[]): boolean {
  let found = lettered.get(nodes);
  if (found === undefined) {
    found = nodes.some((node) => node.kind === 'lettering' || contentOf(node).some(hasLettering));
    lettered.set(nodes, found);
  }
  return found;
}

/** The drawing without the leaves that `keep` refuses, and without the groups that this empties. It asks in painting order. */
export function filterLeaves(nodes: DrawingNode[], keep: (placed: Placed) => boolean, outer = IDENTITY): DrawingNode[] {
  return mapLeaves(nodes, (placed) => (keep(placed) ? placed.node : undefined), outer);
}

/** Puts what `change` gives in the place of each leaf that is drawn directly, and not as part of a paint or an effect. */
export function mapLeaves(
  nodes: DrawingNode[],
  change: (placed: Placed) => DrawingNode | undefined,
  outer = IDENTITY,
  groups: Placed['groups'] = [],
): DrawingNode[] {
  return mapList(nodes, (node) => {
    const matrix = matrixOf(node, outer);
    if (node.kind !== 'group') return change({ node, matrix, groups });
    const children = mapLeaves(node.children, change, matrix, [...groups, { group: node, matrix }]);
    return children === node.children ? node : children.length > 0 ? { ...node, children } : undefined;
  });
}

/** In painting order, a clone as often as it is drawn. */
export function leavesOf(nodes: DrawingNode[], outer = IDENTITY): Placed[] {
  const leaves: Placed[] = [];
  filterLeaves(nodes, (placed) => leaves.push(placed) > 0, outer);
  return leaves;
}

/** The very same list where `change` changes nothing. */
export function mapList(nodes: DrawingNode[], change: (node: DrawingNode) => DrawingNode | undefined): DrawingNode[] {
  const changed = nodes.map((node) => change(node));
  return changed.every((node, index) => node === nodes[index]) ? nodes : changed.filter((node) => node !== undefined);
}

/** Gives what a list of nodes becomes. `inner` leads from their units to those of the node that holds them. */
export type ContentChange = (
  nodes: DrawingNode[],
  role: 'children' | 'clip' | 'mask' | 'image' | 'tile',
  inner: Matrix,
) => DrawingNode[];

function withChildren<Holder extends { children?: DrawingNode[] }>(holder: Holder, children: DrawingNode[]): Holder {
  return children === holder.children ? holder : { ...holder, children };
}

export function mapEffects<Holder extends Effects>(holder: Holder, change: ContentChange): Holder {
  const mapClip = (clip: Clip): Clip => {
    const own = withChildren(clip, change(clip.children, 'clip', clip.transform ?? IDENTITY));
    const narrower = clip.clip && mapClip(clip.clip);
    return narrower === clip.clip ? own : { ...own, clip: narrower };
  };
  const mapFilter = (filter: Filter): Filter => {
    const steps = filter.steps.map((step) =>
      step.children ? withChildren(step, change(step.children, 'image', IDENTITY)) : step,
    );
    return steps.every((step, index) => step === filter.steps[index]) ? filter : { ...filter, steps };
  };
  const clip = holder.clip && mapClip(holder.clip);
  const mask = holder.mask && withChildren(holder.mask, change(holder.mask.children, 'mask', IDENTITY));
  const filters = holder.filters?.map(mapFilter);
  const isSame =
    clip === holder.clip && mask === holder.mask && !filters?.some((each, index) => each !== holder.filters![index]);
  return isSame ? holder : { ...holder, clip, mask, filters };
}

export function mapPaints<Holder extends Painting>(
  holder: Holder,
  change: (paint: Paint) => Paint | undefined,
): Holder {
  const repaint = <Coat extends Fill | Stroke>(coat: Coat | undefined): Coat | undefined => {
    const paint = coat && change(coat.paint);
    return paint === coat?.paint ? coat : paint && { ...coat, paint };
  };
  const [fill, stroke] = [repaint(holder.fill), repaint(holder.stroke)];
  return fill === holder.fill && stroke === holder.stroke ? holder : { ...holder, fill, stroke };
}

/** A group or shape with each list that it holds changed. */
export function mapContent(node: DrawingNode, change: ContentChange): DrawingNode {
  if (node.kind === 'group') return withChildren(mapEffects(node, change), change(node.children, 'children', IDENTITY));
  if (node.kind !== 'shape') return node;
  return mapPaints(node, (paint) =>
    paint.kind === 'pattern' ? withChildren(paint, change(paint.children, 'tile', paint.transform)) : paint,
  );
}
