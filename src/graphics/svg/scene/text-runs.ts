import type { Box } from '../../geometry/box.js';
import type { Cascade } from '../css/cascade.js';
import { attribute, names, type SvgElement } from '../document/dom.js';
import { toUserUnits } from '../css/length.js';
import { computeStyle, fontSizeOf, type Style } from '../css/style.js';

export type MeasureText = (text: string, style: Style) => number;

/** Characters in one style, and roughly where they stand in their `<text>`'s coordinates. */
export interface TextRun {
  text: string;
  style: Style;
  box: Box;
  /** The `<textPath>` that the run follows. Its box then means nothing. */
  onPath?: SvgElement;
}

const SPANS = names('tspan textPath a');

const NARROW = new Set(" \t\n\u00a0fijlrtI.,:;!|'’()");
const WIDE = new Set('mwMW@%');

/** In ems, on the wide side of common sans-serif fonts. */
function advanceOf(character: string): number {
  if (NARROW.has(character)) return 0.38;
  if (WIDE.has(character) || character > '\u10ff') return 1;
  return character === character.toLowerCase() ? 0.64 : 0.76;
}

export const estimateWidth: MeasureText = (text, style) =>
  [...text].reduce((sum, character) => sum + advanceOf(character), 0) * fontSizeOf(style);

export function textRuns(
  text: SvgElement,
  textStyle: Style,
  { viewport, cascade, measure = estimateWidth }: { viewport: Box; cascade?: Cascade; measure?: MeasureText },
): TextRun[] {
  // Each absolute x starts a chunk, which `text-anchor` moves as a whole.
  const chunks: TextRun[][] = [[]];
  let [x, y] = [0, 0];
  const visit = (element: SvgElement, style: Style, onPath?: SvgElement): void => {
    const size = fontSizeOf(style);
    const list = (name: string, whole: number): number[] =>
      (attribute(element, name)?.match(/[^\s,]+/g) ?? []).map((item) => toUserUnits(item, whole, size) ?? 0);
    const [xs, ys] = [list('x', viewport.width), list('y', viewport.height)];
    if (xs.length > 0) chunks.push([]);
    x = (xs[0] ?? x) + (list('dx', viewport.width)[0] ?? 0);
    y = (ys[0] ?? y) + (list('dy', viewport.height)[0] ?? 0);
    for (let child = element.firstChild; child; child = child.nextSibling) {
      if (child.nodeType === 1) {
        if (!SPANS.has(child.localName)) continue;
        const inner = computeStyle(child, style, cascade);
        if (inner.display !== 'none') visit(child, inner, child.localName === 'textPath' ? child : onPath);
        continue;
      }
      const characters = child.data.replace(/[ \t\r\n]+/g, ' ');
      const spacing = (toUserUnits(style['letter-spacing'], size, size) ?? 0) * characters.length;
      const natural = Math.max(measure(characters, style) + spacing, (xs.at(-1) ?? -Infinity) + size - x);
      const width = toUserUnits(attribute(element, 'textLength'), viewport.width) ?? natural;
      const isOnBaseline = /^(auto|alphabetic|ideographic)$/.test(style['dominant-baseline'] ?? 'auto');
      const box = /^(tb|vertical)/.test(style['writing-mode'] ?? '')
        ? { x: x - size, y: y - size * characters.length, width: 2 * size, height: 2 * size * characters.length }
        : { x, y: y - size, width, height: size * (isOnBaseline ? 1.3 : 2) };
      if (characters.trim()) chunks.at(-1)?.push({ text: characters, style, box, onPath });
      if (characters.trim() || chunks.at(-1)?.length) x += width;
    }
  };
  visit(text, textStyle);
  return chunks.flatMap(anchor);
}

function anchor(chunk: TextRun[]): TextRun[] {
  const [first, last] = [chunk[0], chunk.at(-1)];
  if (!first || !last) return [];
  const forward = { middle: 0.5, end: 1 }[first.style['text-anchor'] ?? ''] ?? 0;
  const shift = (first.style.direction === 'rtl' ? 1 - forward : forward) * (last.box.x + last.box.width - first.box.x);
  return chunk.map((run) => ({ ...run, box: { ...run.box, x: run.box.x - shift } }));
}
