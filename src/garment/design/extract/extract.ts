import { inkBox } from '../../../graphics/drawing/bounds.js';
import type { DrawingNode } from '../../../graphics/drawing/drawing.js';
import { prune } from '../../../graphics/drawing/prune.js';
import { omissionsIn } from '../../../graphics/drawing/walk.js';
import type { Box, Point } from '../../../graphics/geometry/box.js';
import { IDENTITY, type Matrix, multiply } from '../../../graphics/geometry/matrix.js';
import { isInside, isNear } from '../../../graphics/geometry/polylines.js';
import { drawPattern } from '../../pattern/draw-pattern.js';
import type { PatternPiece } from '../../pattern/pattern.js';
import type { Artwork } from '../artwork.js';
import type { Identity } from '../identify/identify.js';
import type { Upload } from '../open-upload.js';
import { separate, type Separation, type Template } from './separate.js';
import { templateInk } from './template-ink.js';

/** How far straight pieces may stray from a curve that is measured, as a share of the page. */
const TOLERANCE = 1 / 7000;

export interface Extraction extends Omit<Separation, 'artwork'> {
  artwork: Artwork;
  template: Template;
}

/** Moves the upload into the pattern's coordinates, leaves out the template, and shares the rest among the panels. */
export async function extract({ drawing }: Upload, identity: Identity): Promise<Extraction> {
  const { pattern, placement } = identity;
  const tolerance = Math.max(pattern.page.width, pattern.page.height) * TOLERANCE;
  const drawn = await drawPattern(pattern);
  const inks = await templateInk(pattern, drawn, tolerance);
  const template = { inks, omissions: omissionsIn(drawn.children), tolerance };
  const placed: DrawingNode = { kind: 'group', transform: placement, children: drawing.children };
  const { artwork, ...separation } = separate([placed], identity, template);
  const panels = pattern.panels.map((piece) => {
    const { name, outline, box, bleedOutline } = piece;
    return { name, outline, box, bleedOutline, nodes: touching(prune(artwork, piece.bleedBox), piece, IDENTITY) };
  });
  return { ...separation, artwork: { panels, fonts: drawing.fonts }, template };
}

/** Pieces may be nested, so a panel's box can hold its neighbour's artwork. This errs towards keeping. */
function touching(nodes: DrawingNode[], piece: PatternPiece, matrix: Matrix): DrawingNode[] {
  const touches = ({ x, y, width, height }: Box): boolean => {
    const centre: Point = [x + width / 2, y + height / 2];
    return isInside(piece.bleedLines, centre) || isNear(piece.bleedLines, centre, Math.hypot(width, height) / 2, true);
  };
  return nodes.flatMap((node) => {
    const box = inkBox(node, matrix);
    if (box && !touches(box)) return [];
    // A clone stays one shared object. A filter can move ink, and other effects can be measured against the whole.
    if (node.kind !== 'group' || node.source?.element === 'use') return node;
    if (node.filters || node.mask || node.pivot || node.clip?.relative) return node;
    const children = touching(node.children, piece, node.transform ? multiply(matrix, node.transform) : matrix);
    return children.length > 0 ? { ...node, children } : [];
  });
}
