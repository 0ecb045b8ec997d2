// The conditions of @media and @supports, as a desktop browser answers them in a window of the drawing's size.
import { parse as parseSelectors } from 'css-what';
import type { Size } from '../../../codecs/pixels.js';
import { splitLength, toUserUnits } from './length.js';
import { longhandsOf } from './longhands.js';
import { type Call, parseCall, splitAt, wordsIn } from './values.js';

const MAX_CONDITION_CHARACTERS = 1000;
const DOTS_PER_PIXEL = new Map(Object.entries({ dppx: 1, x: 1, dpi: 96, dpcm: 96 / 2.54 }));
const SETTINGS = new Map(
  `prefers-color-scheme:light prefers-reduced-motion:no-preference prefers-contrast:no-preference forced-colors:none
   prefers-reduced-transparency:no-preference hover:hover any-hover:hover pointer:fine any-pointer:fine color-gamut:srgb
   dynamic-range:standard update:fast scripting:none display-mode:browser overflow-block:scroll overflow-inline:scroll`
    .split(/\s+/)
    .map((pair) => pair.split(':') as [string, string]),
);
/** Browsers have these, and style sheets ask for them to tell a new browser from an old one. */
const LAYOUT_PROPERTY =
  /^(-webkit-|--|(grid|flex|gap|align|justify|place|margin|padding|border|position|inset|aspect|object|contain|container|box|column|scroll|transition|accent|appearance|text|color)(-|$))/;

/** `not`, `and` and `or` over terms in brackets. What is unknown is undefined, and stays so under `not`. */
function holds(text: string, term: (call: Call) => boolean | undefined): boolean | undefined {
  const words = wordsIn(text);
  const results = words.flatMap((word) => {
    if (/^(not|and|or)$/i.test(word)) return [];
    const call = parseCall(word);
    return [call && (!call.name && /^(\(|not\s|\w+\()/i.test(call.inside) ? holds(call.inside, term) : term(call))];
  });
  if (/^not$/i.test(words[0] ?? '')) return results[0] === undefined ? undefined : !results[0];
  const decisive = /^or$/i.test(words[1] ?? '');
  return results.includes(decisive) ? decisive : results.includes(undefined) ? undefined : !decisive;
}

export function isSupported(condition: string): boolean {
  const term = ({ name, inside }: Call): boolean => {
    if (name === 'selector') {
      try {
        return parseSelectors(inside).length === 1;
      } catch {
        return false;
      }
    }
    if (name) return /^font-(format|tech)$/.test(name);
    const [written = '', ...rest] = splitAt(inside, ':');
    const [property, value] = [written.toLowerCase(), rest.join(':')];
    if (/device-cmyk|icc-color/i.test(value)) return false;
    if (longhandsOf(property, value).length > 0) return true;
    const isKnown = longhandsOf(property, 'initial').length > 0;
    return isKnown ? value.includes('var(') : LAYOUT_PROPERTY.test(property);
  };
  return condition.length <= MAX_CONDITION_CHARACTERS && holds(condition, term) === true;
}

export function matchesMedia(queries: string, window: Size): boolean {
  if (queries.length > MAX_CONDITION_CHARACTERS) return false;
  return splitAt(queries.toLowerCase(), ',').some((query) => {
    const [, modifier, type, rest = query] =
      /^(?:(not|only)\s+)?(?!not\b)([a-z-]+)(?:\s+and\s+([^]+))?$/.exec(query) ?? [];
    const isMedium = !type || type === 'all' || type === 'screen';
    const result =
      isMedium && (rest === query && type ? true : holds(rest, ({ inside }) => hasFeature(inside, window)));
    return result === (modifier !== 'not');
  });
}

function hasFeature(text: string, { width, height }: Size): boolean | undefined {
  const amounts = new Map(Object.entries({ width, height, 'aspect-ratio': width / height, resolution: 1, color: 8 }));
  amounts.set('pixel-ratio', 1).set('monochrome', 0).set('grid', 0).set('color-index', 0);
  const amountOf = (word = ''): number => {
    const [top, bottom] = word.split('/');
    if (bottom) return Number(top) / Number(bottom);
    const { amount = NaN, unit = '' } = splitLength(word) ?? {};
    return amounts.get(word) ?? toUserUnits(word) ?? amount / (DOTS_PER_PIXEL.get(unit) ?? NaN);
  };
  const [name = '', value] = splitAt(text.replace(/-webkit-|device-/g, ''), ':');
  const setting = name === 'orientation' ? (width > height ? 'landscape' : 'portrait') : SETTINGS.get(name);
  if (setting) return value ? value === setting : !/^no(ne|-)/.test(setting);

  const sign = name.startsWith('min-') ? '>=' : name.startsWith('max-') ? '<=' : '=';
  const range = value ? [name.replace(/^m(in|ax)-/, ''), sign, value] : name.split(/\s*([<>]=?|=)\s*/);
  if (range.length === 1) range.push('>', '0');
  let result = true;
  for (let at = 1; at < range.length; at += 2) {
    const difference = amountOf(range[at - 1]) - amountOf(range[at + 1]);
    if (Number.isNaN(difference)) return undefined;
    result &&= range[at]!.includes(difference < 0 ? '<' : difference > 0 ? '>' : '=');
  }
  return result;
}
