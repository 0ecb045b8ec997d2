// Places a text's clusters, as SVG 2, section 11.5, does.
import type { Point } from '../geometry/box.js';
import { IDENTITY, invert, type Matrix, multiply, transformPoint, translation } from '../geometry/matrix.js';
import { joinPaths, type Path, pathBox, transformPath } from '../geometry/path.js';
import { between, distance, flattenPath } from '../geometry/polylines.js';
import { flowBox } from './flow-box.js';
import type { FontBook } from './fonts.js';
import {
  type Lettering,
  lineageOf,
  pathOf,
  ROW_TO_COLUMN,
  shareLeftOf,
  type TextPath,
  type TextRun,
  type TextSpan,
} from './lettering.js';
import { type Cluster, shapeRuns } from './shape-runs.js';
import type { FontInstance } from './typeface.js';

export interface PlacedCluster extends Cluster {
  /** From the cluster's own units to the text's. */
  matrix: Matrix;
  /** It fell off the end of its path. */
  isOffPath: boolean;
}

/** While it is laid out, a text runs along x. */
interface Slot {
  cluster: Cluster;
  x: number;
  y: number;
  stretch: number;
}

/** A chunk flows on from one point, and is anchored as a whole. */
function chunksOf(runs: readonly TextRun[]): TextRun[][] {
  const chunks: TextRun[][] = [];
  runs.forEach((run, index) => {
    const isPlaced = run.position?.x !== undefined || run.position?.y !== undefined;
    if (index === 0 || isPlaced || pathOf(run.span) !== pathOf(runs[index - 1]!.span)) chunks.push([run]);
    else chunks.at(-1)!.push(run);
  });
  return chunks;
}

/** How far below the line that it is placed on a span's alphabetic baseline lies. */
function baselineDrop(span: TextSpan, fonts: FontBook, isVertical: boolean): number {
  const metricsOf = ({ font }: TextSpan): FontInstance => fonts.stack(font).instances[0]!;
  const { ascent, descent, xHeight } = metricsOf(span);
  const stated = /^(auto|baseline)$/.test(span.alignmentBaseline) ? span.dominantBaseline : span.alignmentBaseline;
  const baseline = stated === 'auto' && isVertical ? 'central' : stated;
  const drops = new Map(
    Object.entries({
      middle: xHeight / 2,
      central: (ascent - descent) / 2,
      hanging: 0.8 * ascent,
      mathematical: ascent / 2,
      ideographic: -descent,
    }),
  );
  const ems = /before-edge|top/.test(baseline)
    ? ascent
    : /after-edge|bottom/.test(baseline)
      ? -descent
      : (drops.get(baseline) ?? 0);
  return lineageOf(span).reduce((drop, each) => {
    const { baselineShift: shift, font } = each;
    if (typeof shift === 'number') return drop - shift;
    const half = (font.size * (metricsOf(each).ascent + metricsOf(each).descent)) / 2;
    // Chromium shifts by whole units, which is followed where those are fine enough.
    return drop + (shift === 'sub' ? 1 : -1) * (half > 20 ? Math.floor(half) : half);
  }, ems * span.font.size);
}

const extentOf = (slots: Slot[]): [number, number] =>
  slots.reduce<[number, number]>(
    ([least, most], { x, cluster, stretch }) => [Math.min(least, x), Math.max(most, x + cluster.advance * stretch)],
    [Infinity, -Infinity],
  );

/** Spreads or stretches the letters of each span that has a length, from the innermost, and moves on those after them. */
function applyLengths(slots: Slot[]): number {
  const spans = new Set(slots.flatMap(({ cluster }) => lineageOf(cluster.run.span).filter(({ length }) => length)));
  let gained = 0;
  for (const span of [...spans].sort((a, b) => lineageOf(b).length - lineageOf(a).length)) {
    const own = slots.filter(({ cluster }) => lineageOf(cluster.run.span).includes(span));
    const [start, end] = extentOf(own);
    const { value, stretchesGlyphs } = span.length!;
    if (!(end > start) || (!stretchesGlyphs && own.length < 2)) continue;
    const more = value - (end - start);
    own.forEach((slot, index) => {
      slot.x += more * (stretchesGlyphs ? (slot.x - start) / (end - start) : index / (own.length - 1));
      if (stretchesGlyphs) slot.stretch *= value / (end - start);
    });
    for (const slot of slots.slice(slots.indexOf(own.at(-1)!) + 1)) slot.x += more;
    gained += more;
  }
  return gained;
}

