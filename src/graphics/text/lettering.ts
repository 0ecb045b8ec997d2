// Text in a drawing, before it is set. It is plain data, in the user units of the place where it stands.
import type { Effects } from '../drawing/drawing.js';
import type { Fill, Stroke } from '../drawing/paint.js';
import type { Box } from '../geometry/box.js';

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
}

export interface TextPaint {
  fill?: Fill;
  stroke?: Stroke;
  /** Whether the stroke lies below the fill. */
  strokeFirst: boolean;
}

export type Anchor = 'start' | 'middle' | 'end';
export type DecorationLine = 'underline' | 'overline' | 'line-through';

export interface TextPath {
  /** Path data, with the path's own transform applied. */
  data: string;
  /** How far along the path the text's anchor is. */
  offset: number;
}

/** A `<text>`, or a part of one. Its values are computed: only a baseline's shift and a decoration reach inner spans. */
export interface TextSpan {
  parent?: TextSpan;
  font: Font;
  paint: TextPaint;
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
  /** In degrees. */
  rotate?: number;
}

/** Characters of one span, with white space as it is drawn. A line feed is left only in a text box. */
export interface TextRun {
  text: string;
  span: TextSpan;
  /** Of the first character. */
  position?: LetterPosition;
}

/** The room in which a text is broken into lines. */
export interface TextBox {
  /** The lines lie inside this path. Without it they lie in `bounds`, and the first baseline is at its top. */
  shape?: string;
  bounds: Box;
  align: 'left' | 'center' | 'right' | 'justify';
  /** From baseline to baseline, as a multiple of the font's size. */
  lineHeight: number;
}

export interface Lettering {
  kind: 'lettering';
  /** In the order of reading. Their spans have one outermost span, which stands for the `<text>`. */
  runs: TextRun[];
  /** For vertical text, how its letters stand: the value of `text-orientation`. */
  vertical?: 'mixed' | 'upright' | 'sideways';
  box?: TextBox;
}
