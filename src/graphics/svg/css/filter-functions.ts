// Filter Effects, section 13.1, gives the primitives that each of CSS's filter functions stands for.
import type { FilterStep } from '../../drawing/filter.js';
import { splitLength, toDegrees, toNumber } from './length.js';
import { type ColourWithAlpha, readColour } from './read-colour.js';
import type { Measure } from './transforms.js';
import { parseCall, wordsIn } from './values.js';

/** Red, green and blue rows of what each function gives at its full amount. */
const LUMINANCE = [0.213, 0.715, 0.072];
const GREY = [0.2126, 0.7152, 0.0722];
const SEPIA = [0.393, 0.769, 0.189, 0.349, 0.686, 0.168, 0.272, 0.534, 0.131];

/** The values of an `feColorMatrix` that goes `share` of the way from no change to `full`. */
function towards(full: number[], share: number): number[] {
  const row = (index: number): number[] =>
    [0, 1, 2].map((column) => full[(index * 3 + column) % full.length]! * share + (column === index ? 1 - share : 0));
  return [...row(0), 0, 0, ...row(1), 0, 0, ...row(2), 0, 0, 0, 0, 0, 1, 0];
}

export function saturation(amount: number): number[] {
  return towards(LUMINANCE, 1 - amount);
}

function linear(slope: number, shift: number, alpha = 1): number[] {
  return [slope, 0, 0, 0, shift, 0, slope, 0, 0, shift, 0, 0, slope, 0, shift, 0, 0, 0, alpha, 0];
}

const MATRICES = new Map<string, (amount: number) => number[]>([
  ['grayscale', (amount) => towards(GREY, Math.min(1, amount))],
  ['sepia', (amount) => towards(SEPIA, Math.min(1, amount))],
  ['saturate', saturation],
  ['invert', (amount) => linear(1 - 2 * Math.min(1, amount), Math.min(1, amount))],
  ['opacity', (amount) => linear(1, 0, Math.min(1, amount))],
  ['brightness', (amount) => linear(amount, 0)],
  ['contrast', (amount) => linear(amount, (1 - amount) / 2)],
]);

export interface Shadow extends ColourWithAlpha {
  dx: number;
  dy: number;
  deviation: number[];
}

/** The steps that leave the shadow of `input` as `result`. They are spelt out since SVG 1.1 has no `feDropShadow`. */
export function shadowSteps({ dx, dy, deviation, colour, alpha }: Shadow, input: string, result: string): FilterStep[] {
  return [
    { name: 'feGaussianBlur', settings: { in: input, stdDeviation: deviation } },
    { name: 'feOffset', settings: { dx: [dx], dy: [dy], result: `${result}-shape` } },
    { name: 'feFlood', settings: {}, colour, opacity: alpha },
    { name: 'feComposite', settings: { in2: `${result}-shape`, operator: 'in', result } },
  ].map((step) => ({ ...step, inSrgb: true }) as FilterStep);
}

/** The first input lies at the bottom. */
export function mergeStep(inputs: string[]): FilterStep {
  const parts = inputs.map((input) => ({ name: 'feMergeNode', settings: { in: input } }));
  return { name: 'feMerge', settings: {}, parts, inSrgb: true };
}

function cssLength(word: string, measure: Measure): number | undefined {
  const { amount, unit } = splitLength(word) ?? {};
  return unit === '%' || (unit === '' && amount !== 0) ? undefined : measure(word, 0);
}

/** A colour and two or three lengths, as `drop-shadow()` and `text-shadow` take them. */
export function readShadow(text: string, measure: Measure, current?: string): Shadow | undefined {
  const words = wordsIn(text);
  const colourWord = [words[0], words.at(-1)].find((word) => word && readColour(word));
  const lengths = words.filter((word) => word !== colourWord).map((word) => cssLength(word, measure) ?? NaN);
  const [dx = NaN, dy = NaN, blur = 0] = lengths;
  if (Number.isNaN(dx + dy + blur) || blur < 0 || lengths.length > 3) return undefined;
  return { ...readColour(colourWord ?? 'currentcolor', current)!, dx, dy, deviation: [blur, blur] };
}

/** Gives nothing for a function that is not valid. */
export function readFilterFunction(word: string, measure: Measure, current?: string): FilterStep[] | undefined {
  const { name = '', inside = '' } = parseCall(word) ?? {};
  const only = (primitive: string, settings: FilterStep['settings']): FilterStep[] => [
    { name: primitive, settings, inSrgb: true },
  ];
  if (name === 'drop-shadow') {
    const shadow = readShadow(inside, measure, current);
    return shadow && [...shadowSteps(shadow, 'SourceGraphic', 'shadow'), mergeStep(['shadow', 'SourceGraphic'])];
  }
  if (name === 'blur') {
    const deviation = cssLength(inside || '0', measure) ?? -1;
    return deviation < 0 ? undefined : only('feGaussianBlur', { stdDeviation: [deviation, deviation] });
  }
  if (name === 'hue-rotate') {
    const angle = toNumber(inside) ? undefined : toDegrees(inside || '0');
    return angle === undefined ? undefined : only('feColorMatrix', { type: 'hueRotate', values: [angle] });
  }
  const amount = toNumber(inside || '1') ?? -1;
  const values = amount < 0 ? undefined : MATRICES.get(name)?.(amount);
  return values && only('feColorMatrix', { type: 'matrix', values });
}