/** A path that can be asked for the point at a distance along it. */
class Course {
  readonly length: number;
  readonly #pieces: { from: Point; to: Point; start: number; length: number }[] = [];

  constructor({ course, isReversed }: TextPath) {
    const { width = 0, height = 0 } = pathBox(course) ?? {};
    const lines = flattenPath(course, IDENTITY, Math.max(width, height) / 1e5);
    let start = 0;
    for (const line of isReversed ? lines.reverse().map((each) => each.reverse()) : lines) {
      line.slice(1).forEach((to, index) => {
        const length = distance(line[index]!, to);
        if (length > 0) this.#pieces.push({ from: line[index]!, to, start, length });
        start += length;
      });
    }
    this.length = start;
  }

  /** From units along and below the path at that distance to the text's. Past its ends there is none. */
  frameAt(along: number): Matrix | undefined {
    const piece = along < 0 ? undefined : this.#pieces.find(({ start, length }) => along <= start + length);
    if (!piece) return undefined;
    const { from, to, start, length } = piece;
    const [cos, sin] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
    return [cos, sin, -sin, cos, ...between(from, to, (along - start) / length)];
  }
}

export function layOutText(lettering: Lettering, fonts: FontBook): PlacedCluster[] {
  const { runs, vertical } = flowBox(lettering, fonts);
  const toText = vertical ? ROW_TO_COLUMN : IDENTITY;
  const inRow = (x: number | undefined, y: number | undefined): (number | undefined)[] =>
    vertical ? [y, x === undefined ? x : -x] : [x, y];
  const placed: PlacedCluster[] = [];
  const drops = new Map<TextSpan, number>();
  let [x, y] = [0, 0];
  let path: TextPath | undefined;
  let course: Course | undefined;

  for (const chunk of chunksOf(runs)) {
    const { span, position } = chunk[0]!;
    if (pathOf(span) !== path) {
      const end = course?.frameAt(course.length * (1 - 1e-9));
      path = pathOf(span);
      course = path && new Course(path);
      if (path) [x, y] = [0, 0];
      else if (end) [x, y] = transformPoint(invert(toText), [end[4], end[5]]);
    }
    const [statedX = x, statedY = y] = inRow(position?.x, position?.y);
    [x, y] = [statedX, path ? y : statedY];
    const start = x + (inRow(position?.dx, position?.dy)[0] ?? 0);
    const slots = shapeRuns(chunk, fonts, vertical).map((cluster): Slot => {
      const [dx = 0, dy = 0] = cluster.isFirst ? inRow(cluster.run.position?.dx, cluster.run.position?.dy) : [];
      const slot = { cluster, x: x + dx, y: (y += dy), stretch: 1 };
      x += dx + cluster.advance;
      return slot;
    });
    x += applyLengths(slots);
    const [left, right] = extentOf(slots);
    const shift = start - left - (right - left) * shareLeftOf(span);

    for (const { cluster, stretch, ...slot } of slots) {
      const own = cluster.run.span;
      if (!drops.has(own)) drops.set(own, baselineDrop(own, fonts, !!vertical));
      const angle = ((cluster.run.position?.rotate ?? 0) * Math.PI) / 180;
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      const half = (cluster.advance * stretch) / 2;
      const onPath = course?.frameAt(path!.offset + slot.x + shift + half);
      const origin = onPath
        ? multiply(onPath, translation(-half, slot.y))
        : multiply(toText, translation(slot.x + shift, slot.y));
      const matrix = multiply(
        origin,
        translation(0, drops.get(own)!),
        [cos, sin, -sin, cos, 0, 0],
        [stretch, 0, 0, 1, 0, 0],
      );
      placed.push({ ...cluster, matrix, isOffPath: !!course && !onPath });
    }
  }
  return placed;
}

/** A cluster's glyphs as one outline, in the text's units. */
export function clusterOutline({ glyphs, instance, matrix }: PlacedCluster): Path {
  return joinPaths(glyphs.map((glyph) => transformPath(instance.outline(glyph.id), multiply(matrix, glyph.matrix))));
}
