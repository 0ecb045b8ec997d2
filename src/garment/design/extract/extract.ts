import { inkBox } from '../../../graphics/drawing/bounds.js';
import type { DrawingNode } from '../../../graphics/drawing/drawing.js';
import { isRelative } from '../../../graphics/drawing/resolve.js';
import { mapList, matrixOf } from '../../../graphics/drawing/walk.js';
import { type Box, centreOf, encloses, overlaps } from '../../../graphics/geometry/box.js';
import { IDENTITY, type Matrix } from '../../../graphics/geometry/matrix.js';
import { holdsBox, isInside, isNear } from '../../../graphics/geometry/polylines.js';
import type { PatternPiece } from '../../pattern/piece.js';
import type { Artwork } from '../artwork.js';
import type { Identity } from '../identify/identify.js';
import type { Upload } from '../open-upload.js';
import { separate, type Separation, type Template } from './separate.js';
import { readTemplate } from './template-ink.js';

/** How far straight pieces may stray from a curve that is measured, as a share of the page. */
const TOLERANCE = 1 / 7000;

export interface Extraction extends Omit<Separation, 'artwork'> {
  artwork: Artwork;
  /** The same before it was shared among the panels. */
  whole: DrawingNode[];
  template: Template;
}

/** Moves the upload into the pattern's coordinates, leaves out the template, and shares the rest among the panels. */
export async function extract({ drawing }: Upload, identity: Identity): Promise<Extraction> {
  const { pattern, placement } = identity;
  const tolerance = Math.max(pattern.page.width, pattern.page.height) * TOLERANCE;
  const template = await readTemplate(pattern, tolerance);
  const placed: DrawingNode = { kind: 'group', transform: placement, children: drawing.children };
  const { artwork, ...separation } = separate([placed], identity, template);
  const panels = pattern.panels.map((piece) => {
    const { name, outline, box, bleedOutline } = piece;
    return { name, outline, box, bleedOutline, nodes: touching(artwork, piece, IDENTITY) };
  });
  return { ...separation, artwork: { panels, fonts: drawing.fonts }, whole: artwork, template };
}

/** Pieces may be nested, so a panel's box can hold its neighbour's artwork. This errs towards keeping. */
function touching(nodes: DrawingNode[], piece: PatternPiece, matrix: Matrix): DrawingNode[] {
  const touches = (box: Box): boolean => {
    const [centre, radius] = [centreOf(box), Math.hypot(box.width, box.height) / 2];
    return (
      overlaps(box, piece.bleedBox) &&
      (isInside(piece.bleedLines, centre) || isNear(piece.bleedLines, centre, radius, true))
    );
  };
  const isWhollyOn = (box: Box): boolean => encloses(piece.bleedBox, box) && holdsBox(piece.bleedLines, box);
  return mapList(nodes, (node) => {
    const box = inkBox(node, matrix);

    if (!box || !touches(box)) return undefined;
    // A filter can move ink, and other effects can be measured against the whole.
    if (
      node.kind !== 'group' ||
      node.filters ||
      isRelative(node) ||
      (node.source?.element === 'use' && isWhollyOn(box))
    )
      return node;
    const children = touching(node.children, piece, matrixOf(node, matrix));
    return children === node.children ? node : children.length > 0 ? { ...node, children } : undefined;
  });
}
