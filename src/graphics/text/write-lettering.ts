// Writes live text as SVG, such that reading it gives the same lettering.
import { type Path, pathBox, pathData } from '../geometry/path.js';
import type { Attributes } from '../svg/document/dom.js';
import { escapeText, markup, tidy } from '../svg/document/serialize.js';
import type { SvgWriter } from '../svg/write/write-svg.js';
import {
  type Lettering,
  type LetterPosition,
  lineageOf,
  pathOf,
  plainSpan,
  shareLeftOf,
  type TextRun,
  type TextSpan,
} from './lettering.js';

const GENERIC_FAMILY = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui)$/;
/** Browsers read these from a `style` attribute only. */
const STYLE_ONLY = /^(font-(feature|variation|variant|synthesis|size-adjust)|text-transform|line-height)/;
/** Undoes the paint that a span with a decoration passes down. */
const NO_PAINT: Attributes = {
  fill: 'none',
  stroke: 'none',
  'fill-opacity': 1,
  'stroke-opacity': 1,
  'stroke-width': 1,
  'stroke-dasharray': 'none',
};
const INITIAL = plainSpan([], Number.NaN);

const quoted = (text: string): string => `'${text.replace(/['\\]/g, '\\$&').replace(/[\r\n\f]/g, ' ')}'`;

function settingsText(settings: Record<string, number>): string {
  return Object.entries(settings).reduce(
    (list, [tag, value], index) => `${index > 0 ? `${list},` : ''}${quoted(tag)} ${value}`,
    'normal',
  );
}

/** The properties that a span passes down. */
function inheritedOf({ font, ...span }: TextSpan, isInBox: boolean): Attributes {
  const imitated = (['weight', 'style', 'small-caps'] as const).filter((part) => !font.neverImitated?.includes(part));
  return {
    'font-family': font.families.map((name) => (GENERIC_FAMILY.test(name) ? name : quoted(name))).join(', '),
    'font-size': tidy(font.size),
    'font-weight': font.weight,
    'font-style': font.slant,
    'font-stretch': `${font.stretch}%`,
    'font-feature-settings': settingsText(font.features),
    'font-variation-settings': settingsText(font.variations),
    'font-variant-caps': font.caps,
    'font-size-adjust': font.sizeAdjust ?? 'none',
    'font-synthesis': imitated.join(' ') || 'none',
    'text-transform': font.letterCase,
    'xml:lang': font.language,
    'letter-spacing': tidy(font.letterSpacing),
    'word-spacing': tidy(font.wordSpacing),
    'text-anchor': span.isAligned || span.anchor !== 'start' ? span.anchor : undefined,
    direction: span.direction,
    'dominant-baseline': span.dominantBaseline,
    visibility: span.isVisible ? 'visible' : 'hidden',
    'line-height': isInBox ? tidy(span.lineHeight) : undefined,
  };
}

function spanAttributes(span: TextSpan, isInBox: boolean, context: SvgWriter, style: string[] = []): Attributes {
  const outer = inheritedOf(span.parent ?? INITIAL, isInBox);
  const attributes: Attributes = {};
  for (const [name, value] of Object.entries(inheritedOf(span, isInBox))) {
    if (value === outer[name]) continue;
    if (STYLE_ONLY.test(name)) style.push(`${name}:${value}`);
    else attributes[name] = value;
  }
  const { path, length, baselineShift } = span;
  const effects = span.effects && context.effects(span.effects);
  return {
    ...attributes,
    ...effects,
    'unicode-bidi': span.unicodeBidi === 'normal' ? undefined : span.unicodeBidi,
    'alignment-baseline': span.alignmentBaseline === 'auto' ? undefined : span.alignmentBaseline,
    'baseline-shift': baselineShift || undefined,
    'text-decoration': span.decorations.join(' ') || undefined,
    textLength: length && tidy(length.value),
    lengthAdjust: length?.stretchesGlyphs ? 'spacingAndGlyphs' : undefined,
    'xlink:href': path && `#${context.define('path', { d: pathData(path.course) })}`,
    startOffset: path && tidy(path.offset),
    side: path?.isReversed ? 'right' : undefined,
    style: [...style, ...(effects?.style ? [effects.style] : [])].join(';') || undefined,
  };
}

