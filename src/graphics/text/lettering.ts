// Text in a drawing, before it is set. It is plain data, in the user units of the place where it stands.
import type { Effects } from '../drawing/drawing.js';
import type { Painting } from '../drawing/paint.js';
import type { Matrix } from '../geometry/matrix.js';
import type { Path } from '../geometry/path.js';

/** All that decides which glyphs a text gets, and how far apart they stand. */
export interface Font {
  /** In order of preference, without quotes. */
  families: string[];
  size: number;
  weight: number;
  slant: 'normal' | 'italic' | 'oblique';
  /** In per cent of the normal width. */
  stretch: number;
  /** OpenType features by tag, from `font-kerning`, `font-variant` and `font-feature-settings`. */
  features: Record<string, number>;
  /** Values of a variable font's axes, by tag. */
  variations: Record<string, number>;
  /** `font-variant-caps`, which is imitated where the font lacks it. */
  caps: string;
  /** `text-transform`. It is carried out when the text is set, so that it reaches a value that is filled in later. */
  letterCase: 'none' | 'uppercase' | 'lowercase' | 'capitalize';
  /** A BCP 47 tag, or empty. */
  language: string;
  letterSpacing: number;
  wordSpacing: number;
  /** `font-size-adjust`: the size is changed until an x is this share of `size` high. */
  sizeAdjust?: number;
  /** What `font-synthesis` forbids to imitate where the font lacks it. */
  neverImitated?: ('weight' | 'style' | 'small-caps')[];
}

export type Anchor = 'start' | 'middle' | 'end';
export type DecorationLine = 'underline' | 'overline' | 'line-through';

export interface TextPath {
  /** With the path's own transform applied. */
  course: Path;
  /** How far along the path the text's anchor is. */
  offset: number;
  /** The text runs from the end of the path to its start, on its other side. */
  isReversed?: boolean;
}

/** A `<text>`, or a part of one. Its values are computed: only a baseline's shift and a decoration reach inner spans. */
export interface TextSpan {
  parent?: TextSpan;
  font: Font;
  paint: Painting;
  /** Hidden letters still take their room. */
  isVisible: boolean;
  anchor: Anchor;
  /** Whether the file states an anchor. Illustrator, Figma and PDF keep only where a text starts. */
  isAligned: boolean;
  direction: 'ltr' | 'rtl';
  /** The values of `unicode-bidi`, `dominant-baseline` and `alignment-baseline`. */
  unicodeBidi: string;
  dominantBaseline: string;
  alignmentBaseline: string;
  /** Upwards. */
  baselineShift: number | 'sub' | 'super';
  /** From baseline to baseline in a text box, as a multiple of the font's size. */
  lineHeight: number;
  /** Drawn in this span's paint and font, also below inner spans. */
  decorations: DecorationLine[];
  /** The length that the span's letters are spread or stretched to. */
  length?: { value: number; stretchesGlyphs: boolean };
  path?: TextPath;
  /** Those of an inner span. The whole text's are on the group around it. */
  effects?: Effects;
}

/** What SVG's attributes of the same names say of one character. */
export interface LetterPosition {
  x?: number;
  y?: number;
  dx?: number;
  dy?: number;
  /** In degrees. Unlike the others, it holds for each character of a run. */
  rotate?: number;
}

/** Characters of one span, with white space as it is drawn. A line feed is left only in a text box. */
export interface TextRun {
  text: string;
  span: TextSpan;
  /** Of the first character. */
  position?: LetterPosition;
  /** The line that it belongs to, where that has a greatest width. The runs of one line share this object. */
  line?: { availableWidth: number };
  /** Names the value that was filled in here. */
  field?: string;
}

/** The room in which a text is broken into lines. */
export interface TextBox {
  /** The lines lie inside these, one after the other. With none, they start at the first run's position. */
  shapes: Path[];
  /** The lines keep out of these. */
  holes: Path[];
  padding: number;
  /** The length of a line where there is no shape: `inline-size`. */
  width: number;
  align: Anchor | 'justify';
}

