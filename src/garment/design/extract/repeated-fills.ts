import { type Coat, type Figure, isSameColour } from './figure.js';
import type { Ink } from './ink.js';
import { isSameBox } from './template-ink.js';

/**
 * Gives a function that is asked, in painting order, of each fill that lies on the pattern's. It says yes once that
 * piece has been seen already: a white copy of a white piece, over a background, is the designer's.
 */
export function repeatedFills(inks: readonly Ink[], slack: number): (figure: Figure, fill: Coat) => boolean {
  const fills = inks.filter(({ kind, colour }) => kind === 'fill' && colour);
  const seen = new Set<Ink>();
  return ({ box }, { colour }) => {
    const twins = fills.filter((ink) => isSameColour(ink.colour, colour) && isSameBox(ink.box, box, slack));
    const unseen = twins.find((ink) => !seen.has(ink));
    if (unseen) seen.add(unseen);
    return twins.length > 0 && !unseen;
  };
}
