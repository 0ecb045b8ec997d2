// The properties that are supported, and the values that each takes. A declaration with another value is dropped, so that
// the one before it counts, as CSS Syntax, section 2.2, requires.
import { names } from '../document/dom.js';
import { readFilterFunction } from './filter-functions.js';
import { splitLength, toNumber, toUserUnits } from './length.js';
import { readColour } from './read-colour.js';
import { asTransform, cssTransform, type Measure, readOrigin } from './transforms.js';
import { addressIn, parseCall, splitAt, wordsIn } from './values.js';

type Accepts = (value: string) => boolean;

export interface Property {
  accepts: Accepts;
  isInherited: boolean;
  /** Whether an attribute of the same name sets it. */
  isAttribute: boolean;
}

export const BLEND_MODES = names(`multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light
  difference exclusion hue saturation color luminosity`);
export const FONT_SIZES = new Map(
  Object.entries({ 'xx-small': 9, 'x-small': 10, small: 13, medium: 16, large: 18, 'x-large': 24, 'xx-large': 32 }),
).set('xxx-large', 48);
export const BOXES = names('content-box padding-box border-box margin-box fill-box stroke-box view-box');

const anything: Accepts = () => true;
const oneOf = (list: string): Accepts => Set.prototype.has.bind(names(list));
const either =
  (...options: Accepts[]): Accepts =>
  (value) =>
    options.some((accepts) => accepts(value));
const measure: Measure = (text) => toUserUnits(text, 100);
const none = oneOf('none');
const colour: Accepts = (value) => readColour(value) !== undefined;
const number: Accepts = (value) => toNumber(value) !== undefined;
const length: Accepts = (value) => measure(value, 0) !== undefined;
const size: Accepts = (value) => length(value) && (splitLength(value)?.amount ?? 0) >= 0;
const address: Accepts = (value) => wordsIn(value).length === 1 && addressIn(value) !== undefined;
const transform: Accepts = (value) => cssTransform(value, measure) !== undefined;
const within =
  (least: number, most: number): Accepts =>
  (value) =>
    Number(value) >= least && Number(value) <= most;

