import { strokedPath } from '../../graphics/drawing/build.js';
import type { DrawingNode, Shape } from '../../graphics/drawing/drawing.js';
import type { Cmyk, Colour } from '../../graphics/drawing/paint.js';
import { paintsIn } from '../../graphics/drawing/walk.js';
import { parsePath } from '../../graphics/geometry/path.js';
import { hexOf } from '../../graphics/svg/write/write-paint.js';
import type { CatalogColour } from '../catalog/catalog.js';

export const CUT_CONTOUR = 'CutContour';
/** In mm. */
const CUT_WIDTH = 0.25;

/** Gives a colour the inks that the catalogue lists for it. A spot ink that the design names itself stays. */
export function inkFinder(colours: readonly CatalogColour[] = []): (colour: Colour) => Colour {
  const byRgb = new Map(colours.map((colour) => [colour.rgb, colour]));
  return (colour) => {
    const listed = byRgb.size > 0 && !colour.spot ? byRgb.get(hexOf(colour.rgb)) : undefined;
    if (!listed) return colour;
    const cmyk = listed.cmyk?.map((ink) => ink / 100) as Cmyk | undefined;
    return { ...colour, cmyk, spot: listed.spot ? { name: listed.name, tint: 1 } : undefined };
  };
}

/** A cutter follows this ink, and the printer leaves it out. It overprints, so that it leaves no white line in the artwork. */
export function cutContour(outline: string, mmPerUnit: number): Shape {
  const paint: Colour = {
    kind: 'colour',
    rgb: [236, 0, 140],
    cmyk: [0, 1, 0, 0],
    spot: { name: CUT_CONTOUR, tint: 1 },
  };
  return strokedPath(parsePath(/z\s*$/i.test(outline) ? outline : `${outline}Z`), CUT_WIDTH / mmPerUnit, {
    paint,
    overprint: true,
  });
}

/** Each colour that some nodes paint with, once. Those of clips and masks never print. */
export function coloursIn(nodes: DrawingNode[]): Colour[] {
  const found = new Map<string, Colour>();
  const seen = new Set<DrawingNode[]>();
  const visit = (list: DrawingNode[]): void => {
    if (seen.has(list)) return;
    seen.add(list);
    for (const node of list) {
      if (node.kind === 'group') visit(node.children);
      for (const paint of node.kind === 'shape' ? paintsIn(node) : []) {
        if (paint.kind === 'pattern') visit(paint.children);
        const colours =
          paint.kind === 'colour' ? [paint] : paint.kind === 'pattern' ? [] : paint.stops.map(({ colour }) => colour);
        for (const colour of colours) found.set(colour.spot?.name ?? [colour.rgb, colour.cmyk].join(), colour);
      }
    }
  };
  visit(nodes);
  return [...found.values()];
}
