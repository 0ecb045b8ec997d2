import { grow } from '../../graphics/geometry/box.js';
import { fitBox, type Matrix, multiply, translation } from '../../graphics/geometry/matrix.js';
import { offsetOutline, outlinePolylines, transformOutline } from '../../graphics/geometry/outline.js';
import { isInside, pointsAlong, toPolylines } from '../../graphics/geometry/polylines.js';
import { createElement, type SvgElement } from '../../graphics/svg/document/dom.js';
import { tidy } from '../../graphics/svg/document/serialize.js';
import { boxOutline } from '../../graphics/svg/scene/shapes.js';
import type { PatternPiece } from '../pattern/piece.js';

/** A panel in the size that was drawn on. */
export interface DrawnPanel extends Pick<PatternPiece, 'name' | 'box' | 'bleedOutline'> {
  /** Whether the artwork is meant to run to the panel's edges. */
  reachesEdges: boolean;
}

/** Stands where a panel's artwork goes. Text cannot be taken for it, since text is escaped. */
export const GAP = 'bobbin-gap';

const EDGE_SAMPLES = 300;
const ENLARGEMENTS = Array.from({ length: 25 }, (_, step) => 1.02 + step * 0.02);

export const matrixText = (matrix: Matrix): string => `matrix(${matrix.map(tidy).join(' ')})`;

function covers(drawn: DrawnPanel, matrix: Matrix, outline: string): boolean {
  const area = toPolylines(drawn.bleedOutline, matrix, drawn.box.width / 2000);
  return pointsAlong(outlinePolylines(outline), EDGE_SAMPLES).every((point) => isInside(area, point));
}

function enlargement({ box }: PatternPiece, factor: number): Matrix {
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  return multiply(translation(x, y), [factor, 0, 0, factor, 0, 0], translation(-x, -y));
}

/**
 * The elements that put a panel's artwork on another size's panel. `bleed` is in the pattern's units.
 * It is stretched from box to box, as the previews' meshes are, so a stripe meets the seams alike in every size.
 */
export function fitPanel(
  root: SvgElement,
  index: number,
  drawn: DrawnPanel,
  target: PatternPiece,
  bleed: number,
): SvgElement[] {
  const make = createElement.bind(undefined, root);
  const idOf = (part: string): string => `bobbin-${part}-${index}`;
  const clip = (part: string, d: string, rule?: string): SvgElement =>
    make('clipPath', { id: idOf(part) }, [make('path', { d, 'clip-rule': rule })]);
  const fit = fitBox(drawn.box, target.box, 'none');
  const content = [make('g', { id: idOf('panel'), transform: matrixText(fit) }, [make(GAP)])];

  // Sizes differ in shape too: a neckline may rise past the drawn bleed. A larger copy, behind, fills only that strip.
  if (drawn.reachesEdges && !covers(drawn, fit, offsetOutline(target.outline, bleed / 2 - drawn.box.width / 1000))) {
    const isEnough = (factor: number): boolean =>
      covers(drawn, multiply(enlargement(target, factor), fit), target.bleedOutline);
    const larger = enlargement(target, ENLARGEMENTS.find(isEnough) ?? ENLARGEMENTS.at(-1)!);
    // The strip reaches a little under the artwork, so that no hairline shows between them.
    const covered = offsetOutline(transformOutline(drawn.bleedOutline, fit), -target.box.width / 500);
    const copy = make('use', { 'xlink:href': `#${idOf('panel')}`, transform: matrixText(larger) });
    content.unshift(
      clip('strip', boxOutline(grow(target.bleedBox, target.box.width)) + covered, 'evenodd'),
      make('g', { 'clip-path': `url(#${idOf('strip')})` }, [copy]),
    );
  }
  const attributes = { 'data-artwork': drawn.name, 'clip-path': `url(#${idOf('bleed')})` };
  return [clip('bleed', target.bleedOutline), make('g', attributes, content)];
}
