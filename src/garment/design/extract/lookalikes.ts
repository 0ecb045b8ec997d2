import { pointsAlong } from '../../../graphics/geometry/polylines.js';
import { type Figure, isSameColour } from './figure.js';
import { holds, type Ink, inkOf, isSameWidth, liesOn } from './ink.js';

const SAMPLES = 8;

export function isDrawnLike({ colour, width }: Ink, figure: Figure): boolean {
  return isSameWidth(width, figure.strokeWidth) && isSameColour(colour, figure.stroke?.colour);
}

/**
 * Gives a function that tells whether a line of the artwork may be one of the template's, moved or recoloured.
 * That takes a line of the template to be gone: while all are in place, a thin black line is simply the designer's.
 */
export function lookalikes(
  strokes: readonly Ink[],
  found: readonly Figure[],
  slack: number,
): (figure: Figure) => boolean {
  let present: Ink[] | undefined;
  const known = new Map<Ink, boolean>();
  const isGone = (ink: Ink): boolean => {
    if (ink.isRemoved) return false;
    if (!known.has(ink)) {
      present ??= found.flatMap(inkOf);
      const alike = present.filter(({ kind, colour }) => kind !== 'zone' && isSameColour(colour, ink.colour));
      const isThere = pointsAlong(ink.lines, SAMPLES).every((point) => alike.some((each) => holds(each, point, slack)));
      known.set(ink, !isThere);
    }
    return !!known.get(ink);
  };
  const isRecoloured = (ink: Ink, figure: Figure): boolean =>
    liesOn([ink], figure, { kind: 'stroke', colour: ink.colour }, slack);
  return (figure) => {
    const gone = strokes.filter((ink) => isSameWidth(ink.width, figure.strokeWidth) && isGone(ink));
    return gone.some((ink) => isDrawnLike(ink, figure) || isRecoloured(ink, figure));
  };
}
