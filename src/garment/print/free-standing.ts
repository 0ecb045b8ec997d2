// Tells artwork that stands free on a panel, such as a crest, from what runs into a seam. docs/print-files.md has the rules.
import { inkBox } from '../../graphics/drawing/bounds.js';
import type { DrawingNode, Group } from '../../graphics/drawing/drawing.js';
import { everyNode, hasLettering, leavesOf, matrixOf } from '../../graphics/drawing/walk.js';
import { type Box, boxAround, cornersOf, encloses, grow, type Point } from '../../graphics/geometry/box.js';
import { IDENTITY, type Matrix, scaleOf, transformPoint } from '../../graphics/geometry/matrix.js';
import { pathData } from '../../graphics/geometry/path.js';
import {
  boxOfLines,
  isInside,
  isNear,
  pointsAlong,
  type Polyline,
  toPolylines,
} from '../../graphics/geometry/polylines.js';
import type { Grading } from '../catalog/catalog.js';
import { gradingNamed } from '../design/grading-names.js';

/** Artwork that grading moves as one. */
export interface FreePart {
  /** Wraps some of its nodes. Parts of one motif that are not side by side in the drawing have a wrapper each. */
  wrapper: Group;
  /** From the wrapper's units to the pattern's. */
  matrix: Matrix;
  /** Of the whole motif, in the pattern's units. */
  box: Box;
  /** Where the designer has overruled the catalogue. */
  grading?: Grading;
}

/** A leaf, or a group that is not taken apart. */
interface Item {
  box: Box;
  isFree: boolean;
  /** A placeholder, a group or a named item, which is free whatever lies around it. */
  isWhole: boolean;
  isPlaceholder: boolean;
  grading?: Grading;
  motif?: Motif;
}

type Motif = Pick<FreePart, 'box' | 'grading'>;

/** In mm. */
const TOUCHING = 1;
/** Parts are one motif across a gap of this share of the smaller one's length, as letters are, up to so many mm. */
const GAP = { share: 0.75, most: 25 };
/** A motif that spans this share of its panel both ways is an all-over print. */
const ALL_OVER = 0.75;
/** A group that spans less than this share of its panel both ways is one motif. */
const COMPACT = 0.5;
/** Shapes whose areas differ less than this are of a kind, like the squares of a check. */
const ALIKE = 6;

const areaOfBox = ({ width, height }: Box): number => width * height;
const lengthOfBox = ({ width, height }: Box): number => Math.max(width, height);
const boxOfItems = (items: Item[]): Box => boxAround(items.flatMap(({ box }) => cornersOf(box)))!;

function isClearOf(seam: Polyline[], node: DrawingNode, outer: Matrix, box: Box, mm: number): boolean {
  const around = grow(box, TOUCHING * mm);
  const holds = ([x, y]: Point): boolean =>
    x > around.x && x < around.x + around.width && y > around.y && y < around.y + around.height;
  if (cornersOf(around).every((corner) => isInside(seam, corner)) && !seam.some((line) => line.some(holds)))
    return true;
  if (node.kind !== 'shape') return false;
  // A round badge may be clear of a neckline that its box is not.
  const matrix = matrixOf(node, outer);
  const lines = toPolylines(pathData(node.path), matrix, mm);
  const reach = ((node.stroke?.width ?? 0) * scaleOf(matrix)) / 2 + TOUCHING * mm;
  const isClear = (point: Point): boolean => isInside(seam, point) && !isNear(seam, point, reach, true);
  return lines.every((line) => line.every(isClear)) && pointsAlong(lines, 60).every(isClear);
}

/** The sets of items that `areJoined` links, directly or through others. None is farther than `reach` from the next. */
function linked(items: Item[], reach: number, areJoined: (a: Item, b: Item) => boolean): Item[][] {
  const leaders = new Map(items.map((item) => [item, item]));
  const leaderOf = (item: Item): Item => {
    let leader = item;
    while (leaders.get(leader) !== leader) leaders.set(leader, (leader = leaders.get(leaders.get(leader)!)!));
    return leader;
  };
  const sorted = [...items].sort((a, b) => a.box.y - b.box.y);
  sorted.forEach((a, index) => {
    for (let at = index + 1; at < sorted.length && sorted[at]!.box.y <= a.box.y + a.box.height + reach; at++) {
      if (areJoined(a, sorted[at]!)) leaders.set(leaderOf(sorted[at]!), leaderOf(a));
    }
  });
  const sets = new Map<Item, Item[]>();
  for (const item of items) (sets.get(leaderOf(item)) ?? sets.set(leaderOf(item), []).get(leaderOf(item))!).push(item);
  return [...sets.values()];
}

const gapBetween = (a: Box, b: Box): number =>
  Math.max(a.x - b.x - b.width, b.x - a.x - a.width, a.y - b.y - b.height, b.y - a.y - a.height);

