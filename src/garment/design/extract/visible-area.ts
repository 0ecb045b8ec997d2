import { type Box, boxAround, cornersOf, grow, overlaps, type Point, union } from '../../../graphics/geometry/box.js';
import { attribute, type SvgElement } from '../../../graphics/svg/document/dom.js';
import { type Figure, paintOf } from '../../../graphics/svg/scene/figure.js';
import { multiply, parseTransform, scaleOf } from '../../../graphics/geometry/matrix.js';
import { numbersIn } from '../../../graphics/svg/css/length.js';
import { toPolylines, isInside, isNear, type Polyline } from '../../../graphics/geometry/polylines.js';
import { type Effect, figuresIn } from '../../../graphics/svg/scene/scene.js';
import { boxOutline } from '../../../graphics/svg/scene/shapes.js';

/** What a clip path, mask or inner viewport lets through. */
interface Opening {
  box?: Box;
  holds: (point: Point) => boolean;
}

const openings = new WeakMap<Effect, Opening | undefined>();

/** Whether an effect is measured against the box of what it is on, so that leaving out a part would change the rest. */
export function needsWhole({ definition }: Effect): boolean {
  const units = attribute(definition, 'clipPathUnits') ?? attribute(definition, 'maskContentUnits');
  return definition.localName === 'filter' || units === 'objectBoundingBox';
}

function openingOf(effect: Effect, { setting, scene }: Figure): Opening | undefined {
  if (openings.has(effect)) return openings.get(effect);
  const { definition, matrix, frame } = effect;
  let opening: Opening | undefined;
  if (frame) {
    const lines = toPolylines(boxOutline(frame), matrix, 1);
    opening = { box: boxAround(lines.flat()), holds: (point) => isInside(lines, point) };
  } else if (!needsWhole(effect)) {
    const inner = multiply(matrix, parseTransform(attribute(definition, 'transform')));
    const parts = figuresIn(definition, { ...setting, matrix: inner, style: {}, effects: [] }, scene);
    const holds = (point: Point): boolean =>
      parts.some((part) => isInside(part.lines, point, part.style['clip-rule']) || paints(part, point));
    const box = boxAround(parts.flatMap(({ inkBox }) => (inkBox ? cornersOf(inkBox) : [])));
    if (box && !parts.some((part) => part.setting.unplaced)) opening = { box, holds };
  }
  openings.set(effect, opening);
  return opening;
}

function paints(figure: Figure, point: Point): boolean {
  const { inkBox } = figure;
  if (!inkBox || point[0] < inkBox.x || point[1] < inkBox.y) return false;
  if (point[0] > inkBox.x + inkBox.width || point[1] > inkBox.y + inkBox.height) return false;
  const { style, isShape } = figure;
  if ((!isShape || paintOf(style, 'fill')) && isInside(figure.lines, point, isShape ? style['fill-rule'] : undefined))
    return true;
  return figure.strokeWidth > 0 && isNear(figure.lines, point, figure.strokeWidth / 2);
}

export function isUncut(figure: Figure, point: Point): boolean {
  return figure.setting.effects.every((effect) => openingOf(effect, figure)?.holds(point) ?? true);
}

/** Whether a figure puts ink on a point. */
export function covers(figure: Figure, point: Point): boolean {
  return paints(figure, point) && isUncut(figure, point);
}

/** How far a filter may spread what it is on. Its region bounds that, and is seldom more than half as large again. */
function spreadOf({ definition, matrix }: Effect, { width, height }: Box): number {
  const shifts = definition.children.flatMap((step) =>
    ['stdDeviation', 'dx', 'dy', 'radius', 'scale'].flatMap((name) => numbersIn(attribute(step, name))),
  );
  const isGenerated = definition.children.some((step) => /^fe(Turbulence|Tile|Image)$/.test(step.localName));
  return (
    3 * scaleOf(matrix) * shifts.reduce((sum, shift) => sum + Math.abs(shift), 0) +
    Math.max(width, height) * (isGenerated ? 0.5 : 0.1)
  );
}

/** Gives a function that picks the figures whose ink may fall inside an outline. It errs towards keeping them. */
export function indexByVisibleArea(figures: Figure[]): (outline: Polyline[], box: Box) => Figure[] {
  const wholes = new Map<SvgElement, Box>();
  for (const { setting, inkBox } of figures) {
    for (const { on } of inkBox ? setting.effects.filter(needsWhole) : []) {
      if (inkBox) wholes.set(on, union(inkBox, wholes.get(on) ?? inkBox));
    }
  }
  const reaches = figures.map((figure) => {
    const { effects, unplaced } = figure.setting;
    const outermost = effects.findIndex(needsWhole);
    const whole = wholes.get(effects[outermost]?.on ?? figure.element) ?? figure.inkBox;
    const filters = effects.filter(({ definition }) => definition.localName === 'filter');
    const inkBox =
      whole &&
      grow(
        whole,
        filters.reduce((sum, filter) => sum + spreadOf(filter, whole), 0),
      );
    const cuts = effects
      .slice(0, outermost < 0 ? undefined : outermost)
      .flatMap((effect) => openingOf(effect, figure)?.box ?? []);
    return { figure, boxes: unplaced ? [] : inkBox && [inkBox, ...cuts] };
  });
  return (outline, outlineBox) => {
    const touches = (box: Box): boolean => {
      if (!overlaps(box, outlineBox)) return false;
      const centre: Point = [box.x + box.width / 2, box.y + box.height / 2];
      return isInside(outline, centre) || isNear(outline, centre, Math.hypot(box.width, box.height) / 2, true);
    };
    return reaches.filter(({ boxes }) => boxes?.every(touches)).map(({ figure }) => figure);
  };
}
