import { type Phrase, phraseText, type Wording } from '../../common/phrase.js';
import { type Box, union } from '../../graphics/geometry/box.js';
import { tidy } from '../../graphics/svg/document/serialize.js';
import type { TemplateRules } from '../catalog/catalog.js';
import type { SewingPattern } from '../pattern/pattern.js';
import { say } from './phrases.js';
import { codeName, type ProductCode, QUIET_MODULES, sideFor, writeCode } from './product-code.js';
import { isRightToLeft, wrap } from './typeset.js';

export interface TextLine {
  text: string;
  size: number;
  /** The baseline. */
  y: number;
  bold: boolean;
  rightToLeft: boolean;
}

/** Where the kit's additions go: a strip above the pattern for a code and the instructions, and one below for a code. */
export interface Layout {
  page: Box;
  module: number;
  codes: ProductCode[];
  textBox: Box;
  lines: TextLine[];
}

/** With this many modules along the pattern, a picture of the page 1,000 pixels wide gives each module about three. */
const MODULES_ALONG_PATTERN = 280;
// The rest is in modules.
const MIN_WIDTH = 240;
const GAP = 3;
const TITLE_SIZE = 6.5;
const TEXT_SIZE = 3.8;
const LINE_HEIGHT = 1.4;

/** The unit that all the kit's additions are measured in. */
export function moduleOf(pattern: SewingPattern): number {
  const { width, height } = contentBox(pattern);
  return Number((Math.max(width, height) / MODULES_ALONG_PATTERN).toPrecision(2));
}

function contentBox({ page, viewport, panels }: SewingPattern): Box {
  return union(page, viewport, ...panels.map((panel) => panel.bleedBox));
}

export function layOut(pattern: SewingPattern, product: TemplateRules, size: string, wording?: Wording): Layout {
  const content = contentBox(pattern);
  const module = moduleOf(pattern);
  const left = Math.floor(content.x / module) - GAP;
  const right = Math.max(Math.ceil((content.x + content.width) / module) + GAP, left + MIN_WIDTH);
  const [above, below] = [Math.floor(content.y / module) - GAP, Math.ceil((content.y + content.height) / module) + GAP];

  const identity = { product: codeName(product.id), size: codeName(size), fingerprint: pattern.fingerprint, module };
  const farthest = -Math.max(...[left, right, above, below].map(Math.abs), 1000);
  const side = sideFor(writeCode({ ...identity, column: farthest, row: farthest, side: 99 }));
  const tile = side + 2 * QUIET_MODULES;

  const textWidth = right - left - tile - QUIET_MODULES;
  let depth = QUIET_MODULES - 1.5;
  const lines = paragraphs(pattern, product, size, wording).flatMap((paragraph, index) => {
    const fontSize = index === 0 ? TITLE_SIZE : TEXT_SIZE;
    const rightToLeft = isRightToLeft(paragraph, wording?.lang);
    return wrap(paragraph, textWidth / fontSize / (index === 0 ? 1.1 : 1)).map((text) => {
      depth += fontSize * LINE_HEIGHT;
      return { text, fontSize, baseline: depth - fontSize * (LINE_HEIGHT - 1), bold: index === 0, rightToLeft };
    });
  });
  const top = above - Math.max(tile, Math.ceil(depth) + 1);

  const inUnits = (x: number, y: number, toX: number, toY: number): Box => ({
    x: tidy(x * module),
    y: tidy(y * module),
    width: tidy((toX - x) * module),
    height: tidy((toY - y) * module),
  });
  return {
    page: inUnits(left, top, right, below + tile),
    module,
    codes: [
      { ...identity, side, column: left + QUIET_MODULES, row: top + QUIET_MODULES },
      { ...identity, side, column: right - QUIET_MODULES - side, row: below + QUIET_MODULES },
    ],
    textBox: inUnits(left + tile, top, right, above),
    lines: lines.map(({ text, fontSize, baseline, ...line }) => {
      return { ...line, text, size: tidy(fontSize * module), y: tidy((top + baseline) * module) };
    }),
  };
}

function paragraphs(
  { panels }: SewingPattern,
  { name, instructions, bleed, minDpi }: TemplateRules,
  size: string,
  wording?: Wording,
): string[] {
  const t = (phrase: Phrase): string => phraseText(phrase, wording);
  const hasCutLine = panels.some(({ outline, cutOutline }) => outline !== cutOutline);
  const standard = [
    say('draw'),
    ...(hasCutLine ? [say('fillCut', { bleed })] : bleed > 0 ? [say('fillBleed', { bleed })] : []),
    say('embed', { dpi: minDpi }),
    say('placeholders', { example: '{{Name}}' }),
  ];
  return [
    size ? t(say('title', { product: name, size })) : name,
    ...(instructions ?? standard.map(t)),
    t(say('keepCodes')),
  ];
}
