// Turns a line's characters into glyphs: by direction (Unicode Standard Annex 9), script and font, and then by HarfBuzz.
import bidiFactory from 'bidi-js';
import type { Matrix } from '../geometry/matrix.js';
import type { FontBook } from './fonts.js';
import { type Font, inCase, type Lettering, lineageOf, type TextRun, type TextSpan } from './lettering.js';
import type { FontInstance } from './typeface.js';

/** The least part of a text that can be placed by itself: a letter with its marks, or a ligature. */
export interface Cluster {
  run: TextRun;
  text: string;
  /** Whether it holds its run's first character, and so takes the run's position. */
  isFirst: boolean;
  instance: FontInstance;
  /** Each matrix leads from font units to the cluster's own: along the line from its start, and down from the baseline. */
  glyphs: { id: number; matrix: Matrix }[];
  advance: number;
  /** The size that its font is set in. */
  size: number;
}

/** Letters that are shaped together. */
interface Item {
  start: number;
  end: number;
  font: Font;
  instance: FontInstance;
  level: number;
  script: number;
  isUpright: boolean;
  /** Small capitals that the font lacks are imitated by capitals of this share of the size. */
  scale: number;
}

const LETTER = /\P{M}[\p{M}\u200c\u200d\p{Emoji_Modifier}]*|\p{M}+/gu;
const NO_SCRIPT = /^[\p{sc=Zyyy}\p{sc=Zinh}]/u;
const SCRIPTS =
  'Latn Grek Cyrl Arab Hebr Deva Beng Guru Gujr Orya Taml Telu Knda Mlym Sinh Thai Laoo Tibt Mymr Khmr Geor Armn Ethi Hang Syrc Thaa Mong Nkoo Hani'
    .split(' ')
    .map((script) => new RegExp(`^\\p{sc=${script}}`, 'u'));
/** Spacing their letters out would break the joins. */
const CURSIVE = /^[\p{sc=Arab}\p{sc=Syrc}\p{sc=Mong}\p{sc=Nkoo}]/u;
const UPRIGHT_IN_COLUMNS =
  /^[\u1100-\u11ff\u2e80-\ua4cf\uac00-\ud7ff\uf900-\ufaff\ufe30-\ufe4f\uff00-\uff60\u{1f000}-\u{3ffff}]/u;