/** What stands out of an all-over print: groups, placeholders and far larger shapes, each with what lies on it. */
function standingOut(print: Item[]): Item[][] {
  const usual = print.map(({ box }) => areaOfBox(box)).sort((a, b) => a - b)[print.length >> 1]!;
  const motifs: Item[][] = [];
  for (const item of print.filter(({ isFree }) => isFree)) {
    const under = motifs.find(([first]) => encloses(first!.box, item.box));
    if (under) under.push(item);
    else if (item.isWhole || areaOfBox(item.box) > ALIKE * usual) motifs.push([item]);
  }
  return motifs;
}

function findMotifs(items: Item[], panel: Box, mm: number): void {
  const areJoined = (a: Item, b: Item): boolean => {
    const gap = gapBetween(a.box, b.box);
    if (gap > GAP.most * mm) return false;
    if (a.isFree && b.isFree) {
      return (
        gap <= (a.isPlaceholder || b.isPlaceholder ? 0 : GAP.share * Math.min(lengthOfBox(a.box), lengthOfBox(b.box)))
      );
    }
    const ratio = areaOfBox(a.box) / areaOfBox(b.box);
    const liesOn = encloses(a.box, b.box) || encloses(b.box, a.box);
    return a.isFree !== b.isFree && gap <= TOUCHING * mm && !liesOn && ratio < ALIKE && ratio > 1 / ALIKE;
  };
  const isAllOver = ({ width, height }: Box): boolean =>
    width > ALL_OVER * panel.width && height > ALL_OVER * panel.height;
  for (const set of linked(
    items.filter(({ grading }) => !grading),
    GAP.most * mm,
    areJoined,
  )) {
    // One stripe that a crest touches does not make the crest a part of it.
    const isPrint = set.filter(({ isFree }) => !isFree).length > 1 || (set.length > 8 && isAllOver(boxOfItems(set)));
    const free = set.filter(({ isFree }) => isFree);
    for (const members of isPrint ? standingOut(set) : free.length > 0 ? [free] : []) {
      const motif = { box: boxOfItems(members) };
      for (const item of members) item.motif = motif;
    }
  }
  for (const item of items)
    if (item.grading && item.grading !== 'stretch') item.motif = { box: item.box, grading: item.grading };
}

/**
 * Wraps the free-standing artwork among a panel's nodes. `placeholderAt` gives the middle of a placeholder's line, in its
 * own units: its box means nothing, since `{{Number}}` is far wider than any number.
 */
export function wrapFreeParts(
  nodes: DrawingNode[],
  seam: Polyline[],
  mmPerUnit: number,
  placeholderAt: (node: DrawingNode) => Point | undefined,
): { nodes: DrawingNode[]; parts: FreePart[] } {
  const [mm, panel] = [1 / mmPerUnit, boxOfLines(seam)!];
  const items: Item[] = [];
  const parts: FreePart[] = [];
  const placeholdersIn = (node: DrawingNode, outer: Matrix): Box | undefined => {
    // A picture that shows through a number is as free as the number.
    const opening = node.kind === 'group' ? (node.clip ?? node.mask)?.children : undefined;
    const leaves =
      opening && hasLettering(opening)
        ? leavesOf(opening, matrixOf(node, outer))
        : hasLettering([node])
          ? leavesOf([node], outer)
          : [];
    const points = leaves.map(({ node: leaf }) => placeholderAt(leaf));
    if (leaves.length === 0 || points.some((point) => !point)) return undefined;
    return boxAround(points.map((point, index) => transformPoint(leaves[index]!.matrix, point!)));
  };

  /** Lists the items, and gives a function that wraps them once their motifs are known. */
  const survey = (list: DrawingNode[], outer: Matrix): (() => DrawingNode[]) => {
    const entries = list.map((node): { node: DrawingNode; item?: Item; inner?: () => DrawingNode[] } => {
      const middles = placeholdersIn(node, outer);
      const box = middles ?? inkBox(node, outer);
      if (!box) return { node };
      const grading = gradingNamed(node);
      const isFree = !!middles || isClearOf(seam, node, outer, box, mm);
      if (node.kind === 'group' && !grading && !node.filters?.length && !node.words) {
        const isCompact = !middles && box.width < COMPACT * panel.width && box.height < COMPACT * panel.height;

        const isOne = (isFree && (node.clip ?? node.mask)) || isCompact;
        const hasNamed = (): boolean => [...everyNode(node.children)].some(gradingNamed);
        if (!isOne || hasNamed()) return { node, inner: survey(node.children, matrixOf(node, outer)) };
      }
      items.push({ box, isFree, grading, isPlaceholder: !!middles, isWhole: node.kind !== 'shape' });
      return { node, item: items.at(-1) };
    });
    return () => {
      const wrapped: DrawingNode[] = [];
      entries.forEach(({ node, item, inner }, index) => {
        if (!item?.motif) wrapped.push(inner ? { ...(node as Group), children: inner() } : node);
        else if (item.motif === entries[index - 1]?.item?.motif) parts.at(-1)!.wrapper.children.push(node);
        else {
          parts.push({ ...item.motif, matrix: outer, wrapper: { kind: 'group', children: [node] } });
          wrapped.push(parts.at(-1)!.wrapper);
        }
      });
      return wrapped;
    };
  };
  const wrap = survey(nodes, IDENTITY);
  findMotifs(items, panel, mm);
  return { nodes: wrap(), parts };
}
