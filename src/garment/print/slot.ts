import { boxAround } from '../../graphics/geometry/box.js';
import type { Attributes } from '../../graphics/svg/document/dom.js';
import { IDENTITY } from '../../graphics/geometry/matrix.js';
import { toPolylines } from '../../graphics/geometry/polylines.js';
import { escapeText, markup } from '../../graphics/svg/document/serialize.js';
import { styleText } from '../../graphics/svg/css/style.js';
import type { FontBook } from '../../graphics/text/fonts.js';
import { faceOf, fitLine, type Line, lineMarkup, sizeOf, textOf } from './line.js';
import { outlineLines } from './outlines.js';
import type { Values } from './placeholders.js';

/** A `<text>` of the artwork, as plain data. */
export interface Slot {
  /** Its id, transform and paint. */
  attributes: Attributes;
  /** A clip path may hold no group. */
  inClip: boolean;
  lines: Line[];
}

export interface Lettering {
  fonts: FontBook;
  /** Whether text in the catalogue's fonts becomes outlines. resvg must then have been started. */
  outline: boolean;
}

export function isOutlined({ runs }: Line, { fonts, outline }: Lettering): boolean {
  return outline && runs.every((run) => faceOf(run, fonts)?.lacks(run.text).length === 0);
}

/** Unpainted words over the outlines, so that a file can still be searched for a name. They need no particular font. */
function searchableText(line: Line, outlines: string[]): string {
  const box = boxAround(toPolylines(outlines.join(''), IDENTITY, Infinity).flat());
  if (!box) return '';
  const round = (value: number): number => Number(value.toPrecision(6));
  const attributes = {
    x: round(box.x),
    y: round(line.path ? box.y + box.height : line.y),
    textLength: round(box.width),
    lengthAdjust: 'spacingAndGlyphs',
    'font-size': sizeOf(line),
    style: 'fill:none;stroke:none;font-family:sans-serif;text-anchor:start;letter-spacing:0;direction:ltr',
  };
  return markup('text', attributes, escapeText(textOf(line)));
}

function outlineMarkup(line: Line, outlines: string[], attributes: Attributes): string {
  // Runs that are painted alike make one path, so that a gradient or an outline runs across them.
  const byPaint = new Map<string, string>();
  line.runs.forEach(({ paint }, index) => {
    const style = styleText(paint);
    byPaint.set(style, (byPaint.get(style) ?? '') + outlines[index]!);
  });
  // Glyphs overlap, and the drawing's own rules or markers must not show on them.
  const asGlyphs = 'fill-rule:nonzero;clip-rule:nonzero;marker-start:none;marker-mid:none;marker-end:none';
  const path = ([paint, d]: [string, string]): string =>
    d && markup('path', { ...attributes, style: [attributes.style, paint, asGlyphs].filter(Boolean).join(';'), d });
  return [...byPaint].map(path).join('');
}

/** The markup of each slot for each player: `[player][slot]`. */
export function writeSlots(slots: readonly Slot[], players: readonly Values[], lettering: Lettering): string[][] {
  const fitted = players.map((values) =>
    slots.map(({ lines }) =>
      lines.map((line) => fitLine(line, values, lettering.fonts).line).filter(({ runs }) => runs.length > 0),
    ),
  );
  const wanted = fitted.flat(2).filter((line) => isOutlined(line, lettering));
  const outlines = new Map(outlineLines(wanted, lettering.fonts).map((each, index) => [wanted[index]!, each]));

  const write = ({ attributes, inClip }: Slot, lines: Line[]): string => {
    const own = inClip ? { ...attributes, id: undefined } : {};
    const content = lines.map((line) => {
      const shapes = outlines.get(line);
      if (!shapes) return lineMarkup(line, own);
      return outlineMarkup(line, shapes, own) + (inClip ? '' : searchableText(line, shapes));
    });
    return inClip ? content.join('') : markup('g', attributes, content.join(''));
  };
  return fitted.map((player) => player.map((lines, index) => write(slots[index]!, lines)));
}
