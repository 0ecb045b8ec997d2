// Lengths are in mm.
import { filledBox, transformed } from '../../graphics/drawing/build.js';
import type { DrawingNode } from '../../graphics/drawing/drawing.js';
import { type Box, cornersOf, encloses, grow, overlaps } from '../../graphics/geometry/box.js';
import { translation } from '../../graphics/geometry/matrix.js';
import { boxOfLines, isInside, pointsAlong, type Polyline } from '../../graphics/geometry/polylines.js';
import type { Captions } from '../../graphics/text/captions.js';
import type { SewingPattern } from '../pattern/pattern.js';
import type { PatternPiece } from '../pattern/piece.js';

export const LABEL_HEIGHT = 6;
const FONT_SIZE = 4;
const WIDTHS = [160, 100, 60];
const CLEARANCE = 1;
const STEP = 10;

export interface LabelPlace extends Box {
  /** It lies on artwork, and needs a white ground. */
  onBleed?: boolean;
}

function isClear(box: Box, outlines: Polyline[][]): boolean {
  const corners = cornersOf(box);
  const points = [...corners, ...pointsAlong([[...corners, corners[0]!]], 80)];
  return outlines.every(
    (lines) => !overlaps(box, boxOfLines(lines)!) || !points.some((point) => isInside(lines, point)),
  );
}

/** A place for each piece's label on the pattern's own page: beyond every bleed if it can be, and never inside a cut line. */
export function placeLabels({ panels, page, mmPerUnit }: SewingPattern): (LabelPlace | undefined)[] {
  const mm = 1 / mmPerUnit;
  const height = LABEL_HEIGHT * mm;
  const taken: Box[] = [];
  const [bleeds, cuts] = [panels.map(({ bleedLines }) => bleedLines), panels.map(({ cutLines }) => cutLines)];
  function* candidates({ bleedBox, cutBox }: PatternPiece): Generator<LabelPlace> {
    const centred = (length: number, y: number): Box => {
      const width = Math.min(length * mm, Math.max(cutBox.width, WIDTHS.at(-1)! * mm));
      return { x: Math.max(page.x, cutBox.x + (cutBox.width - width) / 2), y, width, height };
    };
    for (const [around, onBleed] of [
      [bleedBox, false],
      [cutBox, true],
    ] as const) {
      const edges = [around.y + around.height + CLEARANCE * mm, around.y - CLEARANCE * mm - height];
      for (const y of edges) for (const length of WIDTHS) yield { ...centred(length, y), onBleed };
    }
    // Pieces lie close on every side, which leaves a neckline or an armhole.
    const width = WIDTHS.at(-1)! * mm;
    const step = Math.max(STEP * mm, cutBox.width / 50, cutBox.height / 100);
    for (let y = cutBox.y; y < cutBox.y + cutBox.height; y += step) {
      for (let x = cutBox.x - width - CLEARANCE * mm; x < cutBox.x + cutBox.width + step; x += step)
        yield { x, y, width, height, onBleed: true };
    }
  }
  return panels.map((piece) => {
    for (const place of candidates(piece)) {
      const isFree = encloses(page, place) && !taken.some((other) => overlaps(other, place));
      if (isFree && isClear(grow(place, mm / 2), place.onBleed ? cuts : bleeds)) return taken[taken.push(place) - 1];
    }
    return undefined;
  });
}

/** In the units of `place`, whose height stands for `LABEL_HEIGHT`. */
export function drawLabel(text: string, place: LabelPlace, captions: Captions): DrawingNode[] {
  const mm = place.height / LABEL_HEIGHT;
  const { node, width } = captions.set(text, FONT_SIZE * mm, place.width - 2 * mm);
  const x = place.x + (place.width - width) / 2;
  const ground = place.onBleed ? [filledBox({ ...place, x: x - mm, width: width + 2 * mm }, [255, 255, 255])] : [];
  return [...ground, transformed(translation(x, place.y + 0.72 * place.height), [node])];
}
