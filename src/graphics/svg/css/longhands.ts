import { FONT_SIZES, isImage, PROPERTIES } from './properties.js';
import { readColour } from './read-colour.js';
import { splitAt, wordsIn } from './values.js';

export type Longhand = [name: string, value: string];

export const WIDE_KEYWORD = /^(inherit|initial|unset|revert|revert-layer)$/;

const FONT_PARTS = `font-style font-weight font-variant font-stretch font-size line-height font-family font-kerning
  font-feature-settings font-variation-settings font-variant-caps font-variant-ligatures font-variant-numeric`;
const MASK_PARTS = 'mask-image mask-mode mask-size mask-position mask-repeat mask-origin mask-clip mask-composite';

/** What each shorthand sets. Its reader gives the parts that the value states, and the others are reset. */
const SHORTHANDS = new Map<string, { parts: string; read: (value: string) => Record<string, string> | undefined }>([
  ['font', { parts: FONT_PARTS, read: readFont }],
  ['mask', { parts: MASK_PARTS, read: readMask }],
  ['background', { parts: 'background-color background-image', read: readBackground }],
  [
    'all',
    {
      parts: [...PROPERTIES.keys()].filter((name) => !/^(lang|xml:|direction)/.test(name)).join(' '),
      read: () => undefined,
    },
  ],
  [
    'marker',
    {
      parts: 'marker-start marker-mid marker-end',
      read: (value) => ({ 'marker-start': value, 'marker-mid': value, 'marker-end': value }),
    },
  ],
]);

function readFont(value: string): Record<string, string> | undefined {
  const font: Record<string, string> = {};
  const words = wordsIn(value.replace(/\s*\/\s*/, '/'));
  for (const [index, word] of words.entries()) {
    const lower = word.toLowerCase();
    if (/^(italic|oblique)$/.test(lower)) font['font-style'] = lower;
    else if (/^(bold|bolder|lighter|[1-9]\d*)$/.test(lower)) font['font-weight'] = lower;
    else if (/(condensed|expanded)$/.test(lower)) font['font-stretch'] = lower;
    else if (lower === 'small-caps') font['font-variant'] = lower;
    else if (lower !== 'normal' && !lower.endsWith('deg')) {
      const [size = '', height = 'normal'] = splitAt(lower, '/');
      const family = words.slice(index + 1).join(' ');
      const isSize = /[\d(]|^(larg|small)er$/.test(size) || FONT_SIZES.has(size);
      return family && isSize
        ? { ...font, 'font-size': size, 'line-height': height, 'font-family': family }
        : undefined;
    }
  }
  return undefined;
}

function readMask(value: string): Record<string, string> {
  const kinds: [string, RegExp, string][] = [
    ['mask-mode', /^(alpha|luminance|match-source)$/, 'match-source'],
    ['mask-repeat', /repeat|^(space|round)$/, 'repeat'],
    ['mask-composite', /^(add|subtract|intersect|exclude)$/, 'add'],
    ['mask-origin', /-box$/, 'border-box'],
    ['mask-clip', /^no-clip$/, 'border-box'],
  ];
  const layers = splitAt(value, ',').map((layer) => {
    const words = wordsIn(layer);
    const image = words.find((word) => word === 'none' || isImage(word));
    const others = words.filter((word) => word !== image);
    const place = others.filter((word) => !kinds.some(([, pattern]) => pattern.test(word))).join(' ');
    const [position, size] = splitAt(place, '/');
    const stated = kinds.map(([name, pattern, initial]): Longhand => [
      name,
      others.filter((word) => pattern.test(word)).join(' ') || initial,
    ]);
    const rest = {
      'mask-image': image ?? position!,
      'mask-position': position || '0% 0%',
      'mask-size': size ?? 'auto',
    };
    return new Map([...stated, ...Object.entries(rest)]);
  });
  return Object.fromEntries(MASK_PARTS.split(' ').map((name) => [name, layers.map((layer) => layer.get(name)).join()]));
}

function readBackground(value: string): Record<string, string> {
  const words = splitAt(value, ',').flatMap(wordsIn);
  return {
    'background-color': words.find((word) => readColour(word)) ?? 'transparent',
    'background-image': words.find(isImage) ?? 'none',
  };
}

/** Browsers still take some properties with this prefix. */
function withoutPrefix(name: string): string {
  return /^-webkit-(mask|transform|clip-path|filter|opacity|animation)/.test(name)
    ? name.slice('-webkit-'.length)
    : name;
}

/** The supported properties that a declaration of this name sets. */
export function partsOf(property: string): string[] {
  const name = withoutPrefix(property);
  return SHORTHANDS.get(name)?.parts.split(/\s+/) ?? (PROPERTIES.has(name) ? [name] : []);
}

/** Names, addresses and inks keep their letter case. */
function inLowerCase(name: string, value: string): string {
  const lower = value.toLowerCase();
  if (lower === value || WIDE_KEYWORD.test(lower)) return lower;
  return /["']|url\(|icc-/.test(lower) || /^(font|font-family|lang)$/.test(name) ? value : lower;
}

/** What a declaration sets. It is nothing where the property is not supported or the value is not valid. */
export function longhandsOf(property: string, written: string): Longhand[] {
  const name = withoutPrefix(property);
  const value = inLowerCase(name, written);
  if (!value) return [];
  if (WIDE_KEYWORD.test(value)) return partsOf(name).map((part) => [part, value]);
  const shorthand = SHORTHANDS.get(name);
  if (!shorthand) return PROPERTIES.get(name)?.accepts(value) ? [[name, value]] : [];
  const stated = shorthand.read(value);
  if (!stated || Object.entries(stated).some(([part, text]) => !PROPERTIES.get(part)!.accepts(text))) return [];
  return partsOf(name).map((part) => [part, stated[part] ?? 'initial']);
}
