import { type Box, boxAround, cornersOf, grow, overlaps, type Point } from '../../../graphics/geometry/box.js';
import { isSameColour, parseColour, type Rgb } from '../../../graphics/svg/css/colour.js';
import { attribute, squeeze } from '../../../graphics/svg/document/dom.js';
import { type Figure, type Paint, paintOf } from '../../../graphics/svg/scene/figure.js';
import { IDENTITY } from '../../../graphics/geometry/matrix.js';
import {
  areaOf,
  isInside,
  isNear,
  lengthOf,
  pointsAlong,
  type Polyline,
} from '../../../graphics/geometry/polylines.js';
import { urlTarget } from '../../../graphics/svg/document/references.js';
import { figuresIn } from '../../../graphics/svg/scene/scene.js';
import { viewBoxOf } from '../../../graphics/svg/scene/shapes.js';
import { fontSizeOf, styleOf } from '../../../graphics/svg/css/style.js';

/** Where a template has one colour. Editors merge, split and convert shapes, but the ink stays where it was. */
export interface Ink {
  /** A `zone` is where glyphs or arrowheads lie, whose exact shapes are up to the program that outlined them. */
  kind: Paint | 'zone';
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

function ink(kind: Ink['kind'], paint: string, lines: Polyline[], width: number): Ink[] {
  const box = boxAround(lines.flat());
  return box ? [{ kind, colour: parseColour(paint), lines, box: grow(box, width), width }] : [];
}

export function inkOf(figure: Figure): Ink[] {
  if (figure.isText) {
    const text = squeeze(figure.element.textContent);
    return figure.runs.flatMap((run) => {
      const size = fontSizeOf(run.style);
      // The width is an estimate. Its error lies along the line, and must not take in artwork above or below.
      const error = run.box.width / 10;
      const box = { ...run.box, x: run.box.x - error, width: run.box.width + 2 * error };
      const spread = (run.onPath ? 2 * size : size / 2 + Math.min(error, size / 2)) * figure.scale;
      const isPlain = SEPARATE_LETTERS.test(run.text) && (run.style['text-decoration'] ?? 'none') === 'none';
      const letter = isPlain ? LETTER_SIDE * size * figure.scale : undefined;
      return paintsOf(run)
        .flatMap(([, paint]) => ink('zone', paint, figure.linesOfRun({ ...run, box }), spread))
        .map((zone) => ({ ...zone, text, letter }));
    });
  }
  if (!figure.isShape) return ink('fill', 'picture', figure.lines, 0);
  const own = paintsOf(figure).flatMap(([kind, paint]) =>
    ink(kind, paint, figure.lines, kind === 'fill' ? 0 : figure.strokeWidth),
  );
  return [...own, ...markerInk(figure)];
}

export function paintsOf({ style }: Pick<Figure, 'style'>): [Paint, string][] {
  return (['fill', 'stroke'] as const).flatMap((kind): [Paint, string][] => {
    const paint = paintOf(style, kind);
    return paint ? [[kind, paint]] : [];
  });
}

function markerInk(figure: Figure): Ink[] {
  const { scene, setting, style, lines } = figure;
  const corners =
    style['marker-mid'] && style['marker-mid'] !== 'none'
      ? lines.flat()
      : lines.flatMap((line) => [line[0], line.at(-1)]);
  const spots = corners.flatMap((point) => (point ? [[point, point]] : []));
  return figure.markers.flatMap((url) => {
    const marker = urlTarget(url, scene.ids);
    if (!marker) return [];
    const inner = { ...setting, matrix: IDENTITY, effects: [], style: styleOf(marker, scene.cascade) };
    const parts = figuresIn(marker, inner, scene);
    const [refX = 0, refY = 0, width = 3] = ['refX', 'refY', 'markerWidth'].map(
      (name) => Number.parseFloat(attribute(marker, name) ?? '') || undefined,
    );
    const extent = Math.max(
      0,
      ...parts
        .flatMap(({ inkBox }) => (inkBox ? cornersOf(inkBox) : []))
        .map(([x, y]) => Math.hypot(x - refX, y - refY)),
    );
    const unit =
      attribute(marker, 'markerUnits') === 'userSpaceOnUse' ? figure.scale : figure.strokeWidth || figure.scale;
    const spread = extent * unit * (width / (viewBoxOf(marker)?.width ?? width));
    return parts
      .flatMap(paintsOf)
      .flatMap(([, paint]) => ink('zone', paint.startsWith('context') ? (style.stroke ?? '') : paint, spots, spread));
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
export function liesOn(
  inks: readonly Ink[],
  figure: Figure,
  kind: Paint,
  colour: Rgb | undefined,
  slack: number,
): boolean {
  const { box } = figure;
  const near = inks.filter((each) => isSameColour(each.colour, colour) && box && overlaps(grow(each.box, slack), box));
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
export function zonesOfText(inks: readonly Ink[], figure: Figure): Ink[] {
  const { runs, box } = figure;
  const found = runs.map((run) => {
    const colours = paintsOf(run).map(([, paint]) => parseColour(paint));
    return inks.filter(
      (each) =>
        each.text?.includes(squeeze(run.text)) &&
        LETTER_SIDE * fontSizeOf(run.style) * figure.scale <= 2 * (each.letter ?? Infinity) &&
        colours.some((colour) => isSameColour(colour, each.colour)) &&
        box &&
        overlaps(each.box, box),
    );
  });
  return found.every((zones) => zones.length > 0) ? found.flat() : [];
}
