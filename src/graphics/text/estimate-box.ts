// Where text lies, as far as that can be said without its font.
import { type Box, boxAroundAll, grow } from '../geometry/box.js';
import { pathBox } from '../geometry/path.js';
import {
  type Font,
  type Lettering,
  lineageOf,
  pathOf,
  shareLeftOf,
  textOf,
  type TextRun,
  type TextSpan,
} from './lettering.js';

const NARROW = new Set(" \t\n\u00a0fijlrtI.,:;!|'’()");
const WIDE = new Set('mwMW@%');
const BOLD_ALLOWANCE = 1.12;

/** In ems, on the wide side of common sans-serif fonts. */
export function estimateEms(text: string): number {
  let ems = 0;
  for (const character of text) {
    if (NARROW.has(character)) ems += 0.38;
    else if (WIDE.has(character) || character > '\u10ff') ems += 1;
    else ems += character === character.toLowerCase() ? 0.64 : 0.76;
  }
  return ems;
}

/** Errs on the wide side. */
export function estimateWidth(text: string, font: Font): number {
  const isBold = font.weight >= 600 || /bold|black|heavy/i.test(font.families.join());
  const ems = estimateEms(font.letterCase === 'uppercase' ? text.toUpperCase() : text) * (isBold ? BOLD_ALLOWANCE : 1);
  return ems * font.size + text.length * font.letterSpacing + (text.split(' ').length - 1) * font.wordSpacing;
}

/** How far a span's letters may reach above and below the line that they are placed on. */
function reachOf(span: TextSpan, isVertical: boolean): [above: number, below: number] {
  const spans = lineageOf(span);
  const { size } = span.font;
  const shift = spans.reduce(
    (sum, { baselineShift: by, font }) => sum + (by === 'super' ? font.size : by === 'sub' ? -font.size : by),
    0,
  );
  const isOnBaseline = spans.every((each) => each.dominantBaseline === 'auto' && each.alignmentBaseline === 'auto');
  const [above, below] = isOnBaseline && !isVertical ? [size, 0.3 * size] : [1.3 * size, 1.3 * size];
  return [above + Math.max(0, shift), below + Math.max(0, -shift)];
}

export function estimateBox(lettering: Lettering): Box | undefined {
  const shapes = lettering.box?.shapes.map(pathBox) ?? [];
  return boxAroundAll(shapes.length > 0 ? shapes : estimateRuns(lettering).map(({ box }) => box));
}

/** The box of each run that is not blank. That of a run on a path lies around the whole path. */
export function estimateRuns(lettering: Lettering): { run: TextRun; box: Box }[] {
  const { runs, vertical, box } = lettering;
  const frame = boxAroundAll(box?.shapes.map(pathBox) ?? []);
  if (frame) return runs.map((run) => ({ run, box: frame }));
  // These boxes are those of a horizontal line. Vertical text has its axes swapped at the end.
  const chunks: { run: TextRun; box: Box }[][] = [];
  const onPaths: { run: TextRun; box: Box }[] = [];
  const characters = textOf(lettering).length;
  let [along, across] = [0, 0];
  for (const run of runs) {
    const { text, span, position: { x, y, dx = 0, dy = 0, rotate } = {} } = run;
    const [above, below] = reachOf(span, !!vertical);
    along = ((vertical ? y : x) ?? along) + (vertical ? dy : dx);
    across = ((vertical ? x : y) ?? across) + (vertical ? dx : dy);
    const path = pathOf(span);
    if (path) {
      onPaths.push({ run, box: grow(pathBox(path.course)!, Math.max(above, below) + Math.abs(dy)) });
      continue;
    }
    if (chunks.length === 0 || x !== undefined || y !== undefined) chunks.push([]);
    const natural = Math.max(estimateWidth(text, span.font), vertical ? text.length * span.font.size : 0);
    const stated = lineageOf(span).find(({ length }) => length)?.length?.value ?? 0;
    const width = Math.max(natural, (stated * text.length) / characters);
    const cell = { x: along, y: across - above, width, height: above + below };
    if (text.trim()) chunks.at(-1)!.push({ run, box: rotate ? grow(cell, span.font.size) : cell });
    along += width;
  }

  const inLines = chunks.flatMap((chunk) => {
    let line = boxAroundAll(chunk.map((each) => each.box));
    if (!line) return [];
    const { span } = chunk[0]!.run;
    if (box) {
      const lines = Math.ceil((2 * line.width) / box.width) + textOf(lettering).split('\n').length;
      const depth = line.height * Math.max(1, span.lineHeight) * lines;
      line = { x: line.x, y: vertical ? line.y + line.height - depth : line.y, width: box.width, height: depth };
    }
    const shift = line.width * shareLeftOf(span);
    return chunk.map(({ run, box: cell }) => {
      const { x, y, width, height } = box ? line : cell;
      return {
        run,
        box: vertical ? { x: y, y: x - shift, width: height, height: width } : { x: x - shift, y, width, height },
      };
    });
  });
  return [...inLines, ...onPaths];
}
