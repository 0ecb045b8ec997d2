// Reads a <text> (SVG 2, chapter 11), or the <flowRoot> of older versions of Inkscape.
import { IDENTITY } from '../geometry/matrix.js';
import { parsePath, type Path, pathBox } from '../geometry/path.js';
import { flattenPath, lengthOf } from '../geometry/polylines.js';
import { fontSizeOf, type Style } from '../svg/css/style.js';
import { attribute, names, type SvgElement } from '../svg/document/dom.js';
import type { TextContext } from '../svg/read/context.js';
import {
  type Anchor,
  type DecorationLine,
  type Lettering,
  type LetterPosition,
  NORMAL_LINE_HEIGHT,
  type TextBox,
  type TextPath,
  type TextRun,
  type TextSpan,
} from './lettering.js';
import { readFont } from './read-font.js';

const SPANS = names('tspan textPath a flowPara flowSpan flowDiv flowLine');
const PARAGRAPHS = names('flowPara flowLine');
const POSITIONS = ['x', 'y', 'dx', 'dy', 'rotate'] as const;
const DECORATIONS: readonly DecorationLine[] = ['underline', 'overline', 'line-through'];

interface Character {
  text: string;
  span: TextSpan;
  position?: LetterPosition;
}

export function readLettering(element: SvgElement, context: TextContext): Lettering | undefined {
  const box = readBox(element, context);
  if (element.localName === 'flowRoot' && !box) return undefined;
  const runs = runsOf(readCharacters(element, context, !!box));
  if (runs.length === 0) return undefined;
  const vertical = orientationOf(context.style);
  return { kind: 'lettering', runs, ...(vertical && { vertical }), ...(box && { box }) };
}

function orientationOf(style: Style): Lettering['vertical'] {
  const mode = style['writing-mode'] ?? '';
  if (!/^(tb|vertical|sideways)/.test(mode)) return undefined;
  const orientation = style['text-orientation'] ?? '';
  if (mode.startsWith('sideways') || orientation.startsWith('sideways')) return 'sideways';
  return orientation === 'upright' ? orientation : 'mixed';
}

/** The characters that are drawn, after white space has collapsed, each with the position that SVG gives it. */
function readCharacters(root: SvgElement, context: TextContext, isInBox: boolean): Character[] {
  const characters: Character[] = [];
  const placed: { element: SvgElement; style: Style; start: number; end: number }[] = [];
  let endsInLooseSpace = false;

  const addText = (text: string, style: Style, span: TextSpan): void => {
    const mode = style['white-space-collapse'] ?? style['white-space'];
    const keepsSpaces = mode ? /^(pre|pre-wrap|preserve|break-spaces)$/.test(mode) : style['xml:space'] === 'preserve';
    const keepsBreaks = isInBox && (keepsSpaces || /^pre/.test(mode ?? ''));
    for (const character of text.replace(keepsBreaks ? /[\t\r]/g : /[\t\r\n]/g, ' ')) {
      const isLoose = character === ' ' && !keepsSpaces;
      const last = characters.at(-1)?.text;
      if (isLoose && (endsInLooseSpace || last === undefined || last === '\n')) continue;
      characters.push({ text: character, span });
      endsInLooseSpace = isLoose;
    }
  };

  const visit = (element: SvgElement, style: Style, parent?: TextSpan): void => {
    const span = readSpan(element, style, context, parent);
    if (element.localName === 'textPath') {
      // Only a child of the text may follow a path, and one without a path draws nothing.
      const isInSpan = element.parentElement !== root && element.parentElement?.localName !== 'a';
      span.path = isInSpan ? undefined : readPath(element, style, context);
      if (!span.path) return;
    }
    const start = characters.length;
    for (let child = element.firstChild; child; child = child.nextSibling) {
      if (child.nodeType === 3) {
        if (!/^flow(Root|Div)$/.test(element.localName)) addText(child.data, style, span);
      } else if (SPANS.has(child.localName)) {
        const inner = context.styleOf(child, style);
        if (inner) visit(child, inner, span);
      } else if (child.localName === 'tref') context.omit('element', child.localName);
    }
    const isLine = PARAGRAPHS.has(element.localName) || attribute(element, 'sodipodi:role') === 'line';
    if (isInBox && isLine && (characters.length === start || characters.at(-1)!.text !== '\n')) {
      characters.push({ text: '\n', span });
      endsInLooseSpace = false;
    }
    if (/^(text|tspan)$/.test(element.localName)) placed.push({ element, style, start, end: characters.length });
  };

  visit(root, context.style);
  if (endsInLooseSpace) characters.pop();
  // Inner elements come first, and their positions win.
  for (const { element, style, start, end } of placed) {
    for (const name of POSITIONS) {
      const list = positionList(element, name, style, context);
      if (list.length === 0) continue;
      characters.slice(start, name === 'rotate' ? end : Math.min(end, start + list.length)).forEach((each, index) => {
        (each.position ??= {})[name] ??= list[index] ?? list.at(-1);
      });
    }
  }
  return characters;
}

function positionList(element: SvgElement, name: keyof LetterPosition, style: Style, context: TextContext): number[] {
  const list = (attribute(element, name)?.match(/[^\s,]+/g) ?? []).map((item) =>
    name === 'rotate' ? Number(item) : context.length(item, style, name.endsWith('x') ? 'x' : 'y'),
  );
  return list.every((value): value is number => Number.isFinite(value)) ? list : [];
}

