import { warning, type Warning } from '../../common/errors.js';
import { type Box, encloses, grow, overlaps } from '../../graphics/geometry/box.js';
import { fitBox, rotation } from '../../graphics/geometry/matrix.js';
import { isClosedWithin } from '../../graphics/geometry/outline.js';
import {
  areaOf,
  boxOfLines,
  isInside,
  isNear,
  lengthOf,
  nearestOn,
  pointsAlong,
  type Polyline,
  transformLines,
} from '../../graphics/geometry/polylines.js';
import type { Figure } from '../../graphics/svg/scene/figure.js';
import type { Page } from '../../graphics/svg/scene/page.js';
import { say } from './phrases.js';
import type { PatternPiece } from './piece.js';
/** In mm: an overlap that no printer could show. */
const SLACK = 0.3;
const SAMPLES = 200;
/** A shape smaller than this share of the largest piece is a mark. */
const LEAST_PIECE = 0.05;

function reachesInto(from: PatternPiece, into: PatternPiece, slack: number): boolean {
  return [...from.bleedLines.flat(), ...pointsAlong(from.bleedLines, SAMPLES), ...pointsAlong(from.lines, 8)].some(
    (point) =>
      encloses(into.bleedBox, { x: point[0], y: point[1], width: 0, height: 0 }) &&
      isInside(into.bleedLines, point) &&
      !isNear(into.bleedLines, point, slack, true),
  );
}

/** Where bleeds overlap or leave the page. */
export function crowdingWarnings(panels: PatternPiece[], { page, mmPerUnit }: Page, name: string): Warning[] {
  const slack = SLACK / mmPerUnit;
  const overlapping = panels.flatMap((a, index) =>
    panels
      .slice(index + 1)
      .filter((b) => overlaps(a.bleedBox, b.bleedBox) && (reachesInto(a, b, slack) || reachesInto(b, a, slack)))
      .map((b) => warning('bleeds-overlap', say('bleedsOverlap', { name, panel: a.name, other: b.name }))),
  );
  const outside = panels
    .filter(({ bleedBox }) => !encloses(grow(page, slack), bleedBox))
    .map((each) => `“${each.name}”`);
  if (outside.length === 0) return overlapping;
  return [...overlapping, warning('bleed-off-page', say('bleedOffPage', { name, panels: outside.join(', ') }))];
}

/** Warns where the shapes that make one panel are several large ones, side by side. */
export function onePanelWarning(figures: Figure[], page: Box, panel: string, name: string): Warning[] {
  const isFrame = (box: Box): boolean => encloses(grow(box, Math.max(page.width, page.height) / 25), page);
  const shapes = figures
    .filter(({ box }) => box && box.width * box.height > (page.width * page.height) / 200)
    .flatMap(({ lines }) => lines)
    .map((line) => ({ line, box: boxOfLines([line])!, area: areaOf([line]) }))
    .filter(({ line, box }) => !isFrame(box) && isClosedWithin(line, lengthOf([line]) / 20))
    .sort((a, b) => b.area - a.area);
  const pieces: typeof shapes = [];
  for (const shape of shapes.filter(({ area }) => area > shapes[0]!.area * LEAST_PIECE)) {
    const isPartOf = ({ line }: (typeof shapes)[number]): boolean =>
      pointsAlong([shape.line], 8).some(
        (point) => isInside([line], point) || isNear([line], point, shape.box.width / 1000),
      );
    if (!pieces.some(isPartOf)) pieces.push(shape);
  }
  return pieces.length > 1 ? [warning('one-panel', say('onePanel', { name, panel, count: pieces.length }))] : [];
}

/** Warns where an upright seam is far more like another size's once it is turned. */
export function turnedWarning(drawn: Polyline[], other: Polyline[], panel: string, size: string): Warning[] {
  const box = boxOfLines(drawn)!;
  const samples = pointsAlong(drawn, SAMPLES / 2);
  const misfit = (degrees: number): number => {
    const turned = transformLines(other, rotation(-degrees));
    const turnedBox = boxOfLines(turned)!;
    const fitted = transformLines(turned, fitBox(turnedBox, box, 'none'));
    const stray = samples.reduce((sum, point) => sum + nearestOn(fitted, point).gap, 0) / samples.length;
    const stretch = Math.abs(Math.log(turnedBox.width / turnedBox.height / (box.width / box.height)));
    // Grading changes a piece's proportions by up to about a quarter.
    return stray / Math.hypot(box.width, box.height) + Math.max(0, stretch - 0.25) / 10;
  };
  const [best] = [90, 180, 270]
    .map((degrees) => ({ degrees, misfit: misfit(degrees) }))
    .sort((a, b) => a.misfit - b.misfit);
  const seemsTurned = misfit(0) > 2.5 * best!.misfit + 0.002;
  return seemsTurned ? [warning('piece-turned', say('turned', { panel, size, degrees: best!.degrees }))] : [];
}