const MAY_TURN = /[\u0590-\u08ff\u200f\u202a-\u202e\u2066-\u2069\ufb1d-\ufeff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const NO_LIGATURES = { liga: 0, clig: 0, calt: 0 };
const CAPS_FEATURES: Readonly<Record<string, Record<string, number>>> = {
  'small-caps': { smcp: 1 },
  'all-small-caps': { smcp: 1, c2sc: 1 },
  'petite-caps': { pcap: 1, smcp: 1 },
  'all-petite-caps': { pcap: 1, c2pc: 1, smcp: 1, c2sc: 1 },
  unicase: { unic: 1 },
  'titling-caps': { titl: 1 },
};
/** As browsers imitate them. */
const [SMALL_CAPS_SCALE, ITALIC_SLOPE] = [0.7, 0.25];

let bidi: ReturnType<typeof bidiFactory> | undefined;

/** The characters that stand for `unicode-bidi`, around a span's text (CSS Writing Modes 4, section 2.4.2). */
function controlsOf({ unicodeBidi, direction, parent }: TextSpan): [open: string, close: string] {
  const side = direction === 'rtl' ? 1 : 0;
  if (unicodeBidi.endsWith('override')) return ['\u202d\u202e'[side]!, '\u202c'];
  if (unicodeBidi === 'embed' && parent) return ['\u202a\u202b'[side]!, '\u202c'];
  if (unicodeBidi === 'isolate' && parent) return ['\u2066\u2067'[side]!, '\u2069'];
  return unicodeBidi === 'plaintext' ? ['\u2068', '\u2069'] : ['', ''];
}

/** The embedding level of each UTF-16 unit. */
function levelsOf(runs: readonly TextRun[], texts: string[]): number[] {
  let marked = '';
  let open: TextSpan[] = [];
  const starts = runs.map(({ span }, index) => {
    const lineage = lineageOf(span);
    for (const each of [...open].reverse()) if (!lineage.includes(each)) marked += controlsOf(each)[1];
    for (const each of lineage) if (!open.includes(each)) marked += controlsOf(each)[0];
    open = lineage;
    return (marked += texts[index]).length - texts[index]!.length;
  });
  const { direction } = open[0]!;
  if (direction === 'ltr' && !MAY_TURN.test(marked)) return [];
  const { levels } = (bidi ??= bidiFactory()).getEmbeddingLevels(marked, direction);
  return starts.flatMap((start, index) => [...levels.subarray(start, start + texts[index]!.length)]);
}

/** Rule L2 of the annex: from the highest level down, each stretch of at least that level is reversed. */
function inVisualOrder(items: Item[]): Item[] {
  const ordered = [...items];
  for (let level = items.reduce((most, item) => Math.max(most, item.level), 0); level > 0; level--) {
    for (let start = 0, end: number; start < ordered.length; start = end + 1) {
      for (end = start; end < ordered.length && ordered[end]!.level >= level;) end++;
      ordered.splice(start, end - start, ...ordered.slice(start, end).reverse());
    }
  }
  return ordered;
}

const isSameFont = (a: Font, b: Font): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

/** The clusters of runs that flow on from one point, from left to right. */
export function shapeRuns(runs: readonly TextRun[], fonts: FontBook, vertical?: Lettering['vertical']): Cluster[] {
  if (runs.length === 0) return [];
  const texts = runs.map(({ text, span }) => inCase(text, span.font).replace(/\n/g, ' '));
  const levels = levelsOf(runs, texts);
  const items: Item[] = [];
  /** For each UTF-16 unit, its run. */
  const runAt: TextRun[] = [];
  let text = '';
  runs.forEach((run, index) => {
    const { font } = run.span;
    const { instances } = fonts.stack(font);
    for (const [letter] of texts[index]!.matchAll(LETTER)) {
      const last = items.at(-1);
      // A mark that an editor has put in a span of its own stays with its letter.
      const ofBase = /^\p{M}/u.test(letter) && last?.instance.covers(letter) ? last.instance : undefined;
      const instance =
        ofBase ??
        instances.find((each) => each.covers(letter)) ??
        instances.find((each) => each.covers([...letter][0]!)) ??
        instances[0]!;
      const lacksCaps =
        /small|petite/.test(font.caps) &&
        !instance.face.hasFeature('smcp') &&
        !font.neverImitated?.includes('small-caps');
      const capital = lacksCaps ? inCase(letter, { ...font, letterCase: 'uppercase' }) : letter;
      const isSmall = lacksCaps && (capital !== letter || font.caps.startsWith('all'));
      const shown = capital.length === letter.length ? capital : letter;
      const item: Item = {
        start: text.length,
        end: text.length + shown.length,
        font,
        instance,
        level: levels[text.length] ?? 0,
        script: NO_SCRIPT.test(letter) ? -1 : SCRIPTS.findIndex((script) => script.test(letter)) + 1,
        isUpright: vertical === 'upright' || (vertical === 'mixed' && UPRIGHT_IN_COLUMNS.test(letter)),
        scale: isSmall ? SMALL_CAPS_SCALE : 1,
      };
      for (text += shown; runAt.length < text.length;) runAt.push(run);
      const goesOn =
        last?.instance === instance &&
        last.level === item.level &&
        last.isUpright === item.isUpright &&
        last.scale === item.scale &&
        (last.script === item.script || last.script < 0 || item.script < 0) &&
        isSameFont(last.font, font);
      if (goesOn) [last.end, last.script] = [item.end, Math.max(last.script, item.script)];
      else items.push(item);
    }
  });
  return inVisualOrder(items).flatMap((item) => shapeItem(item, text, runAt));
}

function shapeItem(
  { start, end, font, instance, level, isUpright, scale }: Item,
  text: string,
  runAt: TextRun[],
): Cluster[] {
  const isMoved = ({ position, span }: TextRun, index: number): boolean =>
    !!position?.rotate ||
    lineageOf(span).some(({ length }) => length && !length.stretchesGlyphs) ||
    (runAt[start] !== runAt[start + index] && !!(position?.dx || position?.dy));
  const isSpaced =
    (font.letterSpacing !== 0 || runAt.slice(start, end).some(isMoved)) && !CURSIVE.test(text.slice(start, end).trim());
  const features = { ...(isSpaced && NO_LIGATURES), ...CAPS_FEATURES[font.caps], ...font.features };
  const glyphs = instance.shape({
    text,
    start,
    end,
    direction: isUpright ? 'ttb' : level % 2 ? 'rtl' : 'ltr',
    language: font.language,
    features,
  });
  const size = font.sizeAdjust ? (font.size * font.sizeAdjust) / instance.xHeight : font.size;
  const unit = (size * scale) / instance.face.unitsPerEm;
  const slope =
    font.slant !== 'normal' && !instance.face.canSlant && !font.neverImitated?.includes('style') ? ITALIC_SLOPE : 0;
  const middle = ((instance.ascent - instance.descent) / 2) * size;
  const starts = [...new Set(glyphs.map(({ cluster }) => cluster))].sort((a, b) => a - b);
  const ends = new Map(starts.map((at, index) => [at, starts[index + 1] ?? end]));
  const clusters = new Map<number, Cluster>();
  for (const {
    id,
    cluster: at,
    advance,
    offset: [x, y],
  } of glyphs) {
    const run = runAt[at]!;
    if (!clusters.has(at))
      clusters.set(at, {
        run,
        text: text.slice(at, ends.get(at)),
        isFirst: runAt[at - 1] !== run,
        instance,
        glyphs: [],
        advance: 0,
        size,
      });
    const cluster = clusters.get(at)!;
    const matrix: Matrix = isUpright
      ? [0, -unit, -unit, 0, cluster.advance - y * unit, -middle - x * unit]
      : [unit, 0, slope * unit, -unit, cluster.advance + x * unit, -y * unit];
    cluster.glyphs.push({ id, matrix });
    cluster.advance += advance * unit;
  }
  for (const cluster of clusters.values()) {
    if (/^[ \u00a0]$/.test(cluster.text)) cluster.advance += font.wordSpacing;
    if (cluster.advance > 0 && !CURSIVE.test(cluster.text)) cluster.advance += font.letterSpacing;
  }
  return [...clusters.values()];
}

/** How long runs are when they flow on from one point. */
export function measureRuns(runs: readonly TextRun[], fonts: FontBook, vertical?: Lettering['vertical']): number {
  return shapeRuns(runs, fonts, vertical).reduce((sum, { advance }) => sum + advance, 0);
}
