// A PDF's text is drawn with its own glyphs. Only a line with a placeholder stays live, to be set in the catalogue's font.
import type { Group, LetteringNode } from '../../drawing/drawing.js';
import type { Painting } from '../../drawing/paint.js';
import { invert, type Matrix, multiply } from '../../geometry/matrix.js';
import { plainSpan, type TextRun } from '../../text/lettering.js';
import type { GraphicsState } from './graphics-state.js';
import type { Operand } from './operations.js';
import type { PdfGlyph } from './pdf-font.js';

/** What one operator shows. */
export interface ShownText {
  /** Holds its outlines, until it is known to be live. */
  group: Group;
  lettering: LetteringNode;
  text: string;
  /** Along its baseline, in the lettering's units. */
  width: number;
}

/** A gap of this many ems between glyphs stands for a space. */
const SPACE_GAP = 0.2;

export interface PlacedGlyph extends PdfGlyph {
  /** From ems to text space. */
  matrix: Matrix;
}

/** The glyphs of a `TJ` array along the baseline, and how far they move the pen. */
export function placeGlyphs(
  items: Operand[],
  { font, size, spacing, wordSpacing, stretch, rise }: GraphicsState['text'],
): { glyphs: PlacedGlyph[]; text: string; advance: number } {
  const glyphs: PlacedGlyph[] = [];
  let [text, advance] = ['', 0];
  for (const item of items) {
    if (typeof item === 'number') {
      advance -= (item / 1000) * size * stretch;
      if (-item / 1000 > SPACE_GAP && /[^\s{}]$/.test(text)) text += ' ';
    }
    for (const glyph of item instanceof Uint8Array ? font!.glyphsOf(item) : []) {
      glyphs.push({ ...glyph, matrix: [size * stretch, 0, 0, size, advance, rise] });
      advance += (glyph.width * size + spacing + (glyph.isWordSpace ? wordSpacing : 0)) * stretch;
      text += glyph.text;
    }
  }
  return { glyphs, text: text.replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize('NFKC')), advance };
}

/** The same text as live lettering, whose unit is as long as the drawing's. `toPage` leads from text space. */
export function letteringOf(
  text: string,
  state: GraphicsState,
  toPage: Matrix,
  paint: (matrix: Matrix) => Painting,
): LetteringNode {
  const { font, size, spacing, stretch, rise } = state.text;
  const em = multiply(toPage, [size * stretch, 0, 0, -size, 0, rise]);
  const height = Math.hypot(em[2], em[3]);
  const transform = multiply(em, [1 / height, 0, 0, 1 / height, 0, 0]);
  const plain = plainSpan([font!.name], height);
  const span = { ...plain, font: { ...plain.font, letterSpacing: (spacing / size) * height }, paint: paint(transform) };
  return { kind: 'lettering', transform, runs: [{ text, span, position: { x: 0, y: 0 } }] };
}

/** Where a text starts in the units of an earlier one, if it goes on in the same line. */
function startAfter(before: ShownText, { lettering }: ShownText): number | undefined {
  const [a, b, c, d, x, y] = multiply(invert(before.lettering.transform!), lettering.transform!);
  const { size } = before.lettering.runs[0]!.span.font;
  const goesOn =
    Math.hypot(a - 1, b, c, d - 1) < 1e-3 && Math.abs(y) < size / 3 && x > 0 && Math.abs(x - before.width) < size;
  return goesOn ? x : undefined;
}

/** Puts live text in the place of the outlines of each line that has braces. */
export function keepPlaceholdersLive(shown: readonly ShownText[]): void {
  const lines: { first: ShownText; parts: ShownText[]; runs: TextRun[]; x: number }[] = [];
  shown.forEach((each, index) => {
    const step = index > 0 ? startAfter(shown[index - 1]!, each) : undefined;
    const { text, span } = each.lettering.runs[0]!;
    const line = lines.at(-1);
    if (step === undefined || !line)
      return void lines.push({ first: each, parts: [each], runs: [...each.lettering.runs], x: 0 });
    const { width, text: before } = shown[index - 1]!;
    const hasGap =
      step - width > SPACE_GAP * span.font.size && /[^\s{}]$/.test(before) && /^\S/.test(text) && !text.startsWith('}');
    line.parts.push(each);
    line.runs.push({
      text: hasGap ? ` ${text}` : text,
      span: { ...span, parent: line.runs[0]!.span },
      position: hasGap ? undefined : { x: line.x + step },
    });
    line.x += step;
  });
  for (const { first, parts, runs } of lines) {
    if (!/\{\s*\{|\}\s*\}/.test(runs.map(({ text }) => text).join(''))) continue;
    for (const { group } of parts) group.children = [];
    first.group.children = [{ ...first.lettering, runs }];
  }
}
