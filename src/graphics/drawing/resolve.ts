// Works out what is measured against a bounding box (SVG 2, section 8.10), once that box is known.
import { type Box, grow } from '../geometry/box.js';
import { fitBox, IDENTITY, type Matrix, multiply } from '../geometry/matrix.js';
import { boundingBox, inkBoxOf, pivoted, reachOf, shareOf, unitTo } from './bounds.js';
import { clipChain } from './clips.js';
import type { Clip, DrawingNode, Group } from './drawing.js';
import type { Filter, FilterStep } from './filter.js';
import type { Painting } from './paint.js';
import { mapPaints } from './walk.js';

const hasArea = (box: Box | undefined): box is Box => !!box && box.width > 0 && box.height > 0;

function moved(children: DrawingNode[], transform: Matrix): DrawingNode[] {
  return [{ kind: 'group', transform, children }];
}

/** A paint that needs the box paints nothing where that has no area. */
export function resolvePaints<Holder extends Painting>(holder: Holder, box: Box | undefined): Holder {
  return mapPaints(holder, (paint) => {
    if (paint.kind === 'colour') return paint;
    if (paint.kind !== 'pattern') {
      if (!paint.relative) return paint;
      return hasArea(box)
        ? { ...paint, relative: undefined, transform: multiply(unitTo(box), paint.transform) }
        : undefined;
    }
    const { relativeTile, relativeContent, relativeView, ...rest } = paint;
    if (!relativeTile && !relativeContent) return paint;
    if (!hasArea(box)) return undefined;
    const tile = relativeTile ? shareOf(box, paint.tile) : paint.tile;
    const fit = relativeView
      ? fitBox(relativeView.box, { ...tile, x: 0, y: 0 }, relativeView.aspect)
      : relativeContent
        ? unitTo({ ...box, x: 0, y: 0 })
        : undefined;
    return { ...rest, tile, children: fit ? moved(paint.children, fit) : paint.children };
  });
}

/** Whether anything on a group waits for its bounding box. */
export function isRelative({ pivot, clip, mask, filters }: Group): boolean {
  const waits = ({ region, relativeRegion, relativeSteps, steps }: Filter): boolean =>
    !region || !!relativeRegion || !!relativeSteps || steps.some(({ relativeView }) => relativeView);
  return !!(
    pivot ||
    mask?.relativeRegion ||
    mask?.relativeContent ||
    filters?.some(waits) ||
    clipChain(clip).some(({ relative }) => relative)
  );
}

/** Gives nothing for a group whose effects need a box with an area, which it lacks. */
export function resolveGroup(group: Group): Group | undefined {
  if (!isRelative(group)) return group;
  const box = boundingBox(group);
  const { pivot, transform, clip, mask, filters } = group;
  const needsArea =
    mask?.relativeRegion ||
    mask?.relativeContent ||
    filters?.some(({ relativeRegion }) => relativeRegion) ||
    clipChain(clip).some(({ relative }) => relative);
  if (!box || (needsArea && !hasArea(box))) return undefined;
  let ink = inkBoxOf(group.children) ?? box;
  return {
    ...group,
    pivot: undefined,
    transform: pivot && transform ? pivoted(transform, pivot, box) : transform,
    clip: clip && resolveClip(clip, box),
    mask: mask && {
      type: mask.type,
      region: mask.relativeRegion ? shareOf(box, mask.region) : mask.region,
      children: mask.relativeContent ? moved(mask.children, unitTo(box)) : mask.children,
    },
    filters: filters?.map((filter) => {
      const steps = filter.relativeSteps ? filter.steps.map((step) => resolveStep(step, box)) : filter.steps;
      ink = !filter.region
        ? grow(ink, reachOf({ steps }))
        : filter.relativeRegion
          ? shareOf(box, filter.region)
          : filter.region;
      return { region: ink, steps: steps.map((step) => fitImage(step, ink)) };
    }),
  };
}

function resolveClip(clip: Clip, box: Box): Clip {
  const transform = clip.relative ? multiply(clip.transform ?? IDENTITY, unitTo(box)) : clip.transform;
  return { children: clip.children, transform, clip: clip.clip && resolveClip(clip.clip, box) };
}

function resolveStep(step: FilterStep, { x, y, width, height }: Box): FilterStep {
  const settings = { ...step.settings };
  const scale = (names: string, factors: number[], shift = 0): void => {
    for (const name of names.split(' ')) {
      const values = settings[name];
      if (Array.isArray(values))
        settings[name] = factors.map((factor, axis) => (values[axis] ?? values[0] ?? 0) * factor + shift);
    }
  };
  scale('stdDeviation radius', [width, height]);
  scale('dx scale', [width]);
  scale('dy', [height]);
  scale('x pointsAtX', [width], x);
  scale('y pointsAtY', [height], y);
  scale('z pointsAtZ', [Math.hypot(width, height) / Math.SQRT2]);
  const along = (share: number | undefined, length: number, start = 0): number | undefined =>
    share === undefined ? undefined : start + share * length;
  const part = step.region;
  const region = part && {
    x: along(part.x, width, x),
    y: along(part.y, height, y),
    width: along(part.width, width),
    height: along(part.height, height),
  };
  return { ...step, settings, region, parts: step.parts?.map((each) => resolveStep(each, { x, y, width, height })) };
}

/** The step states its region in full, so that its picture stays in place when the filter's region changes. */
function fitImage(step: FilterStep, whole: Box): FilterStep {
  const { children, relativeView } = step;
  if (!children) return step;
  const { x = whole.x, y = whole.y, width = whole.width, height = whole.height } = step.region ?? {};
  const fit = relativeView && fitBox(relativeView.box, { x: 0, y: 0, width, height }, relativeView.aspect);
  return {
    ...step,
    region: { x, y, width, height },
    relativeView: undefined,
    children: fit ? moved(children, fit) : children,
  };
}
