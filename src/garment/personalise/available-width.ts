import type { Point } from '../../graphics/geometry/box.js';
import { IDENTITY, invert, type Matrix, multiply } from '../../graphics/geometry/matrix.js';
import {
  crossingsAt,
  flattenPath,
  isInside,
  lengthOf,
  pointsAlong,
  type Polyline,
  toPolylines,
} from '../../graphics/geometry/polylines.js';
import { type Anchor, innerSpan, pathOf, shareLeftOf, type TextRun } from '../../graphics/text/lettering.js';
import type { DesignPanel } from '../design/design.js';
import type { Line } from './lines.js';

export type Seam = Pick<DesignPanel, 'name' | 'outline'>;

/** Where a line may run: a stretch of its baseline, or of its path. */
interface Stretch {
  from: number;
  to: number;
}

/** The part of the line's course, around a position on it, that lies inside a panel. */
type Course = (position: number) => Stretch | undefined;

/** Kept clear at each end, as a share of the stretch: a panel's edges curve away round the body. */
const MARGIN = 0.1;
/** A text that the designer put near a seam keeps this share of its distance instead. */
const NEAR_MARGIN = 0.2;
/** A placeholder whose middle is this close to that of its stretch, as a share of it, was meant to be centred. */
const CENTRED = 0.03;
const CAP_HEIGHT = 0.7;
const PATH_SAMPLES = 400;
/** Turns a column of text into a row. */
const SWAP_AXES: Matrix = [0, 1, 1, 0, 0, 0];

function stretchAt(seam: Polyline[], [x, y]: Point): Stretch | undefined {
  const crossings = crossingsAt(seam, y);
  const before = crossings.filter((each) => each <= x);
  if (before.length % 2 === 0) return undefined;
  return { from: Math.max(...before), to: Math.min(...crossings.filter((each) => each > x)) };
}

const sizeOf = ({ runs }: Line): number => runs.reduce((most, { span }) => Math.max(most, span.font.size), 0);

function straightCourse(line: Line, seam: Polyline[], isVertical: boolean): Course {
  const height = sizeOf(line) * CAP_HEIGHT;
  const baseline = line.runs[0]!.span.dominantBaseline;
  const drop = /hanging|before|top/.test(baseline) ? height : /middle|central/.test(baseline) ? height / 2 : 0;
  const middle = isVertical ? line.across : line.across + drop - height / 2;
  return (x) => {
    const [main, ...others] = [0, -0.5, 0.5].map((share) => stretchAt(seam, [x, middle + share * height]));
    const all = [main, ...others].flatMap((each) => each ?? []);
    return main && { from: Math.max(...all.map(({ from }) => from)), to: Math.min(...all.map(({ to }) => to)) };
  };
}

function curvedCourse(path: Polyline[], seam: Polyline[]): Course {
  const step = lengthOf(path) / PATH_SAMPLES;
  const inside = pointsAlong(path, PATH_SAMPLES).map((point) => isInside(seam, point, 'evenodd'));
  return (position) => {
    const at = Math.max(0, Math.min(inside.length - 1, Math.floor(position / step)));
    if (!inside[at]) return undefined;
    const end = inside.indexOf(false, at);
    return { from: (inside.lastIndexOf(false, at) + 1) * step, to: (end < 0 ? inside.length : end) * step };
  };
}

function courseOf(line: Line, isVertical: boolean, toPattern: Matrix, { outline }: Seam): Course {
  const tolerance = sizeOf(line) / 100;
  const path = pathOf(line.runs[0]!.span);
  const seam = toPolylines(outline, multiply(isVertical && !path ? SWAP_AXES : IDENTITY, invert(toPattern)), tolerance);
  if (!path) return straightCourse(line, seam, isVertical);
  const course = flattenPath(path.course, IDENTITY, tolerance);
  return curvedCourse(path.isReversed ? course.reverse().map((each) => each.reverse()) : course, seam);
}

function widthAvailableIn({ from, to }: Stretch, position: number, shareBefore: number, margin: number): number {
  const [before, after] = [position - from, to - position].map(
    (distance) => distance - Math.min(margin * (to - from), NEAR_MARGIN * distance),
  ) as [number, number];
  return shareBefore === 0 ? after : shareBefore === 1 ? before : 2 * Math.min(before, after);
}

/**
 * Finds the panel that a placeholder's line belongs to, how it is aligned there and how wide it may get.
 * `{{Number}}` is far wider than any number, so it may well reach over other panels.
 */
export function placeLine(
  line: Line,
  isVertical: boolean,
  toPattern: Matrix,
  seams: readonly Seam[],
): { panel?: string; runs: TextRun[] } {
  const { span } = line.runs[0]!;
  const isOnPath = !!pathOf(span);
  const middle = line.along + line.width * (0.5 - shareLeftOf(span));
  const courses = seams.map((seam) => ({ panel: seam.name, course: courseOf(line, isVertical, toPattern, seam) }));
  const homeAt = (at: number, anchor: Anchor): { panel: string; stretch: Stretch; at: number; anchor: Anchor }[] =>
    courses.flatMap(({ panel, course }) => {
      const stretch = course(at);
      return stretch ? { panel, stretch, at, anchor } : [];
    });
  const [atMiddle] = homeAt(middle, 'middle');
  const [atAnchor] = homeAt(line.along, span.anchor);
  // Illustrator, Figma and PDF keep no alignment: they write where the centred placeholder happened to start.
  const isCentred = ({ from, to }: Stretch): boolean => Math.abs(middle - (from + to) / 2) <= CENTRED * (to - from);
  const home = atMiddle && ((!span.isAligned && isCentred(atMiddle.stretch)) || !atAnchor) ? atMiddle : atAnchor;
  const { at = line.along, anchor = span.anchor } = home ?? {};
  // The designer drew a path as long as the text may be.
  const free = home
    ? widthAvailableIn(home.stretch, at, shareLeftOf({ ...span, anchor }), isOnPath ? MARGIN / 5 : MARGIN)
    : line.width;
  const room = { availableWidth: Math.max(Math.min(line.availableWidth, free), line.width / 100) };
  const axis = isVertical ? 'y' : 'x';
  const runs = line.runs.map((run, index) => ({
    text: run.text,
    span: anchor === span.anchor ? run.span : innerSpan(run.span, { anchor }),
    position: index === 0 ? { ...run.position, [axis]: run.position![axis]! + at - line.along } : run.position,
    line: room,
  }));
  return { panel: home?.panel, runs };
}
