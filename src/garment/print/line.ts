import type { Attributes } from '../../graphics/svg/document/dom.js';
import { toUserUnits } from '../../graphics/svg/css/length.js';
import { markup, escapeText } from '../../graphics/svg/document/serialize.js';
import { fontSizeOf, type Style, styleText } from '../../graphics/svg/css/style.js';
import { estimateWidth } from '../../graphics/svg/scene/text-runs.js';
import type { FontBook, Typeface } from '../../graphics/text/fonts.js';
import { fillIn, type Values } from './placeholders.js';

/** Characters in one style. A placeholder is never split between runs. */
export interface Run {
  text: string;
  /** The computed properties that decide the letters' shapes and places. */
  font: Style;
  /** What its `<tspan>`s declare beside those, such as a fill. */
  paint: Style;
  /** The `x`, `y`, `dx`, `dy` and `rotate` of its first character. */
  position: Attributes;
}

export type Anchor = 'start' | 'middle' | 'end';

/** Text that flows on from one point. It is plain data, in the coordinates of its `<text>`. */
export interface Line {
  runs: Run[];
  /** On a path, `x` is the distance along it. */
  x: number;
  y: number;
  /** As seen: `start` is the left end in any script. */
  anchor: Anchor;
  path?: { id: string; data: string };
  /** The greatest width. */
  availableWidth: number;
  /** The width that the designer has stretched a fixed text to. */
  textLength?: Attributes;
}

/** An unknown font may be wider than the estimate when it is bold. */
const BOLD_ALLOWANCE = 1.12;

export function faceOf({ font }: Pick<Run, 'font'>, fonts: FontBook): Typeface | undefined {
  return fonts.find({ family: font['font-family'], weight: font['font-weight'], style: font['font-style'] });
}

export function textOf({ runs }: Line): string {
  return runs.map(({ text }) => text).join('');
}

export function sizeOf({ runs }: Line): number {
  return runs.reduce((most, { font }) => Math.max(most, fontSizeOf(font)), 0);
}

export function isVertical({ runs }: Line): boolean {
  return /^(tb|vertical)/.test(runs[0]?.font['writing-mode'] ?? '');
}

export function spacingOf(font: Style, property: 'letter-spacing' | 'word-spacing'): number {
  return toUserUnits(font[property], fontSizeOf(font), fontSizeOf(font)) ?? 0;
}

/** For a font that the catalogue lacks, `likely` is the best guess and `most` errs on the wide side. */
export function widthOf(
  runs: readonly Pick<Run, 'text' | 'font'>[],
  fonts: FontBook,
  guess: 'likely' | 'most',
): number {
  return runs.reduce((sum, { text, font }) => {
    const face = faceOf({ font }, fonts) ?? (guess === 'likely' ? fonts.fallback : undefined);
    const isBold = /bold|black|heavy|[6-9]00/i.test(`${font['font-weight']} ${font['font-family']}`);
    const letters = face?.widthOf(text, fontSizeOf(font)) ?? estimateWidth(text, font) * (isBold ? BOLD_ALLOWANCE : 1);
    const spaces = text.split(' ').length - 1;
    return (
      sum + letters + [...text].length * spacingOf(font, 'letter-spacing') + spaces * spacingOf(font, 'word-spacing')
    );
  }, 0);
}

/** Few programs that print SVG know `text-transform`, so it is carried out here. */
export function inCase(text: string, font: Style): string {
  const transform = font['text-transform'];
  if (transform === 'capitalize') return text.replace(/(?<!\S)\p{Ll}/gu, (letter) => letter.toUpperCase());
  return transform === 'uppercase' ? text.toUpperCase() : transform === 'lowercase' ? text.toLowerCase() : text;
}

/** The line with a player's values, shrunk by `scale` where it would be wider than the width available. */
export function fitLine(line: Line, values: Values, fonts: FontBook): { line: Line; scale: number } {
  const filled = line.runs.map((run) => ({ ...run, text: inCase(fillIn(run.text, values), run.font) }));
  const runs = trimmed(filled);
  const scale = Math.min(1, line.availableWidth / Math.max(widthOf(runs, fonts, 'most'), Number.MIN_VALUE));
  const length = (value: number): string => `${Number((value * scale).toPrecision(5))}px`;
  const shrunk = (font: Style): Style => ({
    ...font,
    'font-size': length(fontSizeOf(font)),
    'letter-spacing': length(spacingOf(font, 'letter-spacing')),
    'word-spacing': length(spacingOf(font, 'word-spacing')),
  });
  return { line: { ...line, runs: scale < 1 ? runs.map((run) => ({ ...run, font: shrunk(run.font) })) : runs }, scale };
}

/** An empty value must leave no space that would push the rest off centre. */
function trimmed(runs: Run[]): Run[] {
  const kept = runs.filter(({ text }) => text);
  while (kept[0] && !(kept[0].text = kept[0].text.trimStart())) kept.shift();
  for (let last = kept.at(-1); last && !(last.text = last.text.trimEnd()); last = kept.at(-1)) kept.pop();
  return kept;
}

export function fontAttributes(font: Style, paint: Style = {}): Attributes {
  const style = styleText({ ...font, 'font-size': undefined, 'text-transform': undefined, ...paint });
  return { 'font-size': fontSizeOf(font), style: style || undefined };
}

/** The line as a `<text>`. */
export function lineMarkup(line: Line, attributes: Attributes = {}): string {
  const { runs, x, y, anchor, path, textLength } = line;
  const first = runs[0]!;
  const spans = runs.map(({ text, font, paint, position }) =>
    markup('tspan', { ...position, ...fontAttributes(font, paint) }, escapeText(text)),
  );
  const content = path
    ? markup('textPath', { 'xlink:href': `#${path.id}`, startOffset: x }, spans.join(''))
    : spans.join('');
  const own = {
    ...(path ? {} : { x, y }),
    ...textLength,
    'text-anchor': first.font.direction === 'rtl' ? mirrored(anchor) : anchor,
    'font-size': fontSizeOf(first.font),
    direction: first.font.direction,
    'writing-mode': first.font['writing-mode'],
    'xml:space': 'preserve',
  };
  return markup('text', { ...attributes, ...own }, content);
}

export function mirrored(anchor: Anchor): Anchor {
  return anchor === 'middle' ? anchor : anchor === 'start' ? 'end' : 'start';
}
