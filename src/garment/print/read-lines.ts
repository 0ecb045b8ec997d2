// Editors cut one line of text into spans as they like, and may place each letter. That fits the placeholder's own
// letters only, so the line is put together again here.
import type { Box } from '../../graphics/geometry/box.js';
import { attribute, lineage, type SvgElement } from '../../graphics/svg/document/dom.js';
import { toUserUnits } from '../../graphics/svg/css/length.js';
import { IDENTITY, parseTransform } from '../../graphics/geometry/matrix.js';
import { transformOutline } from '../../graphics/geometry/outline.js';
import { toPolylines, lengthOf } from '../../graphics/geometry/polylines.js';
import { hrefTarget, type IdIndex } from '../../graphics/svg/document/references.js';
import { shapeData } from '../../graphics/svg/scene/shapes.js';
import { computeStyle, fontSizeOf, ownStyle, type Style } from '../../graphics/svg/css/style.js';
import type { FontBook } from '../../graphics/text/fonts.js';
import { type Anchor, type Line, mirrored, type Run, widthOf } from './line.js';
import { PLACEHOLDER } from './placeholders.js';

const POSITIONS = ['x', 'y', 'dx', 'dy', 'rotate'] as const;
const FONT_PROPERTY =
  /^(font-|(letter|word)-spacing$|text-(transform|decoration)|direction$|unicode-bidi$|writing-mode$|\w+-baseline$|baseline-shift$)/;
const LAYOUT_PROPERTY = /^(text-anchor|white-space|inline-size|line-height|text-align)$/;

interface Span {
  font: Style;
  paint: Style;
  anchor: Anchor;
  isAligned: boolean;
  textPath?: SvgElement;
  /** The innermost element with a `textLength`. */
  stretched?: SvgElement;
}

interface Letter {
  text: string;
  span: Span;
  position: Partial<Record<(typeof POSITIONS)[number], number>>;
  /** Set on all letters of a placeholder: the first of them. */
  opening?: Letter;
}

export interface TextSource {
  /** The text's computed style where it is drawn. */
  style: Style;
  viewport: Box;
  ids: IdIndex;
  fonts: FontBook;
}

export interface ReadLine extends Line {
  hasPlaceholder: boolean;
  /** Whether the file states its anchor. */
  isAligned: boolean;
  /** As the designer saw it. */
  width: number;
}

function partOf(style: Style, keep: (name: string) => boolean): Style {
  return Object.fromEntries(Object.entries(style).filter(([name]) => keep(name)));
}

/** What an element declares that still counts once its letters are outlines. */
export function paintOf(element: SvgElement): Style {
  return partOf(ownStyle(element), (name) => !FONT_PROPERTY.test(name) && !LAYOUT_PROPERTY.test(name));
}

/** The characters that are drawn, each with the position that SVG gives it. */
function lettersOf(text: SvgElement, { style: textStyle, viewport }: TextSource): Letter[] {
  const letters: Letter[] = [];
  let endsInLooseSpace = false;
  const visit = (element: SvgElement, style: Style, outer?: Span): void => {
    const anchor = (/^(middle|end)$/.exec(style['text-anchor'] ?? '')?.[0] ?? 'start') as Anchor;
    const span: Span = {
      font: { ...outer?.font, ...partOf(style, (name) => FONT_PROPERTY.test(name)) },
      paint: outer ? { ...outer.paint, ...paintOf(element) } : {},
      anchor: style.direction === 'rtl' ? mirrored(anchor) : anchor,
      isAligned: anchor !== 'start' || style['text-anchor'] === 'start',
      textPath: element.localName === 'textPath' ? element : outer?.textPath,
      stretched: element.hasAttribute('textLength') ? element : outer?.stretched,
    };
    const space = lineage(element).reduce((mode, each) => attribute(each, 'xml:space') ?? mode, 'default');
    const keepsSpaces = space === 'preserve' || /^(pre|pre-wrap|break-spaces)$/.test(style['white-space'] ?? '');
    const start = letters.length;
    for (const child of element.childNodes) {
      if (child.nodeType === 1) {
        const inner = computeStyle(child, style);
        if (/^(tspan|textPath)$/.test(child.localName) && inner.display !== 'none') visit(child, inner, span);
        continue;
      }
      for (const character of child.data.replace(/[\t\r\n]/g, ' ')) {
        const isLoose = character === ' ' && !keepsSpaces;
        if (isLoose && (letters.at(-1)?.text ?? ' ') === ' ') continue;
        letters.push({ text: character, span, position: {} });
        endsInLooseSpace = isLoose;
      }
    }
    for (const name of element.localName === 'textPath' ? [] : POSITIONS) {
      const whole = name.endsWith('x') ? viewport.width : viewport.height;
      const list = attribute(element, name)?.match(/[^\s,]+/g) ?? [];
      letters.slice(start).forEach(({ position }, index) => {
        const item = list[index] ?? (name === 'rotate' ? list.at(-1) : undefined);
        position[name] ??= toUserUnits(item, whole, fontSizeOf(style));
      });
    }
  };
  visit(text, textStyle);
  if (endsInLooseSpace) letters.pop();
  return letters;
}

