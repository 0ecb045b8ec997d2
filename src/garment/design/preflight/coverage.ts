import type { Pixels } from '../../../codecs/pixels.js';
import type { DrawingNode } from '../../../graphics/drawing/drawing.js';
import type { Rgb } from '../../../graphics/drawing/paint.js';
import { filterLeaves, leavesOf, picturesIn, type Placed } from '../../../graphics/drawing/walk.js';
import { type Box, encloses, type Point } from '../../../graphics/geometry/box.js';
import { fitBox, invert, type Matrix, multiply, scaleOf, transformPoint } from '../../../graphics/geometry/matrix.js';
import { between, distance, isInside, pointsAlong, type Polyline } from '../../../graphics/geometry/polylines.js';
import type { PatternPiece } from '../../pattern/piece.js';
import { Figure, GUIDE_COLOURS, isSameColour } from '../extract/figure.js';
import { holds, type Ink } from '../extract/ink.js';
import type { InkFinder } from './inked.js';

/** Where a panel has ink, in the pattern's coordinates. */
export interface Coverage {
  isEmpty: boolean;
  isInked: (point: Point) => boolean;
}

const WHITE: Rgb = [255, 255, 255];
/** How far JPEG may take a channel from its true value. */
const NOISE = 24;
/** How many pixels JPEG may spread a line's colour. */
const SMEAR = 12;
const SEAM_SAMPLES = 200;
/** Of the bleed: artwork that is snapped to the guide passes. */
const ENOUGH_BLEED = 0.85;
/** Straight out first, then up to 60° either way, since a stripe may cross the seam at a slant. */
const PROBE_ANGLES = Array.from(
  { length: 25 },
  (_, step) => (Math.ceil(step / 2) * (step % 2 ? 5 : -5) * Math.PI) / 180,
);

function gridIn({ x, y, width, height }: Box, steps: number): Point[] {
  return Array.from({ length: steps * steps }, (_, at): Point => [
    x + (((at % steps) + 0.5) / steps) * width,
    y + ((Math.floor(at / steps) + 0.5) / steps) * height,
  ]);
}

export function coverageOfNodes(panel: PatternPiece, all: DrawingNode[], page: Box, finder: InkFinder): Coverage {
  // Some editors put a white sheet under the whole page.
  const isPaper = (placed: Placed): boolean => {
    const paint = placed.node.kind === 'shape' ? placed.node.fill?.paint : undefined;
    if (paint?.kind !== 'colour' || !isSameColour(paint.rgb, WHITE)) return false;
    const { box } = new Figure(placed, Infinity);
    return !!box && encloses(box, page);
  };
  const nodes = filterLeaves(all, (placed) => !isPaper(placed));
  const isInked = finder.inkOf(nodes);
  const showsIn = (box: Box): boolean =>
    gridIn(box, 24).some((point) => isInside(panel.lines, point) && isInked(point));
  // What is small or thin slips through the panel's grid.
  const shows = (placed: Placed): boolean => {
    const { node, coats, box, lines, groups } = new Figure(placed, panel.box.width / 1000);
    if (!box || coats.length === 0) return false;
    if (picturesIn([node]).length > 0 && node.kind !== 'lettering') return showsIn(box);
    const openings = groups.map(({ group, matrix }) => finder.openingOf(group, matrix));
    return pointsAlong(lines, 32).some(
      (point) => isInside(panel.lines, point) && openings.every((isOpen) => isOpen(point)),
    );
  };
  return { isEmpty: !showsIn(panel.box) && !leavesOf(nodes).some(shows), isInked };
}

export interface FlatDesign {
  /** A picture of `page`. */
  pixels: Pixels;
  page: Box;
  /** From `page` to the pattern. */
  placement: Matrix;
  templateInks: Ink[];
}

/** For a design that is one picture, in which white is bare fabric. */
export function coverageOfPixels(panel: PatternPiece, { pixels, page, placement, templateInks }: FlatDesign): Coverage {
  const { width, height, data } = pixels;
  const toPixels = multiply(fitBox(page, { x: 0, y: 0, width, height }, 'none'), invert(placement));
  const isInked = (point: Point): boolean => {
    const [x, y] = transformPoint(toPixels, point);
    if (x < 0 || y < 0 || x >= width || y >= height) return false;
    const at = (Math.floor(y) * width + Math.floor(x)) * 4;
    const depth = [0, 1, 2].map((channel) => 255 - (data[at + channel] ?? 255));
    return !GUIDE_COLOURS.some((guide) => isTint(depth, guide));
  };
  const seam = panel.lines;
  const smear = SMEAR / scaleOf(toPixels);
  const isArtwork = (point: Point): boolean =>
    isInked(point) && isInside(seam, point) && !templateInks.some((ink) => holds(ink, point, smear));
  return { isEmpty: !gridIn(panel.box, 100).some(isArtwork), isInked };
}

/** Whether a pixel, given as its depth below white, is white with some share of a guide's colour. */
function isTint(depth: number[], guide: Rgb): boolean {
  const full = guide.map((channel) => 255 - channel);
  const share = Math.min(1, Math.max(...depth) / Math.max(...full));
  return depth.every((channel, at) => Math.abs(channel - share * (full[at] ?? 0)) <= NOISE * (0.5 + share));
}

/** `short`: ink comes up to the seam somewhere and stops before the bleed. `clear`: none comes near the seam. */
export function edgesOf(panel: PatternPiece, bleed: number, { isInked }: Coverage): 'full' | 'short' | 'clear' {
  const seam = panel.lines;
  const closed = seam.map((line): Polyline => [...line, ...line.slice(0, 1)]);
  const points = pointsAlong(closed, SEAM_SAMPLES * 4);
  let [reaching, short] = [0, 0];
  for (let at = 0; at + 1 < points.length; at += 4) {
    const [from, to] = [points[at], points[at + 1]] as [Point, Point];
    const [middle, length] = [between(from, to, 0.5), distance(from, to)];
    const normal = Math.atan2(to[0] - from[0], from[1] - to[1]);
    const step = (angle: number, by: number): Point => [
      middle[0] + Math.cos(angle) * by,
      middle[1] + Math.sin(angle) * by,
    ];
    const outward = isInside(seam, step(normal, Math.min(length, bleed) / 2)) ? normal + Math.PI : normal;
    if (!isInked(step(outward, -bleed / 2))) continue;
    reaching++;
    if (!PROBE_ANGLES.some((angle) => isInked(step(outward + angle, (ENOUGH_BLEED * bleed) / Math.cos(angle)))))
      short++;
  }
  // One sample alone may be a corner that was cut.
  return short > 1 ? 'short' : reaching > 0 ? 'full' : 'clear';
}
