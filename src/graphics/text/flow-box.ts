// Breaks the text of a box into lines, as Inkscape does.
import { IDENTITY, invert, transformPoint } from '../geometry/matrix.js';
import type { Path } from '../geometry/path.js';
import { boxOfLines, crossingsAt, flattenPath, isInside, type Polyline } from '../geometry/polylines.js';
import type { FontBook } from './fonts.js';
import { innerSpan, type Lettering, ROW_TO_COLUMN, shareLeftOf, textOf, type TextRun } from './lettering.js';
import { measureRuns } from './shape-runs.js';

type Stretch = [from: number, to: number];

/** What stays on one line, with the spaces or the line feed after it. A placeholder is never broken. */
const WORD =
  /(?:[\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}][、。]?|(?:\{\{[^{}\n]*\}\}|[^ \n\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}-])+-*|-+| |(?=\n)) *\n?/gu;

function sliceRuns(runs: readonly TextRun[], from: number, to: number): TextRun[] {
  let at = 0;
  return runs.flatMap(({ text, span }) => {
    const part = text.slice(Math.max(0, from - at), Math.max(0, to - at));
    at += text.length;
    return part ? { text: part, span } : [];
  });
}

/** The widest stretch inside a shape, and outside its holes, all the way from `top` to `bottom`. */
function stretchBetween(shape: Polyline[], holes: Polyline[][], top: number, bottom: number): Stretch | undefined {
  const levels = [0.01, 0.5, 0.99].map((share) => top + (bottom - top) * share);
  const edges = [shape, ...holes]
    .flatMap((lines) => levels.flatMap((y) => crossingsAt(lines, y)))
    .sort((a, b) => a - b);
  const isFree = (x: number): boolean =>
    levels.every((y) => isInside(shape, [x, y]) && !holes.some((hole) => isInside(hole, [x, y])));
  const stretches = edges
    .slice(1)
    .map((to, index): Stretch => [edges[index]!, to])
    .filter(([from, to]) => isFree((from + to) / 2));
  return stretches.sort((a, b) => b[1] - b[0] - (a[1] - a[0]))[0];
}

/** The same text without its box: each line has a position of its own. What does not fit runs on below. */
export function flowBox<Text extends Lettering>(lettering: Text, fonts: FontBook): Text {
  const { box, runs, vertical } = lettering;
  if (!box) return lettering;
  const toRow = vertical ? invert(ROW_TO_COLUMN) : IDENTITY;
  const flatten = (path: Path): Polyline[] => flattenPath(path, toRow, runs[0]!.span.font.size / 50);
  const [shapes, holes] = [box.shapes.map(flatten).filter((lines) => lines.length > 0), box.holes.map(flatten)];
  const text = textOf(lettering);
  const ends = Array.from(text.matchAll(WORD), ({ 0: word, index }) => index + word.length);
  const anchor = box.align === 'justify' ? 'start' : box.align;
  const share = shareLeftOf({ anchor, direction: runs[0]!.span.direction });
  const [x, y] = transformPoint(toRow, [runs[0]!.position?.x ?? 0, runs[0]!.position?.y ?? 0]);
  let stretch: Stretch = [x - share * box.width, x + (1 - share) * box.width];
  let bounds = shapes[0] && boxOfLines(shapes[0]);
  let top = bounds && bounds.y + box.padding;
  const flowed: TextRun[] = [];
  const line = (from: number, to: number): TextRun[] =>
    sliceRuns(runs, from, from + text.slice(from, to).trimEnd().length);

  for (let start = 0, word = 0; word < ends.length;) {
    const { span } = sliceRuns(runs, start, start + 1)[0]!;
    const { ascent, descent } = fonts.stack(span.font).instances[0]!;
    const height = span.lineHeight * span.font.size;
    const toBaseline = vertical
      ? height / 2
      : (height - span.font.size) / 2 + (span.font.size * ascent) / (ascent + descent);
    top ??= y - toBaseline;
    if (bounds) {
      const isPast: boolean = top + height > bounds.y + bounds.height - box.padding;
      if (isPast && shapes.length > 1) {
        shapes.shift();
        bounds = boxOfLines(shapes[0]!)!;
        top = bounds.y + box.padding;
        continue;
      }
      const [from, to] = (isPast
        ? [bounds.x, bounds.x + bounds.width]
        : stretchBetween(shapes[0]!, holes, top, top + height)) ?? [0, 0];
      stretch = [from + box.padding, to - box.padding];
      const needed = Math.min(measureRuns(line(start, ends[word]!), fonts, vertical), bounds.width / 2);
      if (!isPast && stretch[1] - stretch[0] < needed) {
        top += Math.max(height, bounds.height / 1000);
        continue;
      }
    }
    const width = stretch[1] - stretch[0];
    let end = ends[word++]!;
    while (
      word < ends.length &&
      text[end - 1] !== '\n' &&
      measureRuns(line(start, ends[word]!), fonts, vertical) <= width
    )
      end = ends[word++]!;
    const own = line(start, end);
    const spaces = textOf({ runs: own }).split(' ').length - 1;
    const isJustified = box.align === 'justify' && spaces > 0 && word < ends.length && text[end - 1] !== '\n';
    const more = isJustified ? (width - measureRuns(own, fonts, vertical)) / spaces : 0;
    const [left, baseline] = transformPoint(invert(toRow), [stretch[0] + share * width, top + toBaseline]);
    const room = { availableWidth: width };
    own.forEach(({ text: part, span: outer }, index) => {
      const font = more ? { ...outer.font, wordSpacing: outer.font.wordSpacing + more } : outer.font;
      flowed.push({
        text: part,
        span: innerSpan(outer, { anchor, isAligned: true, font }),
        line: room,
        position: index === 0 ? { x: left, y: baseline } : undefined,
      });
    });
    [start, top] = [end, top + height];
  }
  return { ...lettering, runs: flowed, box: undefined };
}
