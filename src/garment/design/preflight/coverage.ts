import { type Box, encloses, type Point } from '../../../graphics/geometry/box.js';
import { isSameColour, parseColour, type Rgb } from '../../../graphics/svg/css/colour.js';
import { type Figure, paintOf } from '../../../graphics/svg/scene/figure.js';
import { fitBox, invert, type Matrix, multiply, scaleOf, transformPoint } from '../../../graphics/geometry/matrix.js';
import { between, distance, isInside, pointsAlong, type Polyline } from '../../../graphics/geometry/polylines.js';
import { BLEED_COLOUR, SEAM_COLOUR } from '../../template/guides.js';
import type { PatternPiece } from '../../pattern/pattern.js';
import { holds, type Ink } from '../extract/ink.js';
import { covers, isUncut } from '../extract/visible-area.js';
import type { Pixels } from '../../../codecs/pixels.js';

/** Where a panel has ink, in the pattern's coordinates. */
export interface Coverage {
  isEmpty: boolean;
  isInked: (point: Point) => boolean;
}

const WHITE: Rgb = [255, 255, 255];
const GUIDE_COLOURS = [SEAM_COLOUR, BLEED_COLOUR].flatMap((colour) => [parseColour(colour) ?? WHITE]);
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

export function coverageOfFigures(panel: PatternPiece, all: Figure[], page: Box): Coverage {
  // Some editors put a white sheet under the whole page.
  const isPaper = ({ box, style, isShape }: Figure): boolean =>
    isShape && !!box && encloses(box, page) && isSameColour(parseColour(paintOf(style, 'fill') ?? ''), WHITE);
  const figures = all.filter((figure) => !isPaper(figure));
  const seam = panel.lines;
  const solid = figures.filter(({ isText }) => !isText);
  // Points come in order along the seam, so what covered one mostly covers the next.
  let last: Figure | undefined;
  const isInked = (point: Point): boolean => {
    const found = last && covers(last, point) ? last : solid.find((figure) => covers(figure, point));
    last = found ?? last;
    return !!found;
  };
  const showsEdge = (figure: Figure): boolean =>
    figure.setting.unplaced ||
    pointsAlong(figure.lines, 32).some((point) => isInside(seam, point) && isUncut(figure, point));
  const isEmpty =
    !figures.some(showsEdge) && !gridIn(panel.box, 24).some((point) => isInked(point) && isInside(seam, point));
  return { isEmpty, isInked };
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
