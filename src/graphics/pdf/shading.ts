import type { Gradient } from '../drawing/paint.js';
import { type Box, cornersOf } from '../geometry/box.js';
import { invert, transformBox } from '../geometry/matrix.js';
import { between, distance } from '../geometry/polylines.js';
import { ramp, type Tones } from './colours.js';
import { indirect, type PdfDictionary } from './objects.js';

/** Repeats beyond this are finer than any printer's dots. */
const MOST_REPEATS = 2000;

/** Joins the stops' ramps (7.10.4). A stop that shares its offset with the next makes a sharp edge. */
function stopsFunction({ stops }: Gradient, values: Tones['values'], reversed = false): PdfDictionary {
  const given = stops.map(({ offset }, index) => ({ offset: reversed ? 1 - offset : offset, value: values[index]! }));
  if (reversed) given.reverse();
  // The ends are kept just inside, so that a sharp edge there still has its outer colour to extend.
  const inner = given.map(({ offset, value }) => ({ offset: Math.min(1 - 1e-5, Math.max(1e-5, offset)), value }));
  const all = [{ ...inner[0]!, offset: 0 }, ...inner, { ...inner.at(-1)!, offset: 1 }];
  const spans = all
    .slice(1)
    .flatMap((to, index) => (to.offset > all[index]!.offset ? [{ from: all[index]!, to }] : []));
  return {
    FunctionType: 3,
    Domain: [0, 1],
    Functions: spans.map(({ from, to }) => ramp(from.value, to.value)),
    Bounds: spans.slice(1).map(({ from }) => from.offset),
    Encode: spans.flatMap(() => [0, 1]),
  };
}

/** The whole turns of a gradient that cover `box`, which is in the gradient's units. */
function turnsOver(gradient: Gradient, box: Box): [first: number, last: number] {
  const corners = cornersOf(box);
  const limited = (turns: number): number => Math.max(-MOST_REPEATS, Math.min(MOST_REPEATS, turns || 0));
  if (gradient.kind === 'linear') {
    const { from, to } = gradient;
    const along = corners.map(
      ([x, y]) => ((x - from[0]) * (to[0] - from[0]) + (y - from[1]) * (to[1] - from[1])) / distance(from, to) ** 2,
    );
    return [Math.floor(limited(Math.min(0, ...along))), Math.ceil(limited(Math.max(1, ...along)))];
  }
  const { centre, radius, focus, focusRadius } = gradient;
  const growth = radius - focusRadius;
  const slowest = Math.max(growth - distance(centre, focus), Math.abs(growth) / 100);
  const farthest = Math.max(...corners.map((corner) => distance(corner, focus)));
  return [growth > 0 ? limited(-focusRadius / growth) : 0, Math.ceil(limited(Math.max(1, farthest / slowest)))];
}

/** An axial or radial shading (8.7.4.5). PDF cannot repeat one, so it is lengthened until it covers `box`. */
export function shadingOf(gradient: Gradient, { space, values }: Tones, box: Box): PdfDictionary {
  const { spread } = gradient;
  const [first, last] = spread === 'pad' ? [0, 1] : turnsOver(gradient, transformBox(invert(gradient.transform), box));
  const at = (turn: number): number[] =>
    gradient.kind === 'linear'
      ? between(gradient.from, gradient.to, turn)
      : [
          ...between(gradient.focus, gradient.centre, turn),
          Math.max(0, gradient.focusRadius + (gradient.radius - gradient.focusRadius) * turn),
        ];
  let colours = stopsFunction(gradient, values);
  if (spread !== 'pad') {
    const forwards = indirect(colours);
    const backwards = spread === 'reflect' ? indirect(stopsFunction(gradient, values, true)) : forwards;
    const turns = Array.from({ length: last - Math.floor(first) }, (_, index) => Math.floor(first) + index);
    colours = {
      FunctionType: 3,
      Domain: [Math.floor(first), last],
      Functions: turns.map((turn) => (turn % 2 === 0 ? forwards : backwards)),
      Bounds: turns.slice(1),
      Encode: turns.flatMap(() => [0, 1]),
    };
  }
  return {
    ShadingType: gradient.kind === 'linear' ? 2 : 3,
    ColorSpace: space,
    Coords: [...at(first), ...at(last)],
    Domain: [first, last],
    Function: colours,
    Extend: [true, true],
  };
}
