import { dataUrl } from '../../../codecs/data-url.js';
import { clipChain } from '../../drawing/clips.js';
import type { Clip, DrawingNode, Effects, Mask, Shape } from '../../drawing/drawing.js';
import type { Filter, FilterStep } from '../../drawing/filter.js';
import type { Colour } from '../../drawing/paint.js';
import { contentOf, everyNode, leavesOf, mapLeaves, mapPaints, matrixOf, picturesIn } from '../../drawing/walk.js';
import type { Box } from '../../geometry/box.js';
import { invert, multiply } from '../../geometry/matrix.js';
import { pathData } from '../../geometry/path.js';
import { writeLettering } from '../../text/write-lettering.js';
import type { Attributes } from '../document/dom.js';
import { markup, tidy } from '../document/serialize.js';
import { boxAttributes, colourAttributes, matrixAttribute, unitsOf } from './write-paint.js';
import type { SvgWriter } from './write-svg.js';

/** A filter function on lettering has no region until that is set. It is written with this one, and says so. */
const OPEN_REGION: Box = { x: -1, y: -1, width: 3, height: 3 };

export function effectAttributes(
  { filters, clip, mask, opacity, blend, isolated }: Effects,
  writer: SvgWriter,
): Attributes {
  const url = <Key extends object>(key: Key, write: (id: string, key: Key, writer: SvgWriter) => string): string =>
    `url(#${writer.once(key, (id) => write(id, key, writer))})`;
  const style = [blend && `mix-blend-mode:${blend}`, isolated && 'isolation:isolate'].filter(Boolean).join(';');
  return {
    filter: filters?.map((filter) => url(filter, filterElement)).join(' '),
    'clip-path': clip && url(clip, clipElement),
    mask: mask && url(mask, maskElement),
    opacity: opacity && tidy(opacity),
    style: style || undefined,
  };
}

/** A clip path holds no groups, so each shape takes over the transforms and clips of those around it. */
function clipElement(id: string, clip: Clip, writer: SvgWriter): string {
  const parts = leavesOf(clip.children).map(({ node, matrix, groups }) => {
    const narrowing = groups.flatMap((outer) =>
      clipChain(outer.group.clip).map((each) => ({
        ...each,
        transform: matrixOf(each, multiply(invert(matrix), outer.matrix)),
      })),
    );
    const inner = narrowing.reduceRight<Clip | undefined>((rest, each) => ({ ...each, clip: rest }), undefined);
    const attributes = { transform: matrixAttribute(matrix), ...effectAttributes({ clip: inner }, writer) };
    if (node.kind === 'lettering') return writeLettering(node, writer, attributes);
    return node.kind === 'shape'
      ? markup('path', {
          d: pathData(node.path),
          'clip-rule': node.fill?.rule === 'evenodd' ? 'evenodd' : undefined,
          ...attributes,
        })
      : '';
  });
  const attributes = {
    id,
    clipPathUnits: clip.relative ? unitsOf(true) : undefined,
    transform: matrixAttribute(clip.transform),
    ...effectAttributes({ clip: clip.clip }, writer),
  };
  return markup('clipPath', attributes, parts.join(''));
}

function maskElement(
  id: string,
  { type, region, relativeRegion, relativeContent, children }: Mask,
  writer: SvgWriter,
): string {
  const units = { maskUnits: unitsOf(relativeRegion), maskContentUnits: relativeContent ? unitsOf(true) : undefined };
  // Many programs know only masks of luminance, so the content of the other kind is made white.
  const white: Filter = {
    region: relativeRegion || relativeContent ? undefined : region,
    steps: [
      {
        name: 'feColorMatrix',
        inSrgb: true,
        settings: { values: [0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0] },
      },
    ],
  };
  const content =
    type === 'alpha' ? (inWhite(children) ?? [{ kind: 'group' as const, filters: [white], children }]) : children;
  return markup('mask', { id, ...boxAttributes(region), ...units }, writer.nodes(content));
}

/** The same shapes in white, if that can be had without a filter. */
function inWhite(nodes: DrawingNode[]): DrawingNode[] | undefined {
  if (
    [...everyNode(nodes)].some((node) =>
      node.kind === 'group' ? node.filters || node.blend : node.kind !== 'shape' || contentOf(node).length > 0,
    )
  )
    return undefined;
  const colour: Colour = { kind: 'colour', rgb: [255, 255, 255] };
  return mapLeaves(nodes, ({ node }) =>
    mapPaints(node as Shape, (paint) =>
      'stops' in paint ? { ...paint, stops: paint.stops.map((stop) => ({ ...stop, colour })) } : colour,
    ),
  );
}

function filterElement(
  id: string,
  { steps, region, relativeRegion, relativeSteps }: Filter,
  writer: SvgWriter,
): string {
  const units = {
    filterUnits: unitsOf(relativeRegion || !region),
    primitiveUnits: relativeSteps ? unitsOf(true) : undefined,
  };
  return markup(
    'filter',
    { id, ...boxAttributes(region ?? OPEN_REGION), ...units },
    steps.map((step) => stepElement(step, writer, true)).join(''),
  );
}

function stepElement(
  { name, settings, region, inSrgb, colour, opacity, parts = [], children, relativeView }: FilterStep,
  writer: SvgWriter,
  isPrimitive = false,
): string {
  const attributes: Attributes = {
    ...boxAttributes(region),
    'color-interpolation-filters': isPrimitive && inSrgb ? 'sRGB' : undefined,
    'flood-opacity': opacity,
  };
  for (const [key, value] of Object.entries(settings))
    attributes[key] = typeof value === 'string' ? value : value.map(tidy).join(' ');
  if (colour)
    Object.assign(attributes, colourAttributes(name === 'feFlood' ? 'flood-color' : 'lighting-color', colour));
  const [picture] = relativeView && children ? picturesIn(children) : [];
  if (picture)
    Object.assign(attributes, {
      'xlink:href': dataUrl(picture.type, picture.bytes),
      preserveAspectRatio: relativeView!.aspect || undefined,
    });
  else if (children) attributes['xlink:href'] = `#${writer.define('g', {}, writer.nodes(children))}`;
  return markup(name, attributes, parts.map((part) => stepElement(part, writer)).join(''));
}
