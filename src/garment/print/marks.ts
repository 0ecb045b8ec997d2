// What is printed of the pattern itself: its lines and notes outside the pieces, and notches that a cutter can find.
import { strokedPath } from '../../graphics/drawing/build.js';
import { clippedTo } from '../../graphics/drawing/clips.js';
import type { DrawingNode } from '../../graphics/drawing/drawing.js';
import { hasLettering } from '../../graphics/drawing/walk.js';
import { type Box, encloses, overlaps } from '../../graphics/geometry/box.js';
import { outlineData } from '../../graphics/geometry/outline.js';
import { parsePath } from '../../graphics/geometry/path.js';
import { areaOf } from '../../graphics/geometry/polylines.js';
import { declaredStyle, setStyle } from '../../graphics/svg/css/style.js';
import { lineage } from '../../graphics/svg/document/dom.js';
import { readDrawing } from '../../graphics/svg/read/read-drawing.js';
import { type Figure, paintOf } from '../../graphics/svg/scene/figure.js';
import { figuresIn, rootSetting } from '../../graphics/svg/scene/scene.js';
import { boxOutline } from '../../graphics/svg/scene/shapes.js';
import { type FontFiles, openFonts } from '../../graphics/text/fonts.js';
import { setLettering } from '../../graphics/text/set-lettering.js';
import { missingNotches } from '../pattern/notches.js';
import { type SewingPattern, strokesOf } from '../pattern/pattern.js';

/** A fill that covers this share of a panel is the piece's ground. A smaller one is a mark. */
const GROUND_SHARE = 0.05;
/** The same for what the catalogue calls a factory mark, such as a label's box. */
const MARK_GROUND_SHARE = 0.5;
/** In mm. */
const LINE_WIDTH = 0.5;

/** Pages and pieces that the pattern fills, and so would hide the artwork behind. */
export function groundsOf({ root, viewport, scene, panels, factoryMarks }: SewingPattern): Figure[] {
  const figures = figuresIn(root, rootSetting(root, viewport, scene), scene);
  const isGround = (figure: Figure): boolean => {
    const { box, element, isShape, style } = figure;
    if (!box || !(isShape ? paintOf(style, 'fill') : element.localName === 'image')) return false;
    const isMark = lineage(figure.owner).some((each) => factoryMarks.has(each));
    const share = isMark ? MARK_GROUND_SHARE : GROUND_SHARE;
    const covers = (panel: Box): boolean =>
      overlaps(box, panel) && areaOf(figure.lines) >= share * panel.width * panel.height;
    return panels.some((panel) => covers(panel.box));
  };
  const elements = new Set(figures.filter(isGround).map(({ element }) => element));
  return figures.filter(({ element }) => elements.has(element));
}

export function removeFill({ element, isShape }: Figure): void {
  setStyle(element, { ...declaredStyle(element), [isShape ? 'fill' : 'display']: 'none' });
}

/** Path data for all that is cut away, by the even-odd rule. */
export function outsidePieces({ page, panels }: SewingPattern): string {
  return boxOutline(page) + [...new Set(panels.map(({ cutOutline }) => cutOutline))].join('');
}

/** What a cutter would lack once the marks on the pieces are hidden. */
export function cuttingAids(pattern: SewingPattern): DrawingNode[] {
  const { panels, page, mmPerUnit } = pattern;
  const marks = strokesOf(pattern);
  return panels.flatMap((piece) => {
    const ticks = encloses(piece.box, page) ? [] : missingNotches(piece, marks, mmPerUnit);
    // The inner half of the pattern's own cut line is hidden with the rest.
    const cut = piece.cutOutline === piece.outline ? '' : outlineData(piece.cutLines);
    const data = cut + outlineData(ticks).replaceAll('Z', '');
    return data ? strokedPath(parsePath(data), LINE_WIDTH / mmPerUnit) : [];
  });
}

/** The pattern as a drawing, to lie over the artwork. This changes its markup. */
export async function drawMarks(
  pattern: SewingPattern,
  cleanPanels: boolean,
  fontFiles: FontFiles,
): Promise<DrawingNode[]> {
  const aids = cleanPanels ? cuttingAids(pattern) : [];
  groundsOf(pattern).forEach(removeFill);
  const { children, fonts } = await readDrawing(pattern.root);
  const marks = hasLettering(children) ? setLettering(children, await openFonts(fontFiles, fonts)) : children;
  // What is hidden must not turn up when the file is searched either.
  const outlined = (nodes: DrawingNode[]): DrawingNode[] =>
    nodes.map((node) =>
      node.kind === 'group' ? { ...node, words: undefined, children: outlined(node.children) } : node,
    );
  return cleanPanels ? [clippedTo(parsePath(outsidePieces(pattern)), outlined(marks), 'evenodd'), ...aids] : marks;
}
