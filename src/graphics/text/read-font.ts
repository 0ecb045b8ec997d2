// The font properties of CSS Fonts 4, from their computed values.
import { fontSizeOf, type Style } from '../svg/css/style.js';
import type { Font } from './lettering.js';

const STRETCHES: Readonly<Record<string, number>> = {
  'ultra-condensed': 50,
  'extra-condensed': 62.5,
  condensed: 75,
  'semi-condensed': 87.5,
  'semi-expanded': 112.5,
  expanded: 125,
  'extra-expanded': 150,
  'ultra-expanded': 200,
};

/** The OpenType features of each `font-variant` keyword (sections 6.4 to 6.10). With `no-` before it, they are off. */
const VARIANTS = new Map(
  Object.entries({
    'common-ligatures': 'liga clig',
    'discretionary-ligatures': 'dlig',
    'historical-ligatures': 'hlig',
    contextual: 'calt',
    sub: 'subs',
    super: 'sups',
    'lining-nums': 'lnum',
    'oldstyle-nums': 'onum',
    'proportional-nums': 'pnum',
    'tabular-nums': 'tnum',
    'diagonal-fractions': 'frac',
    'stacked-fractions': 'afrc',
    ordinal: 'ordn',
    'slashed-zero': 'zero',
    'historical-forms': 'hist',
    jis78: 'jp78',
    jis83: 'jp83',
    jis90: 'jp90',
    jis04: 'jp04',
    simplified: 'smpl',
    traditional: 'trad',
    'full-width': 'fwid',
    'proportional-width': 'pwid',
    ruby: 'ruby',
  }),
);
const VARIANT_PROPERTIES = ['', '-ligatures', '-position', '-numeric', '-alternates', '-east-asian'];
const CAPS = /(?:all-)?(?:small|petite)-caps|unicase|titling-caps/;
const FAMILY = /"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|([^,"'\s][^,]*)/g;
const TAGGED_VALUE = /["']([ -~]{4})["']\s*(on|off|[-+]?[\d.]+)?/g;
const ESCAPE = /\\(?:([\da-f]{1,6})\s?|(.))/gi;

export function familiesIn(list: string): string[] {
  const unescape = (_: string, code?: string, plain = ''): string =>
    code ? String.fromCodePoint(Math.min(Number.parseInt(code, 16), 0x10ffff)) : plain;
  return Array.from(list.matchAll(FAMILY), ([, double, single, bare]) =>
    (double ?? single ?? bare!).replace(ESCAPE, unescape).trim(),
  );
}

/** Reads `font-feature-settings` or `font-variation-settings`. */
export function settingsIn(list = ''): Record<string, number> {
  const valueOf = (value: string): number => (value === 'on' ? 1 : Number(value) || 0);
  return Object.fromEntries(Array.from(list.matchAll(TAGGED_VALUE), ([, tag, value = 'on']) => [tag!, valueOf(value)]));
}

export function weightOf(value = ''): number {
  return Number(value) || (value === 'bold' ? 700 : 400);
}

export function stretchOf(value = ''): number {
  return Number.parseFloat(value) || (Object.hasOwn(STRETCHES, value) ? STRETCHES[value]! : 100);
}

function featuresOf(style: Style): Record<string, number> {
  const features: Record<string, number> = {};
  const turn = (tags: string | undefined, value: number): void => {
    for (const tag of tags?.split(' ') ?? []) features[tag] = value;
  };
  if (style['text-rendering']?.toLowerCase() === 'optimizespeed') turn('liga clig calt', 0);
  if (style['font-kerning'] === 'none') turn('kern vkrn', 0);
  for (const word of VARIANT_PROPERTIES.flatMap((part) => style[`font-variant${part}`]?.split(/\s+/) ?? [])) {
    if (word === 'none') turn('liga clig calt', 0);
    else turn(VARIANTS.get(word.replace(/^no-/, '')), word.startsWith('no-') ? 0 : 1);
  }
  return { ...features, ...settingsIn(style['font-feature-settings']) };
}

export function readFont(style: Style, length: (text: string | undefined) => number | undefined): Font {
  const size = fontSizeOf(style);
  const spacing = (text?: string): number =>
    (text?.endsWith('%') ? (Number.parseFloat(text) * size) / 100 : length(text)) || 0;
  const synthesis = style['font-synthesis'];
  const neverImitated = (['weight', 'style', 'small-caps'] as const).filter(
    (part) => style[`font-synthesis-${part}`] === 'none' || (synthesis !== undefined && !synthesis.includes(part)),
  );
  const sizeAdjust = Number(style['font-size-adjust']);
  return {
    families: familiesIn(style['font-family'] ?? 'serif'),
    size,
    weight: weightOf(style['font-weight']),
    slant: (/^(italic|oblique(?! 0deg))/.exec(style['font-style'] ?? '')?.[0] ?? 'normal') as Font['slant'],
    stretch: stretchOf(style['font-stretch']),
    features: featuresOf(style),
    variations: settingsIn(style['font-variation-settings']),
    caps: CAPS.exec(`${style['font-variant-caps']} ${style['font-variant']}`)?.[0] ?? 'normal',
    letterCase: (/uppercase|lowercase|capitalize/.exec(style['text-transform'] ?? '')?.[0] ??
      'none') as Font['letterCase'],
    language: style.lang ?? '',
    letterSpacing: spacing(style['letter-spacing']),
    wordSpacing: spacing(style['word-spacing']),
    ...(sizeAdjust > 0 && { sizeAdjust }),
    ...(neverImitated.length > 0 && { neverImitated }),
  };
}
