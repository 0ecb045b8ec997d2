// Axial and radial shadings (ISO 32000-1, section 8.7.4.5), as gradients.
import type { Gradient, GradientStop } from '../../drawing/paint.js';
import { IDENTITY } from '../../geometry/matrix.js';
import { clamp } from '../../svg/css/values.js';
import { type ColourSpace, inkColour } from './colour-spaces.js';
import { type Dictionary, listOf } from './dictionary.js';
import { readFunction } from './functions.js';

const SAMPLES = 128;
/** How far a colour may lie from the blend of its neighbours before it needs a stop, as a share of its range. */
const STRAY = 0.004;

/** Just before and at each place where a stitched function changes over, since it may jump there. */
function edgesOfFunction(entries: Dictionary | undefined, [from = 0, to = 1]: number[]): number[] {
  return (entries?.numbers('Bounds') ?? []).flatMap((edge) =>
    [-1e-6, 0].map((nudge) => clamp((edge - from) / (to - from) + nudge)),
  );
}

const valuesOf = ({ colour: { rgb, cmyk, spot } }: GradientStop): number[] => [
  ...rgb.map((channel) => channel / 255),
  ...(cmyk ?? []),
  spot?.tint ?? 0,
];

/** Keeps the stops that their neighbours do not account for. */
function simplified(stops: GradientStop[]): GradientStop[] {
  const [first, last] = [stops[0]!, stops.at(-1)!];
  const [from, to] = [valuesOf(first), valuesOf(last)];
  const strays = stops.map((stop) => {
    const share = (stop.offset - first.offset) / (last.offset - first.offset) || 0;
    return Math.max(...valuesOf(stop).map((value, at) => Math.abs(value - from[at]! - share * (to[at]! - from[at]!))));
  });
  const worst = strays.indexOf(Math.max(...strays));
  if (!(strays[worst]! > STRAY) || worst === 0 || worst === stops.length - 1) return [first, last];
  return [...simplified(stops.slice(0, worst + 1)), ...simplified(stops.slice(worst)).slice(1)];
}

/** Gives nothing for a mesh, or a shading by a function of two values. */
export function readShading(shading: Dictionary, space: ColourSpace): Gradient | undefined {
  const type = shading.number('ShadingType');
  if (type !== 2 && type !== 3) return undefined;
  const [coords = [], domain = [0, 1], colourAt] = [
    shading.numbers('Coords'),
    shading.numbers('Domain'),
    readFunction(shading.get('Function')),
  ];
  const offsets = [
    ...Array.from({ length: SAMPLES + 1 }, (_, step) => step / SAMPLES),
    ...edgesOfFunction(shading.dictionary('Function'), domain),
  ].sort((a, b) => a - b);
  const stops = simplified(
    offsets.map((offset) => {
      // A last part of no width has no share in the gradient.
      const colour = space.colourOf(colourAt([domain[0]! + Math.min(offset, 1 - 1e-9) * (domain[1]! - domain[0]!)]));
      return { offset, colour: colour ?? inkColour([0, 0, 0, 0]), opacity: colour ? 1 : 0 };
    }),
  );
  const [before, after] = listOf(shading.get('Extend'));
  const startsAtPoint = type === 3 && coords[2] === 0;
  if (before !== true && !startsAtPoint) stops.unshift({ ...stops[0]!, opacity: 0 });
  if (after !== true) stops.push({ ...stops.at(-1)!, opacity: 0 });
  const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = coords;
  const base = { stops, spread: 'pad', transform: IDENTITY } as const;
  if (type === 2) return { kind: 'linear', ...base, from: [a, b], to: [c, d] };
  if (c <= f) return { kind: 'radial', ...base, focus: [a, b], focusRadius: c, centre: [d, e], radius: f };
  const reversed = stops.map((stop) => ({ ...stop, offset: 1 - stop.offset })).reverse();
  return { kind: 'radial', ...base, stops: reversed, focus: [d, e], focusRadius: f, centre: [a, b], radius: c };
}
