import { BobbinError } from '../../common/errors.js';
import type { PhraseValues } from '../../common/phrase.js';
import type { Point } from '../../graphics/geometry/box.js';
import { invert, type Matrix, MIRROR, multiply, rotation, translation } from '../../graphics/geometry/matrix.js';
import {
  areaOf,
  between,
  boxOfLines,
  distance,
  lengthOf,
  type Polyline,
  transformLines,
} from '../../graphics/geometry/polylines.js';
import type { PanelRule } from '../catalog/catalog.js';
import { say } from './phrases.js';
/** A piece that has been lifted off its page, in mm. */
export interface LoosePiece {
  seam: Polyline[];
  /** Missing where the seam stands for it. */
  cut?: Polyline[];
  /** Notches, the grain line and the like. */
  marks: Polyline[];
}

/** In mm: a point this near to the fold is on it. */
const ON_FOLD = 0.5;
/** The least share of a piece's length that its fold takes up. */
const LEAST_FOLD = 0.1;
/** The turn that brings each side to the left. */
const TURN_TO_LEFT = { left: 0, bottom: 90, right: 180, top: 270 };

export function movePiece({ seam, cut, marks }: LoosePiece, matrix: Matrix): LoosePiece {
  return {
    seam: transformLines(seam, matrix),
    cut: cut && transformLines(cut, matrix),
    marks: transformLines(marks, matrix),
  };
}

/** The part of a closed line where x is not negative (Sutherland and Hodgman). */
function rightOfFold(ring: Polyline): Polyline {
  const snapped = ring.map(([x, y]): Point => [Math.abs(x) <= ON_FOLD ? 0 : x, y]);
  return snapped.flatMap((to, index) => {
    const from = snapped.at(index - 1)!;
    const crossing: Point[] = from[0] * to[0] < 0 ? [[0, between(from, to, from[0] / (from[0] - to[0]))[1]]] : [];
    return to[0] >= 0 ? [...crossing, to] : crossing;
  });
}

function unfoldRing(ring: Polyline): Polyline | undefined {
  const half = rightOfFold(ring);
  const isOnFold = (index: number): boolean => half[index % half.length]![0] === 0;
  // The outline is the longest way from the fold back to the fold.
  const ways = half.flatMap((start, index) => {
    if (!isOnFold(index) || isOnFold(index + 1)) return [];
    const way = [start];
    do way.push(half[(index + way.length) % half.length]!);
    while (way.at(-1)![0] !== 0);
    return [way];
  });
  const [way] = ways.sort((a, b) => lengthOf([b]) - lengthOf([a]));
  if (!way || distance(way[0]!, way.at(-1)!) < LEAST_FOLD * boxOfLines([way])!.height) return undefined;
  return [...way, ...transformLines([way.slice(0, -1)], MIRROR)[0]!.reverse()];
}

/** Makes a half whole. `toFold` puts the fold on the y axis, with the half on its right. Gives nothing if no edge lies there. */
export function unfold(piece: LoosePiece, toFold: Matrix): LoosePiece | undefined {
  const half = movePiece(piece, toFold);
  const whole = (lines: Polyline[]): Polyline[] | undefined => {
    const [outer = [], ...holes] = [...lines].sort((a, b) => areaOf([b]) - areaOf([a]));
    const ring = unfoldRing(outer);
    return ring && [ring, ...holes, ...transformLines(holes, MIRROR).map((hole) => hole.reverse())];
  };
  const [seam, cut] = [whole(half.seam), half.cut && whole(half.cut)];
  if (!seam || (half.cut && !cut)) return undefined;
  return movePiece({ seam, cut, marks: [...half.marks, ...transformLines(half.marks, MIRROR)] }, invert(toFold));
}

export function turnOf({ turn = 0 }: PanelRule, size: string): number {
  return (typeof turn === 'number' ? turn : Object.hasOwn(turn, size) ? turn[size]! : 0) % 360;
}

/** The piece upright, whole, and the right one of its pair. */
export function applyRule(piece: LoosePiece, rule: PanelRule, size: string, where: PhraseValues): LoosePiece {
  let made = movePiece(piece, rotation(-turnOf(rule, size)));
  if (rule.fold) {
    const turn = rotation(TURN_TO_LEFT[rule.fold]);
    const { x } = boxOfLines(transformLines(made.seam, turn))!;
    const whole = unfold(made, multiply(translation(-x, 0), turn));
    if (!whole) throw new BobbinError('invalid-config', say('noFoldEdge', where));
    made = whole;
  }
  return rule.mirror ? movePiece(made, MIRROR) : made;
}
