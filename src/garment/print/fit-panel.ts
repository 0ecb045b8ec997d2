import { transformed } from '../../graphics/drawing/build.js';
import { clippedTo } from '../../graphics/drawing/clips.js';
import type { DrawingNode, Group } from '../../graphics/drawing/drawing.js';
import { grow } from '../../graphics/geometry/box.js';
import { fitBox, type Matrix, multiply, rotation, translation } from '../../graphics/geometry/matrix.js';
import { offsetOutline, outlinePolylines, transformOutline } from '../../graphics/geometry/outline.js';
import { parsePath } from '../../graphics/geometry/path.js';
import { boxOfLines, isInside, pointsAlong, toPolylines, transformLines } from '../../graphics/geometry/polylines.js';
import { boxOutline } from '../../graphics/svg/scene/shapes.js';
import type { PatternPiece } from '../pattern/piece.js';
import type { Growth } from './grade.js';

/** A panel in the size that was drawn on. */
export interface DrawnPanel extends Pick<PatternPiece, 'name' | 'outline' | 'box' | 'bleedOutline'> {
  /** Whether the artwork is meant to run to the panel's edges. */
  reachesEdges: boolean;
}

/** How a panel's artwork goes onto the same piece in another size. */
export interface PanelFit {
  /** From the drawn pattern's units to this one's. */
  matrix: Matrix;
  growth: Growth;
  /** Where the piece reaches past the drawn bleed, and the larger copy of the artwork that fills it. */
  strip?: { outline: string; matrix: Matrix };
}

const EDGE_SAMPLES = 300;
const ENLARGEMENTS = Array.from({ length: 25 }, (_, step) => 1.02 + step * 0.02);

function covers(drawn: DrawnPanel, matrix: Matrix, outline: string): boolean {
  const area = toPolylines(drawn.bleedOutline, matrix, drawn.box.width / 2000);
  return pointsAlong(outlinePolylines(outline), EDGE_SAMPLES).every((point) => isInside(area, point));
}

function enlargement({ box }: PatternPiece, factor: number): Matrix {
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  return multiply(translation(x, y), [factor, 0, 0, factor, 0, 0], translation(-x, -y));
}

/**
 * Artwork is stretched from box to box, as the previews' meshes are, so a stripe meets the seams alike in every size.
 * `bleed` is in the target's units, and `same` is how many of those a drawn unit is long.
 */
export function fitPanel(drawn: DrawnPanel, target: PatternPiece, bleed: number, same: number): PanelFit {
  const stretch = fitBox(drawn.box, boxOfLines(transformLines(target.lines, rotation(-target.turn)))!, 'none');
  const matrix = multiply(rotation(target.turn), stretch);
  const fit = { matrix, growth: { across: stretch[0], down: stretch[3], same } };
  // A seam that stands for the cut line has the seam allowance in its bleed, and half of that will do.
  const needed = target.cutOutline === target.outline ? bleed / 2 : bleed;
  if (!drawn.reachesEdges || covers(drawn, matrix, offsetOutline(target.cutOutline, needed - target.box.width / 1000)))
    return fit;
  // Sizes differ in shape too: a neckline may rise past the drawn bleed. A larger copy, behind, fills only that strip.
  const enlarged = (factor: number): Matrix => multiply(enlargement(target, factor), matrix);
  const factor =
    ENLARGEMENTS.find((each) => covers(drawn, enlarged(each), target.bleedOutline)) ?? ENLARGEMENTS.at(-1)!;
  // The strip reaches a little under the artwork, so that no hairline shows between them.
  const covered = offsetOutline(transformOutline(drawn.bleedOutline, matrix), -target.box.width / 500);
  return {
    ...fit,
    strip: { outline: boxOutline(grow(target.bleedBox, target.box.width)) + covered, matrix: enlarged(factor) },
  };
}

/** A panel's nodes on their piece, cut to its bleed. */
export function placeArtwork(nodes: DrawingNode[], { matrix, strip }: PanelFit, bleedOutline: string): Group {
  const behind = strip ? [clippedTo(parsePath(strip.outline), [transformed(strip.matrix, nodes)], 'evenodd')] : [];
  return clippedTo(parsePath(bleedOutline), [...behind, transformed(matrix, nodes)]);
}