function runsOf(characters: readonly Character[]): TextRun[] {
  const runs: TextRun[] = [];
  for (const character of characters) {
    const { x, y, dx, dy, rotate } = character.position ?? {};
    const last = runs.at(-1);
    const isPlaced = x !== undefined || y !== undefined || !!dx || !!dy;
    if (last?.span === character.span && !isPlaced && last.position?.rotate === rotate) last.text += character.text;
    else runs.push(character);
  }
  return runs;
}

function readSpan(element: SvgElement, style: Style, context: TextContext, parent?: TextSpan): TextSpan {
  const font = readFont(style, (text) => context.length(text, style, 'other'));
  const ofFontSize = (text = ''): number | undefined =>
    text.endsWith('%') ? (Number.parseFloat(text) * font.size) / 100 : context.length(text, style, 'other');
  const { 'baseline-shift': shift, 'line-height': height = '', 'text-anchor': anchor } = style;
  const lines = (style['text-decoration-line'] ?? style['text-decoration'] ?? '').split(/\s+/);
  const length = context.length(attribute(element, 'textLength'), style, orientationOf(context.style) ? 'y' : 'x');
  const stretchesGlyphs = attribute(element, 'lengthAdjust') === 'spacingAndGlyphs';
  const dominant = style['dominant-baseline'] ?? 'auto';
  const effects = parent && context.effects(style);
  return {
    ...(parent && { parent }),
    font,
    paint: context.painting(style),
    isVisible: (style.visibility ?? 'visible') === 'visible',
    anchor: anchor === 'middle' || anchor === 'end' ? anchor : 'start',
    isAligned: anchor !== undefined,
    direction: style.direction === 'rtl' ? 'rtl' : 'ltr',
    unicodeBidi: style['unicode-bidi'] ?? 'normal',
    dominantBaseline: /^(no-change|reset-size)$/.test(dominant) ? (parent?.dominantBaseline ?? 'auto') : dominant,
    alignmentBaseline: style['alignment-baseline'] ?? 'auto',
    baselineShift: shift === 'sub' || shift === 'super' ? shift : ofFontSize(shift) || 0,
    lineHeight: /^[\d.]+$/.test(height) ? Number(height) : (ofFontSize(height) ?? 0) / font.size || NORMAL_LINE_HEIGHT,
    decorations: DECORATIONS.filter((line) => lines.includes(line)),
    ...(length !== undefined && length > 0 && { length: { value: length, stretchesGlyphs } }),
    ...(effects && { effects }),
  };
}

function readPath(textPath: SvgElement, style: Style, context: TextContext): TextPath | undefined {
  const own = parsePath(attribute(textPath, 'path') ?? '');
  const target = context.element(attribute(textPath, 'href') ?? attribute(textPath, 'xlink:href'));
  const course = own.points.length > 0 ? own : target && context.outline(target);
  const box = course && pathBox(course);
  if (!course || !box) return undefined;
  const length = lengthOf(flattenPath(course, IDENTITY, Math.max(box.width, box.height) / 1e5));
  const start = attribute(textPath, 'startOffset')?.trim();
  const statedLength = (target && Number(attribute(target, 'pathLength'))) || length;
  const offset = start?.endsWith('%')
    ? (Number.parseFloat(start) * length) / 100
    : ((context.length(start, style, 'other') ?? 0) * length) / statedLength;
  return { course, offset: offset || 0, ...(attribute(textPath, 'side') === 'right' && { isReversed: true }) };
}

function readBox(element: SvgElement, context: TextContext): TextBox | undefined {
  const { style } = context;
  const outlines = (shapes: (SvgElement | undefined)[]): Path[] =>
    shapes.flatMap((shape) => (shape && context.outline(shape)) ?? []).filter(({ points }) => points.length > 0);
  const region = (name: string, property: string): Path[] =>
    outlines(
      element.localName === 'flowRoot'
        ? element.children.flatMap((child) => (child.localName === name ? child.children : []))
        : (style[property]?.match(/url\([^)]*\)/g) ?? []).map((reference) => context.element(reference)),
    );
  const shapes = region('flowRegion', 'shape-inside');
  const width = context.length(style['inline-size'], style, orientationOf(style) ? 'y' : 'x') ?? 0;
  if (shapes.length === 0 && !(width > 0 && fontSizeOf(style) > 0)) return undefined;
  const padding = context.length(style['shape-padding'], style, 'other') ?? 0;
  // Inkscape often states the alignment on the paragraphs alone.
  const paragraph = element.children.find(({ localName }) => localName === 'flowPara');
  const align = alignmentOf((paragraph && context.styleOf(paragraph, style)) ?? style, shapes.length > 0);
  return { shapes, holes: region('flowRegionExclude', 'shape-subtract'), padding, width, align };
}

/** In a shape, `text-align` decides. `inline-size` goes by the anchor. */
function alignmentOf(style: Style, isInShape: boolean): TextBox['align'] {
  const anchor = (/^(middle|end)$/.exec(style['text-anchor'] ?? '')?.[0] ?? 'start') as Anchor;
  const align = style['text-align'];
  if (!isInShape || !align) return anchor;
  if (align === 'justify' || align === 'end') return align;
  if (align === 'center') return 'middle';
  return align === (style.direction === 'rtl' ? 'left' : 'right') ? 'end' : 'start';
}
