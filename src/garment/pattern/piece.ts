import type { Box } from '../../graphics/geometry/box.js';
import { offsetLines } from '../../graphics/geometry/offset.js';
import { outlineData, outlinePolylines } from '../../graphics/geometry/outline.js';
import { boxOfLines, type Polyline } from '../../graphics/geometry/polylines.js';

/** All in the pattern's coordinates. */
export interface PatternPiece {
  name: string;
  /** The seam, as path data. */
  outline: string;
  /** The same, in straight pieces. */
  lines: Polyline[];
  box: Box;
  /** The seam again, where the catalogue names no cut line. */
  cutOutline: string;
  cutLines: Polyline[];
  cutBox: Box;
  /** The cut line moved outwards by the bleed. */
  bleedOutline: string;
  bleedLines: Polyline[];
  bleedBox: Box;
  /** Degrees clockwise by which it lies turned. */
  turn: number;
}

const NO_BOX = { x: 0, y: 0, width: 0, height: 0 };

/** `bleed` is in the pattern's units. */
export function patternPiece(
  name: string,
  outline: string,
  cut: string | undefined,
  bleed: number,
  turn = 0,
): PatternPiece {
  const lines = outlinePolylines(outline);
  const box = boxOfLines(lines) ?? NO_BOX;
  const [cutOutline, cutLines] = cut ? [cut, outlinePolylines(cut)] : [outline, lines];
  const bleedLines = offsetLines(cutLines, bleed);
  const bleedOutline = bleed === 0 ? cutOutline : outlineData(bleedLines);
  const [cutBox, bleedBox] = [boxOfLines(cutLines) ?? box, boxOfLines(bleedLines) ?? box];
  return { name, outline, lines, box, cutOutline, cutLines, cutBox, bleedOutline, bleedLines, bleedBox, turn };
}
