import type { Colour, Gradient, Paint, Painting, Pattern, Rgb } from '../../drawing/paint.js';
import type { Box } from '../../geometry/box.js';
import { IDENTITY, type Matrix } from '../../geometry/matrix.js';
import { inkAttribute, OVERPRINT_ATTRIBUTE } from '../css/styles.js';
import type { Attributes } from '../document/dom.js';
import { markup, tidy } from '../document/serialize.js';
import { viewBoxText } from '../scene/page.js';
import type { SvgWriter } from './write-svg.js';

export const matrixAttribute = (matrix: Matrix | undefined): string | undefined =>
  matrix?.some((value, index) => value !== IDENTITY[index])
    ? `matrix(${matrix.map((value) => Number(value.toPrecision(9))).join(' ')})`
    : undefined;

export function boxAttributes(box: Partial<Box> = {}): Attributes {
  const { x, y, width, height } = box;
  return { x: x && tidy(x), y: y && tidy(y), width: width && tidy(width), height: height && tidy(height) };
}

export const unitsOf = (isRelative: boolean | undefined): string =>
  isRelative ? 'objectBoundingBox' : 'userSpaceOnUse';

export function hexOf(rgb: Rgb): string {
  return `#${(0x1000000 | (rgb[0] << 16) | (rgb[1] << 8) | rgb[2]).toString(16).slice(1)}`;
}

export function colourAttributes(property: string, { rgb, cmyk, spot }: Colour): Attributes {
  if (!cmyk && !spot) return { [property]: hexOf(rgb) };
  const inks = [
    cmyk && `device-cmyk(${cmyk.map(tidy).join()})`,
    spot && `icc-named-color(spot,${JSON.stringify(spot.name)},${spot.tint})`,
  ];
  return { [property]: hexOf(rgb), [inkAttribute(property)]: inks.filter(Boolean).join(' ') };
}

const unless = (value: number | undefined, initial: number): number | undefined =>
  value === undefined || value === initial ? undefined : Number(value.toPrecision(7));

/** Nothing that is written passes a paint down, so what has its initial value is left out. */
export function paintingAttributes({ fill, stroke, strokeFirst, crisp }: Painting, writer: SvgWriter): Attributes {
  const paint = (property: string, value: Paint): Attributes =>
    value.kind === 'colour'
      ? colourAttributes(property, value)
      : { [property]: `url(#${writer.once(value, (id) => paintServer(id, value, writer))})` };
  return {
    ...(fill
      ? {
          ...paint('fill', fill.paint),
          'fill-opacity': unless(fill.opacity, 1),
          'fill-rule': fill.rule === 'evenodd' ? fill.rule : undefined,
        }
      : { fill: 'none' }),
    ...(stroke && {
      ...paint('stroke', stroke.paint),
      'stroke-opacity': unless(stroke.opacity, 1),
      'stroke-width': unless(stroke.width, 1),
      'stroke-linecap': stroke.cap === 'butt' ? undefined : stroke.cap,
      'stroke-linejoin': stroke.join === 'miter' ? undefined : stroke.join,
      'stroke-miterlimit': unless(stroke.miterLimit, 4),
      'stroke-dasharray': stroke.dashes?.map(tidy).join(' '),
      'stroke-dashoffset': unless(stroke.dashOffset, 0),
      'paint-order': strokeFirst ? 'stroke' : undefined,
    }),
    [OVERPRINT_ATTRIBUTE]:
      [fill?.overprint && 'fill', stroke?.overprint && 'stroke'].filter(Boolean).join(' ') || undefined,
    ...(crisp && { 'shape-rendering': 'crispEdges' }),
  };
}

function paintServer(id: string, paint: Gradient | Pattern, writer: SvgWriter): string {
  if (paint.kind === 'pattern') {
    const { tile, transform, relativeTile, relativeContent, relativeView: view } = paint;
    const units = {
      patternUnits: unitsOf(relativeTile),
      patternContentUnits: relativeContent ? unitsOf(true) : undefined,
    };
    const fit = view && { viewBox: viewBoxText(view.box), preserveAspectRatio: view.aspect || undefined };
    return markup(
      'pattern',
      { id, ...boxAttributes(tile), ...units, ...fit, patternTransform: matrixAttribute(transform) },
      writer.nodes(paint.children),
    );
  }
  const stops = paint.stops.map(({ offset, colour, opacity }) =>
    markup('stop', {
      offset: tidy(offset),
      ...colourAttributes('stop-color', colour),
      'stop-opacity': unless(opacity, 1),
    }),
  );
  const places =
    paint.kind === 'linear'
      ? { x1: paint.from[0], y1: paint.from[1], x2: paint.to[0], y2: paint.to[1] }
      : {
          cx: paint.centre[0],
          cy: paint.centre[1],
          r: paint.radius,
          fx: paint.focus[0],
          fy: paint.focus[1],
          fr: paint.focusRadius || undefined,
        };
  const common = {
    gradientUnits: unitsOf(paint.relative),
    gradientTransform: matrixAttribute(paint.transform),
    spreadMethod: paint.spread === 'pad' ? undefined : paint.spread,
  };
  return markup(`${paint.kind}Gradient`, { id, ...places, ...common }, stops.join(''));
}