function paint(value: string): boolean {
  if (!/^url\(/i.test(value)) return /^(none|context-(fill|stroke))$/.test(value) || colour(value);
  const [first = '', ...fallback] = wordsIn(value);
  return address(first) && (fallback.length === 0 || either(none, colour)(fallback.join(' ')));
}

function clipPath(value: string): boolean {
  const isShape: Accepts = (word) =>
    /^(inset|rect|xywh|circle|ellipse|polygon|path|shape)$/.test(parseCall(word)?.name ?? '');
  return none(value) || address(value) || wordsIn(value).every((word) => BOXES.has(word) || isShape(word));
}

export function isImage(word: string): boolean {
  return /^url$|gradient$|image(-set)?$|cross-fade$|^paint$/.test(parseCall(word)?.name ?? '');
}

function paintOrder(value: string): boolean {
  const words = wordsIn(value);
  return value === 'normal' || (words.every(oneOf('fill stroke markers')) && new Set(words).size === words.length);
}

export function dashesIn(value: string): string[] {
  return splitAt(value, ',').flatMap((part) => (part ? wordsIn(part) : ['']));
}

const INHERITED_ATTRIBUTES: Record<string, Accepts> = {
  'fill stroke': paint,
  color: colour,
  'fill-opacity stroke-opacity': number,
  'fill-rule clip-rule': oneOf('nonzero evenodd'),
  'stroke-width': size,
  'stroke-linecap': oneOf('butt round square'),
  'stroke-linejoin': oneOf('miter round bevel'),
  'stroke-miterlimit': (value) => !value.includes('%') && (toNumber(value) ?? -1) >= 0,
  'stroke-dasharray': either(none, (value) => dashesIn(value).every(size)),
  'stroke-dashoffset': length,
  'marker-start marker-mid marker-end': either(none, address),
  'paint-order': paintOrder,
  visibility: oneOf('visible hidden collapse'),
  'shape-rendering': oneOf('auto optimizespeed crispedges geometricprecision'),
  'image-rendering': oneOf('auto optimizespeed optimizequality pixelated crisp-edges -webkit-optimize-contrast'),
  'color-interpolation color-interpolation-filters': oneOf('auto srgb linearrgb'),
  'font-size': either(size, oneOf('larger smaller'), (value) => FONT_SIZES.has(value)),
  'font-weight': either(oneOf('normal bold bolder lighter'), within(1, 1000)),
  'font-style': (value) => /^(normal|italic|oblique( .+)?)$/.test(value),
  'letter-spacing word-spacing': either(oneOf('normal'), length),
  'text-anchor': oneOf('start middle end'),
  direction: oneOf('ltr rtl'),
  'writing-mode': oneOf('horizontal-tb vertical-rl vertical-lr sideways-rl sideways-lr lr lr-tb rl rl-tb tb tb-rl'),
  'font-family font-stretch font-variant font-size-adjust dominant-baseline text-rendering': anything,
  'glyph-orientation-vertical lang xml:space': anything,
};

const INHERITED_IN_CSS: Record<string, Accepts> = {
  'font-kerning': oneOf('auto normal none'),
  'text-transform': oneOf('none uppercase lowercase capitalize'),
  'font-feature-settings font-variation-settings font-optical-sizing font-variant-caps font-variant-ligatures':
    anything,
  'font-variant-numeric font-variant-position font-variant-east-asian font-variant-alternates font-synthesis': anything,
  'text-align text-orientation text-shadow white-space white-space-collapse line-height': anything,
};

const OWN_ATTRIBUTES: Record<string, Accepts> = {
  display: (value) => /^(none|contents|inline|block|flow|flex|grid|table|list-item|ruby|math|-webkit-)/.test(value),
  'opacity stop-opacity flood-opacity': number,
  'stop-color flood-color lighting-color': colour,
  overflow: (value) => wordsIn(value).every(oneOf('visible hidden scroll auto clip')),
  'clip-path': clipPath,
  filter: either(none, (value) => wordsIn(value).every((word) => address(word) || !!readFilterFunction(word, measure))),
  'mask-type': oneOf('luminance alpha'),
  'vector-effect': oneOf('none non-scaling-stroke'),
  'transform-origin': (value) => wordsIn(value).length <= 3 && readOrigin(value, measure) !== undefined,
  'text-decoration baseline-shift alignment-baseline unicode-bidi': anything,
};

const OWN_IN_CSS: Record<string, Accepts> = {
  transform,
  translate: (value) => transform(asTransform('translate', value)),
  rotate: (value) => transform(asTransform('rotate', value)),
  scale: (value) => transform(asTransform('scale', value)),
  'transform-box': (value) => BOXES.has(value),
  'mix-blend-mode': either(oneOf('normal plus-lighter'), (value) => BLEND_MODES.has(value)),
  isolation: oneOf('auto isolate'),
  'mask-image': (value) => splitAt(value, ',').every(either(none, isImage)),
  'mask-mode mask-size mask-position mask-repeat mask-origin mask-clip mask-composite': anything,
  'x y cx cy': length,
  r: size,
  'rx ry width height': either(size, oneOf('auto')),
  d: either(none, (value) => parseCall(value)?.name === 'path'),
  'background-color': colour,
  'background-image animation animation-name': anything,
  'text-decoration-line text-decoration-style text-decoration-color text-decoration-thickness': anything,
  'inline-size shape-inside shape-padding shape-subtract': anything,
};

/** These change what a browser draws, and are not drawn here. Each has the values with which it does nothing. */
export const UNSUPPORTED = new Map(
  Object.entries({
    outline: /^(0(px)?|.*\bnone\b.*)$/,
    'outline-style': /^none$/,
    offset: /^none$/,
    'offset-path': /^none$/,
    zoom: /^(1|100%|normal)$/,
    'content-visibility': /^(visible|auto)$/,
    'backdrop-filter': /^none$/,
    'text-emphasis': /^none$/,
    'text-emphasis-style': /^none$/,
  }),
);

function listed(table: Record<string, Accepts>, isInherited: boolean, isAttribute: boolean): [string, Property][] {
  return Object.entries(table).flatMap(([list, accepts]) =>
    list.split(' ').map((name): [string, Property] => [name, { accepts, isInherited, isAttribute }]),
  );
}

export const PROPERTIES: ReadonlyMap<string, Property> = new Map([
  ...listed(INHERITED_ATTRIBUTES, true, true),
  ...listed(INHERITED_IN_CSS, true, false),
  ...listed(OWN_ATTRIBUTES, false, true),
  ...listed({ ...OWN_IN_CSS, [[...UNSUPPORTED.keys()].join(' ')]: anything }, false, false),
]);