export interface Lettering {
  kind: 'lettering';
  /** In the order of reading. Their spans have one outermost span, which stands for the `<text>`. */
  runs: TextRun[];
  /** For vertical text, how its letters stand: the value of `text-orientation`. */
  vertical?: 'mixed' | 'upright' | 'sideways';
  /** The runs' positions are then only where an editor last put the lines, for programs that know no boxes. */
  box?: TextBox;
}

/** How much of a line lies before its anchor, in the order of reading. */
export const SHARE_BEFORE: Readonly<Record<Anchor, number>> = { start: 0, middle: 0.5, end: 1 };

/** How much of a line lies to the left of its anchor, or above it. */
export function shareLeftOf({ anchor, direction }: Pick<TextSpan, 'anchor' | 'direction'>): number {
  return direction === 'rtl' ? 1 - SHARE_BEFORE[anchor] : SHARE_BEFORE[anchor];
}

export function textOf({ runs }: Pick<Lettering, 'runs'>): string {
  return runs.map(({ text }) => text).join('');
}

/** From the outermost span down to the span itself. */
export function lineageOf(span: TextSpan): TextSpan[] {
  return span.parent ? [...lineageOf(span.parent), span] : [span];
}

export function spansOf({ runs }: Pick<Lettering, 'runs'>): TextSpan[] {
  return [...new Set(runs.flatMap(({ span }) => lineageOf(span)))];
}

export function pathOf(span: TextSpan): TextPath | undefined {
  return span.path ?? (span.parent && pathOf(span.parent));
}

/** The same runs in changed spans. `change` sees each span once, with its new parent. */
export function mapSpans<Run extends TextRun>(runs: readonly Run[], change: (span: TextSpan) => TextSpan): Run[] {
  const changed = new Map<TextSpan, TextSpan>();
  const map = (span: TextSpan): TextSpan => {
    if (!changed.has(span)) changed.set(span, change({ ...span, parent: span.parent && map(span.parent) }));
    return changed.get(span)!;
  };
  return runs.map((run) => ({ ...run, span: map(run.span) }));
}

/** A span inside another, which looks the same but for `changes`. */
export function innerSpan(parent: TextSpan, changes: Partial<TextSpan>): TextSpan {
  return {
    ...parent,
    parent,
    baselineShift: 0,
    decorations: [],
    length: undefined,
    path: undefined,
    effects: undefined,
    ...changes,
  };
}

/** Carries out `text-transform`, in the way of the text's language. */
export function inCase(text: string, { letterCase, language }: Font): string {
  if (letterCase === 'none') return text;
  const locale = /^[a-z]{2,3}(?=$|[-_])/i.exec(language)?.[0] ?? 'en';
  if (letterCase === 'capitalize')
    return text.replace(/(?<![\p{L}\p{M}\p{N}'’])\p{Ll}/gu, (letter) => letter.toLocaleUpperCase(locale));
  return letterCase === 'uppercase' ? text.toLocaleUpperCase(locale) : text.toLocaleLowerCase(locale);
}

/** Vertical text is laid out as a row, which this turns into a column. */
export const ROW_TO_COLUMN: Matrix = [0, 1, -1, 0, 0, 0];

/** A span in a font of that size and family, with nothing else said. It is not painted. */
export function plainSpan(families: string[], size: number): TextSpan {
  const style = { weight: 400, slant: 'normal', stretch: 100, caps: 'normal', letterCase: 'none' } as const;
  const spacing = { letterSpacing: 0, wordSpacing: 0 };
  return {
    font: { families, size, ...style, ...spacing, features: {}, variations: {}, language: '' },
    paint: {},
    isVisible: true,
    anchor: 'start',
    isAligned: false,
    direction: 'ltr',
    unicodeBidi: 'normal',
    dominantBaseline: 'auto',
    alignmentBaseline: 'auto',
    baselineShift: 0,
    lineHeight: NORMAL_LINE_HEIGHT,
    decorations: [],
  };
}

/** What `line-height: normal` means to Inkscape, which alone writes text boxes. */
export const NORMAL_LINE_HEIGHT = 1.25;
