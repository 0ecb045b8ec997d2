import type { LetteringNode } from '../../../graphics/drawing/drawing.js';
import type { Rgb } from '../../../graphics/drawing/paint.js';
import { type Box, boxAround, grow, overlaps, type Point } from '../../../graphics/geometry/box.js';
import { boxPath } from '../../../graphics/geometry/path.js';
import {
  areaOf,
  isInside,
  isNear,
  lengthOf,
  pointsAlong,
  type Polyline,
} from '../../../graphics/geometry/polylines.js';
import { squeeze } from '../../../graphics/svg/document/dom.js';
import { estimateRuns } from '../../../graphics/text/estimate-box.js';
import { pathOf, textOf } from '../../../graphics/text/lettering.js';
import { type Coat, coatsOf, type Figure, isSameColour } from './figure.js';

/** Where a template has one colour. Editors merge, split and convert shapes, but the ink stays where it was. */
export interface Ink {
  /** A `zone` is where glyphs or arrowheads lie, whose exact shapes are up to the program that outlined them. */
  kind: Coat['kind'] | 'zone';
  /** Nothing for gradients, patterns and pictures. */
  colour?: Rgb;
  lines: Polyline[];
  box: Box;
  /** A stroke's width, or how far a zone reaches from its lines. */
  width: number;
  /** A zone's text, without spaces. */
  text?: string;
  /** The longest side of a shape that may be a letter of a zone's text. */
  letter?: number;
  /** Of a factory mark, which a template is not expected to have. */
  isRemoved?: boolean;
}

const SAMPLES = 48;
/** In font sizes, with room for a turned letter. */
const LETTER_SIDE = 1.6;
/** Scripts whose letters stand apart. In others, one shape may be a whole word. */
const SEPARATE_LETTERS =
  /^[\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Zyyy}\p{M}]*$/u;

function ink(kind: Ink['kind'], colour: Rgb | undefined, lines: Polyline[], width: number): Ink[] {
  const box = boxAround(lines.flat());
  return box ? [{ kind, colour, lines, box: grow(box, width), width }] : [];
}

export function inkOf(figure: Figure): Ink[] {
  const { node, coats, lines, box, strokeWidth } = figure;
  if (node.kind === 'lettering') return textZones(figure, node);
  if (box && figure.isMarker) {
    const spread = Math.max(box.width, box.height) / 2 + strokeWidth;
    return coats.flatMap(({ colour }) => ink('zone', colour, lines, spread));
  }
  return coats.flatMap(({ kind, colour }) => ink(kind, colour, lines, kind === 'fill' ? 0 : strokeWidth));
}

function textZones(figure: Figure, lettering: LetteringNode): Ink[] {
  const text = squeeze(textOf(lettering));
  return estimateRuns(lettering).flatMap(({ run, box }) => {
    const { font, paint, decorations } = run.span;
    const path = pathOf(run.span);
    // The width is an estimate. Its error lies along the line, and must not take in artwork above or below.
    const error = box.width / 10;
    const frame = path ? path.course : boxPath({ ...box, x: box.x - error, width: box.width + 2 * error });
    const spread = (path ? 2 * font.size : font.size / 2 + Math.min(error, font.size / 2)) * figure.scale;
    const isPlain = SEPARATE_LETTERS.test(run.text) && decorations.length === 0;
    const letter = isPlain ? LETTER_SIDE * font.size * figure.scale : undefined;
    return coatsOf(paint)
      .flatMap(({ colour }) => ink('zone', colour, figure.flatten(frame), spread))
      .map((zone) => ({ ...zone, text, letter }));
  });
}

export function isSameWidth(a: number, b: number): boolean {
  return Math.abs(a - b) <= 0.25 * Math.max(a, b);
}

/** Whether a point is on a stroke, in a zone, or on the edge of a fill. */
export function holds({ kind, lines, width, box }: Ink, point: Point, slack: number): boolean {
  if (!overlaps(grow(box, slack), { x: point[0], y: point[1], width: 0, height: 0 })) return false;
  if (kind === 'zone')
    return isNear(lines, point, width + slack) || lines.some((line) => line.length === 5 && isInside([line], point));
  return isNear(lines, point, width + slack, true);
}

/** Whether one paint of a shape lies wholly on ink of its colour. */
export function liesOn(inks: readonly Ink[], figure: Figure, { kind, colour }: Coat, slack: number): boolean {
  const near = inks.filter(
    (each) => isSameColour(each.colour, colour) && figure.box && overlaps(grow(each.box, slack), figure.box),
  );
  if (near.length === 0) return false;
  const { lines } = figure;
  const suitable = near.filter((each) => {
    if (each.kind === 'zone') return true;
    if (kind === 'stroke') return each.kind === 'stroke' && isSameWidth(each.width, figure.strokeWidth);
    // A stroke that was outlined is a thin shape; a panel that was filled in the seam's colour is not.
    return each.kind === 'fill' || areaOf(lines) <= lengthOf(lines) * each.width;
  });
  // Each subpath is tried too, so that a small shape merged into a long line is not overlooked.
  const startsOnInk = (line: Polyline): boolean => {
    const { width = 0, height = 0 } = boxAround(line) ?? {};
    const [start] = line;
    return (
      !start ||
      suitable.some((each) => Math.max(width, height) <= (each.letter ?? Infinity) && holds(each, start, slack))
    );
  };
  return (
    lines.some((line) => line.length > 0) &&
    lines.every(startsOnInk) &&
    pointsAlong(lines, SAMPLES).every((point) => suitable.some((each) => holds(each, point, slack)))
  );
}

/** The zones that a live text is, or is a part of. */
export function zonesOfText(inks: readonly Ink[], { node, box, scale }: Figure): Ink[] {
  const runs = node.kind === 'lettering' ? node.runs.filter(({ text }) => text.trim()) : [];
  const found = runs.map(({ text, span }) =>
    inks.filter(
      (each) =>
        each.text?.includes(squeeze(text)) &&
        LETTER_SIDE * span.font.size * scale <= 2 * (each.letter ?? Infinity) &&
        coatsOf(span.paint).some(({ colour }) => isSameColour(colour, each.colour)) &&
        box &&
        overlaps(each.box, box),
    ),
  );
  return found.every((zones) => zones.length > 0) ? found.flat() : [];
}