function positionAttributes(position: LetterPosition = {}): Attributes {
  const entries = Object.entries(position) as [string, number | undefined][];
  return Object.fromEntries(entries.flatMap(([name, value]) => (value === undefined ? [] : [[name, tidy(value)]])));
}

function layoutStyle({ vertical, box }: Lettering, context: SvgWriter): string[] {
  const style = vertical ? ['writing-mode:vertical-rl', `text-orientation:${vertical}`] : [];
  if (!box) return style;
  if (box.shapes.length === 0) return [...style, 'white-space:pre', `inline-size:${tidy(box.width)}px`];
  const list = (paths: Path[]): string =>
    paths.map((path) => `url(#${context.define('path', { d: pathData(path) })})`).join(' ');
  return [
    ...style,
    'white-space:pre',
    `shape-inside:${list(box.shapes)}`,
    `text-align:${box.align === 'middle' ? 'center' : box.align}`,
    ...(box.holes.length > 0 ? [`shape-subtract:${list(box.holes)}`] : []),
    ...(box.padding ? [`shape-padding:${tidy(box.padding)}px`] : []),
  ];
}

/** Browsers know no text boxes. Where no editor has placed the lines for them, each paragraph becomes a line. */
function withPlaces({ runs, box }: Lettering): TextRun[] {
  const bounds = box?.shapes[0] && pathBox(box.shapes[0]);
  if (!bounds || runs.some(({ position }) => position?.y !== undefined)) return runs;
  let y = bounds.y;
  let startsLine = true;
  return runs.flatMap(({ text, span }) =>
    text.split(/(?<=\n)/).map((part) => {
      if (startsLine) y += span.font.size * (y === bounds.y ? 1 : span.lineHeight);
      const position = startsLine ? { x: bounds.x + bounds.width * shareLeftOf(span), y } : undefined;
      startsLine = part.endsWith('\n');
      return { text: part, span, position };
    }),
  );
}

/** One `<text>`, which may also stand in a clip path. */
export function writeLettering(lettering: Lettering, context: SvgWriter, attributes: Attributes = {}): string {
  const all = withPlaces(lettering);
  const lineages = new Map(all.map(({ span }) => [span, lineageOf(span)]));

  const write = (span: TextSpan, runs: TextRun[], depth: number, isPainted: boolean): string => {
    const style = depth === 0 ? layoutStyle(lettering, context) : [];
    const own = spanAttributes(span, !!lettering.box, context, style);
    const paint = (): Attributes => ({ ...(isPainted && NO_PAINT), ...context.painting(span.paint) });
    const element = (more: Attributes, content: string): string => {
      const style = [attributes.style, own.style, more.style].slice(depth && 1).filter(Boolean);
      const merged = { ...own, ...more, style: style.join(';') || undefined };
      if (depth > 0) return markup(span.path ? 'textPath' : 'tspan', merged, content);
      return markup('text', { ...attributes, ...merged, 'xml:space': 'preserve' }, content);
    };
    const first = runs[0]!;
    if (runs.length === 1 && first.span === span && !span.path) {
      return element({ ...positionAttributes(first.position), ...paint() }, escapeText(first.text));
    }

    const isDecorated = span.decorations.length > 0;
    let content = '';
    for (let start = 0, end = 1; start < runs.length; start = end++) {
      const run = runs[start]!;
      const inner = lineages.get(run.span)![depth + 1];
      while (inner && end < runs.length && lineages.get(runs[end]!.span)![depth + 1] === inner) end++;
      content += inner
        ? write(inner, runs.slice(start, end), depth + 1, isPainted || isDecorated)
        : markup('tspan', { ...positionAttributes(run.position), ...paint() }, escapeText(run.text));
    }
    // Inkscape takes the place of a text with `inline-size` from the outermost element.
    const { x, y } = (depth === 0 && !pathOf(first.span) && first.position) || {};
    return element({ ...positionAttributes({ x, y }), ...(isDecorated && paint()) }, content);
  };
  return all[0] ? write(lineages.get(all[0].span)![0]!, all, 0, false) : '';
}
