import type { Source } from '../../../graphics/drawing/drawing.js';
import type { DrawingNode } from '../../../graphics/drawing/drawing.js';
import type { Rgb } from '../../../graphics/drawing/paint.js';
import { nodesOfKind } from '../../../graphics/drawing/walk.js';
import { type Box, encloses, grow } from '../../../graphics/geometry/box.js';
import { createElement, type SvgElement } from '../../../graphics/svg/document/dom.js';
import { readDrawing } from '../../../graphics/svg/read/read-drawing.js';
import type { SewingPattern } from '../../pattern/pattern.js';
import { drawGuides } from '../../template/guides.js';
import { type Figure, figuresOf, isSameColour } from './figure.js';
import { type Ink, inkOf, isSameWidth, liesOn } from './ink.js';
import type { Template } from './separate.js';

/** How far a channel may move when an editor converts a file to CMYK and back. */
const MAX_COLOUR_SHIFT = 64;

export interface ColourShift {
  from: Rgb;
  to: Rgb;
}

/** The pattern and its guides. Factory marks count too, in case `remove` was changed, but their zones would only do harm. */
export async function readTemplate(pattern: SewingPattern, tolerance: number): Promise<Template> {
  const { root, factoryMarks } = pattern;
  const sources = new Map<Source, SvgElement>();
  const { children } = await readDrawing(root, { sources });
  const isMark = ({ source }: DrawingNode): boolean =>
    !!source && sources.has(source) && factoryMarks.has(sources.get(source)!);
  const ofPattern = figuresOf(children, tolerance).flatMap((figure) =>
    isMark(figure.node) || figure.groups.some(({ group }) => isMark(group))
      ? inkOf(figure).flatMap((ink) => (ink.kind === 'stroke' ? { ...ink, isRemoved: true } : []))
      : inkOf(figure),
  );
  const guides = await readDrawing(createElement(root, 'svg', { viewBox: '0 0 1 1' }, drawGuides(pattern)));
  const inks = [...ofPattern, ...figuresOf(guides.children, tolerance).flatMap(inkOf)];
  return { inks, omissions: nodesOfKind(children, 'omission'), tolerance };
}

/** What a colour profile made of the template's colours, learnt from lines that are still in place and as wide. */
export function colourShifts(inks: readonly Ink[], figures: readonly Figure[], slack: number): ColourShift[] {
  const stroked = figures.flatMap((figure) => {
    const colour = figure.stroke?.colour;
    return colour ? { figure, colour } : [];
  });
  const shifts: ColourShift[] = [];
  for (const ink of inks) {
    const { kind, colour: from, width } = ink;
    if (kind !== 'stroke' || !from || shifts.some((shift) => isSameColour(shift.from, from))) continue;
    const twins = stroked.filter(
      ({ figure, colour }) =>
        colour.every((channel, at) => Math.abs(channel - (from[at] ?? 0)) <= MAX_COLOUR_SHIFT) &&
        isSameWidth(width, figure.strokeWidth) &&
        isSameBox(ink.box, figure.box, width + slack) &&
        liesOn([ink], figure, { kind, colour: from }, slack),
    );
    // Where the line is still there in its own colour, a twin of it is the designer's.
    const twin = twins.find(({ colour }) => isSameColour(colour, from)) ?? twins[0];
    if (twin) shifts.push({ from, to: twin.colour });
  }
  return shifts.filter(({ from, to }) => !isSameColour(from, to));
}

export function shifted(colour: Rgb | undefined, shifts: ColourShift[]): Rgb | undefined {
  return shifts.find(({ from }) => isSameColour(from, colour))?.to ?? colour;
}

/** An older pattern's seams are no longer known, but they lie under its guides, in the paints that seams have now. */
export function olderSeamInk(guides: Figure[], inks: readonly Ink[], { panels }: SewingPattern, slack: number): Ink[] {
  const seamPaints = inks.filter(
    ({ kind, box }) => kind === 'stroke' || (kind === 'fill' && panels.some((each) => isSameBox(box, each.box, slack))),
  );
  const distinct = new Map(seamPaints.map((each) => [`${each.colour?.join()} ${each.width}`, each]));
  return guides
    .flatMap(inkOf)
    .flatMap((seam) => [...distinct.values()].map(({ kind, colour, width }) => ({ ...seam, kind, colour, width })));
}

export function isSameBox(a: Box, b: Box | undefined, slack: number): boolean {
  return !!b && encloses(grow(a, slack), b) && encloses(grow(b, slack), a);
}