function markPlaceholders(letters: Letter[]): void {
  // One code unit for each letter, so that a match's index is a letter's.
  const text = letters.map(({ text }) => text[0]).join('');
  for (const { index, 0: match } of text.matchAll(PLACEHOLDER)) {
    for (const letter of letters.slice(index, index + match.length)) letter.opening = letters[index];
  }
}

const measure = (letters: Letter[], fonts: FontBook): number =>
  widthOf(
    letters.map(({ text, span }) => ({ text, font: span.font })),
    fonts,
    'likely',
  );

interface Draft {
  letters: Letter[];
  x: number;
  y: number;
}

/** A placed letter starts a line, unless it only goes on where the last one ended, as after kerning. */
function draftLines(letters: Letter[], fonts: FontBook): Draft[] {
  const drafts: Draft[] = [];
  let [x, y] = [0, 0];
  for (const letter of letters) {
    const { position, span, opening } = letter;
    const size = fontSizeOf(span.font);
    const [newX, newY] = [(position.x ?? x) + (position.dx ?? 0), (position.y ?? y) + (position.dy ?? 0)];
    const last = drafts.at(-1)?.letters;
    const jumps = span.anchor !== 'start' || Math.abs(newY - y) > size / 3 || Math.abs(newX - x) > size;
    const isWithin = opening !== undefined && opening !== letter;
    const breaks = span.textPath !== last?.[0]!.span.textPath || (!span.textPath && position.x !== undefined && jumps);
    if (!last || (breaks && !isWithin)) drafts.push({ letters: [letter], x: newX, y: newY });
    else last.push(letter);
    [x, y] = [newX + measure([letter], fonts), newY];
  }
  return drafts;
}

/** From the last letter that has a place of its own, since that is exact even where the font is unknown. */
function extentOf({ letters, x }: Draft, fonts: FontBook): number {
  const placed = letters.reduce((last, { position }, index) => (position.x === undefined ? last : index), 0);
  const rest = letters.slice(placed);
  const shifts = rest.slice(1).reduce((sum, { position }) => sum + (position.dx ?? 0), 0);
  return (placed > 0 ? letters[placed]!.position.x! - x : 0) + shifts + measure(rest, fonts);
}

function runsOf(letters: Letter[], flows: boolean): Run[] {
  const runs: Run[] = [];
  let lastLook = '';
  for (const [index, letter] of letters.entries()) {
    // A value looks like the name between the braces.
    const own = letter.opening && letters.find((each) => each.opening === letter.opening && /[^{\s]/.test(each.text));
    const { font, paint, textPath } = (own ?? letter).span;
    const { dy, rotate } = letter.position;
    const offset = { dy: textPath ? dy : undefined, rotate };
    const position = index === 0 ? offset : flows ? {} : letter.position;
    const look = JSON.stringify([font, paint]);
    const isPlaced = Object.values(position).some((value) => value !== undefined);
    if (look === lastLook && !isPlaced) runs.at(-1)!.text += letter.text;
    else runs.push({ text: letter.text, font, paint, position });
    lastLook = look;
  }
  return runs;
}

function onPath(textPath: SvgElement, { ids, viewport }: TextSource): Pick<Line, 'x' | 'y' | 'path'> | undefined {
  const target = hrefTarget(textPath, ids);
  if (!target) return undefined;
  const data = transformOutline(shapeData(target, viewport), parseTransform(attribute(target, 'transform')));
  const x = toUserUnits(attribute(textPath, 'startOffset'), lengthOf(toPolylines(data, IDENTITY, 0.01))) ?? 0;
  return { x, y: 0, path: { id: attribute(target, 'id')!, data } };
}

/** The lines of a `<text>`. Those with a placeholder flow freely; the others keep each letter's place. */
export function readLines(text: SvgElement, source: TextSource): ReadLine[] {
  const all = lettersOf(text, source);
  markPlaceholders(all);
  return draftLines(all, source.fonts).flatMap((draft) => {
    const { letters } = draft;
    const { anchor, isAligned, textPath, stretched } = letters[0]!.span;
    const place = textPath ? onPath(textPath, source) : { x: draft.x, y: draft.y };
    if (!place || letters.every(({ text }) => text === ' ')) return [];
    const hasPlaceholder = letters.some(({ opening }) => opening);
    const length = stretched && toUserUnits(attribute(stretched, 'textLength'), source.viewport.width);
    const fixedLength = length && { textLength: length, lengthAdjust: attribute(stretched, 'lengthAdjust') };
    return {
      ...place,
      anchor,
      isAligned,
      runs: runsOf(letters, hasPlaceholder),
      hasPlaceholder,
      width: length ?? extentOf(draft, source.fonts),
      // On a placeholder, a length is the designer's limit. Stretching `Li` to it would be no use.
      availableWidth: (hasPlaceholder && length) || Infinity,
      textLength: (!hasPlaceholder && fixedLength) || undefined,
    };
  });
}
