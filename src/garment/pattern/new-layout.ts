// Designers keep templates for years, so where a piece goes is part of version 2 of the catalogue. Lengths are in mm.
import type { Warning } from '../../common/errors.js';
import type { Point } from '../../graphics/geometry/box.js';
import { translation } from '../../graphics/geometry/matrix.js';
import { outlineData } from '../../graphics/geometry/outline.js';
import { boxOfLines, type Polyline } from '../../graphics/geometry/polylines.js';
import { SVG_NAMESPACE } from '../../graphics/svg/document/dom.js';
import { parseSvg } from '../../graphics/svg/document/parse.js';
import { markup } from '../../graphics/svg/document/serialize.js';
import { openSvg } from '../../graphics/svg/scene/page.js';
import { checksum } from './checksum.js';
import { type LoosePiece, movePiece } from './loose-piece.js';
import type { SewingPattern } from './pattern.js';
import { patternPiece } from './piece.js';

const ROW_WIDTH = 1500;
/** Any bleed up to this gives the same layout. */
const USUAL_BLEED = 15;
const LABEL_ROOM = 10;

const rounded = (lines: Polyline[], decimals: number): Polyline[] =>
  lines.map((line) => line.map(([x, y]): Point => [Number(x.toFixed(decimals)), Number(y.toFixed(decimals))]));

/** Puts the pieces in rows, in their order, and draws them as a pattern of their own. */
export function layOutAnew(pieces: ReadonlyMap<string, LoosePiece>, bleed: number, warnings: Warning[]): SewingPattern {
  const margin = Math.max(Math.ceil(bleed), USUAL_BLEED) + LABEL_ROOM;
  let [x, y, width, height] = [0, 0, 0, 0];
  const placed = [...pieces].map(([name, piece]) => {
    const box = boxOfLines(piece.cut ?? piece.seam)!;
    const [across, down] = [box.width, box.height].map((length) => Math.ceil(length - 0.005) + 2 * margin) as Point;
    if (x > 0 && x + across > ROW_WIDTH) [x, y] = [0, height];
    const moved = movePiece(piece, translation(x + margin - box.x, y + margin - box.y));
    x += across;
    [width, height] = [Math.max(width, x), Math.max(height, y + down)];
    return { name, ...moved };
  });
  const data = (lines: Polyline[]): string => outlineData(rounded(lines, 3));
  const drawn = placed.map(({ name, seam, cut, marks }) => {
    const lines = [
      markup('path', { 'data-panel': name, d: data(seam), 'stroke-dasharray': cut && '5 3' }),
      cut ? markup('path', { 'data-line': 'cut', d: data(cut) }) : '',
      marks.length > 0 ? markup('path', { d: data(marks).replaceAll('Z', '') }) : '',
    ];
    return markup('g', { 'data-manufacturing': '', fill: 'none', stroke: '#000', 'stroke-width': 0.4 }, lines.join(''));
  });
  const page = { xmlns: SVG_NAMESPACE, width: `${width}mm`, height: `${height}mm`, viewBox: `0 0 ${width} ${height}` };
  const drawing = openSvg(parseSvg(markup('svg', page, drawn.join(''))));
  const corners = placed.map(({ name, seam, cut = [] }) => name + outlineData(rounded([...seam, ...cut], 1)));
  return {
    ...drawing,
    panels: placed.map(({ name, seam, cut }) => patternPiece(name, data(seam), cut && data(cut), bleed)),
    factoryMarks: new Set(drawing.root.children),
    fingerprint: checksum(corners.join('\n')),
    warnings,
  };
}
