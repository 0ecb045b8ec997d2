// Fills and strokes (SVG 2, chapter 13), and their gradients and patterns (chapter 14).
import {
  BLACK_FILL,
  type GradientStop,
  type Paint,
  type Painting,
  type Rgb,
  type Stroke,
} from '../../drawing/paint.js';
import { resolvePaints } from '../../drawing/resolve.js';
import type { Point } from '../../geometry/box.js';
import { fitBox, IDENTITY, invert, type Matrix, multiply } from '../../geometry/matrix.js';
import { distance } from '../../geometry/polylines.js';
import { toNumber } from '../css/length.js';
import { dashesIn } from '../css/properties.js';
import { readColour } from '../css/read-colour.js';
import { OVERPRINT_ATTRIBUTE } from '../css/styles.js';
import { clamp, wordsIn } from '../css/values.js';
import { attribute, type SvgElement } from '../document/dom.js';
import { viewBoxOf } from '../scene/shapes.js';
import { type Axis, type Context, definedLength, opacityIn, type Reader, referredTo, templatesOf } from './context.js';
import { readTransform } from './read-transform.js';

interface Painted {
  paint: Paint;
  alpha: number;
}

/** Paints that are measured against the bounding box are left so. */
export function readPainting(context: Context, reader: Reader): Painting {
  const { style } = context;
  if (context.inClip)
    return { fill: { ...BLACK_FILL, rule: style['clip-rule'] === 'evenodd' ? 'evenodd' : 'nonzero' } };
  const painting: Painting = {};
  const fill = readPaint(style.fill ?? '#000', context, reader);
  if (fill)
    painting.fill = {
      paint: fill.paint,
      opacity: fill.alpha * opacityIn(style['fill-opacity']),
      rule: style['fill-rule'] === 'evenodd' ? 'evenodd' : 'nonzero',
    };
  const stroke = style.stroke && style.stroke !== 'none' ? readStroke(context, reader) : undefined;
  if (stroke) painting.stroke = stroke;
  for (const side of ['fill', 'stroke'] as const) {
    if (painting[side] && attribute(context.element, OVERPRINT_ATTRIBUTE)?.includes(side))
      painting[side].overprint = true;
  }
  const order = paintOrderOf(context);
  if (stroke && order.indexOf('stroke') < order.indexOf('fill')) painting.strokeFirst = true;
  if (/^(crispedges|optimizespeed)$/.test(style['shape-rendering'] ?? '')) painting.crisp = true;
  return painting;
}

const USUAL_ORDER = ['fill', 'stroke', 'markers'];

export function paintOrderOf({ style }: Context): string[] {
  const order = style['paint-order'];
  return !order || order === 'normal' ? USUAL_ORDER : [...new Set([...wordsIn(order), ...USUAL_ORDER])];
}

function readStroke(context: Context, reader: Reader): Stroke | undefined {
  const { style } = context;
  const length = (text: string | undefined): number | undefined => reader.length(text, context, 'other');
  const width = length(style['stroke-width']) ?? 1;
  const painted = width > 0 ? readPaint(style.stroke!, context, reader) : undefined;
  if (!painted) return undefined;
  const dashes = dashesIn(style['stroke-dasharray'] ?? 'none').map((dash) => length(dash) ?? 0);
  return {
    paint: painted.paint,
    opacity: painted.alpha * opacityIn(style['stroke-opacity']),
    width,
    cap: (style['stroke-linecap'] ?? 'butt') as Stroke['cap'],
    join: (style['stroke-linejoin'] ?? 'miter') as Stroke['join'],
    miterLimit: Math.max(1, toNumber(style['stroke-miterlimit']) ?? 4),
    ...(dashes.some((dash) => dash > 0) && {
      dashes: dashes.length % 2 ? [...dashes, ...dashes] : dashes,
      dashOffset: length(style['stroke-dashoffset']),
    }),
  };
}

function readPaint(value: string, context: Context, reader: Reader): Painted | undefined {
  if (value === 'none') return undefined;
  if (value.startsWith('context-')) return hostPaint(value === 'context-fill' ? 'fill' : 'stroke', context, reader);
  if (!/^url\(/i.test(value)) {
    const read = readColour(value, context.style.color);
    return read && { paint: read.colour, alpha: read.alpha };
  }
  const [address, ...fallback] = wordsIn(value);
  const server = referredTo(address, context, reader);
  const name = server?.localName ?? '';
  if (/^mesh(gradient)?$/i.test(name)) reader.omit('mesh-gradient', name);
  else if (/^(hatch|solidcolor)$/i.test(name)) reader.omit('element', name);
  if (server && /^(linear|radial)Gradient$/.test(name))
    return reader.once(server, context, () => readGradient(server, context, reader));
  const pattern =
    server && name === 'pattern' ? reader.once(server, context, () => readPattern(server, context, reader)) : undefined;
  return pattern ?? (fallback.length > 0 ? readPaint(fallback.join(' '), context, reader) : undefined);
}

function hostPaint(kind: 'fill' | 'stroke', context: Context, reader: Reader): Painted | undefined {
  const { host } = context;
  reader.dependsOnPlace();
  const painted = host && readPaint(host.style[kind] ?? (kind === 'fill' ? '#000' : 'none'), host, reader);
  if (!painted || painted.paint.kind === 'colour') return painted;
  const paint = resolvePaints<Painting>({ fill: { ...BLACK_FILL, paint: painted.paint } }, host.box).fill?.paint;
  if (!paint || paint.kind === 'colour') return void reader.omit('declaration', `${kind}: context-${kind}`);
  return {
    alpha: 1,
    paint: { ...paint, transform: multiply(invert(context.toScreen), host.toScreen, paint.transform) },
  };
}

function inheritedAttributes(chain: SvgElement[]): (name: string) => string | undefined {
  return (name) => chain.map((each) => attribute(each, name)).find((value) => value !== undefined);
}

function serverTransform(chain: SvgElement[], name: string, context: Context, reader: Reader): Matrix {
  const element = chain.find((each) => each.hasAttribute(name) || reader.styles.standing(each).transform);
  return (
    (element &&
      readTransform({ ...context, element, style: reader.styles.standing(element) }, reader, undefined, name)) ??
    IDENTITY
  );
}

function readGradient(element: SvgElement, outer: Context, reader: Reader): Painted | undefined {
  const chain = templatesOf(element, /Gradient$/, reader);
  const stopsIn = ({ children }: SvgElement): SvgElement[] => children.filter(({ localName }) => localName === 'stop');
  let least = 0;
  const stops = (chain.map(stopsIn).find((found) => found.length > 0) ?? []).map((stop): GradientStop => {
    const style = reader.styles.standing(stop);
    const { colour, alpha } = readColour(style['stop-color'] ?? '#000', style.color) ?? readColour('#000')!;
    least = clamp(toNumber(attribute(stop, 'offset')) ?? 0, least);
    return { offset: least, colour, opacity: alpha * opacityIn(style['stop-opacity']) };
  });
  const last = stops.at(-1);
  if (!last) return undefined;
  const plain = { paint: last.colour, alpha: last.opacity };
  if (stops.length === 1) return plain;

  const context = { ...outer, style: reader.styles.standing(element) };
  const common = inheritedAttributes(chain);
  const own = inheritedAttributes(chain.filter(({ localName }) => localName === element.localName));
  const relative = common('gradientUnits') !== 'userSpaceOnUse';
  const length = (name: string, initial = ''): number | undefined => {
    const axis = name.includes('x') ? 'x' : name.includes('y') ? 'y' : 'other';
    return (
      definedLength(own(name), relative, axis, context, reader) ??
      definedLength(initial, relative, axis, context, reader)
    );
  };
  const spread = common('spreadMethod');
  const transform = serverTransform(chain, 'gradientTransform', context, reader);
  if (!invert(transform).every(Number.isFinite)) return undefined;
  const base = {
    stops: context.style['color-interpolation'] === 'linearrgb' ? inLinearLight(stops) : stops,
    spread: spread === 'reflect' || spread === 'repeat' ? spread : 'pad',
    transform,
    relative,
  } as const;
  if (element.localName === 'linearGradient') {
    const [from, to]: [Point, Point] = [
      [length('x1') ?? 0, length('y1') ?? 0],
      [length('x2', '100%')!, length('y2') ?? 0],
    ];
    return distance(from, to) === 0 ? plain : { alpha: 1, paint: { kind: 'linear', ...base, from, to } };
  }
  const centre: Point = [length('cx', '50%')!, length('cy', '50%')!];
  const circles = {
    centre,
    radius: length('r', '50%')!,
    focus: [length('fx') ?? centre[0], length('fy') ?? centre[1]] as Point,
    focusRadius: Math.max(0, length('fr') ?? 0),
  };
  return circles.radius > 0 ? { alpha: 1, paint: { kind: 'radial', ...base, ...circles } } : plain;
}

const LINEAR_LIGHT_STEPS = 16;

/** Print formats blend in sRGB, so a blend in linear light is spelt out in steps. */
function inLinearLight(stops: GradientStop[]): GradientStop[] {
  const toLight = (channel: number): number =>
    channel <= 10 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4;
  const toChannel = (light: number): number =>
    Math.round(light <= 0.0031308 ? light * 3294.6 : 255 * (1.055 * light ** (1 / 2.4) - 0.055));
  return stops.flatMap((from, index) => {
    const to = stops[index + 1];
    if (!to) return from;
    return Array.from({ length: LINEAR_LIGHT_STEPS }, (_, step): GradientStop => {
      const mix = (a: number, b: number): number => a + ((b - a) * step) / LINEAR_LIGHT_STEPS;
      const rgb = from.colour.rgb.map((channel, at) =>
        toChannel(mix(toLight(channel), toLight(to.colour.rgb[at]!))),
      ) as unknown as Rgb;
      return {
        offset: mix(from.offset, to.offset),
        opacity: mix(from.opacity, to.opacity),
        colour: { kind: 'colour', rgb },
      };
    });
  });
}

function readPattern(element: SvgElement, outer: Context, reader: Reader): Painted | undefined {
  const chain = templatesOf(element, /^pattern$/, reader);
  const valueOf = inheritedAttributes(chain);
  const context = { ...outer, style: reader.styles.standing(element) };
  const relativeTile = valueOf('patternUnits') !== 'userSpaceOnUse';
  const length = (name: string, axis: Axis): number =>
    definedLength(valueOf(name), relativeTile, axis, context, reader) ?? 0;
  const tile = { x: length('x', 'x'), y: length('y', 'y'), width: length('width', 'x'), height: length('height', 'y') };
  const holder = chain.find(({ firstElementChild }) => firstElementChild);
  const transform = serverTransform(chain, 'patternTransform', context, reader);
  if (!holder || !(tile.width > 0 && tile.height > 0) || !invert(transform).every(Number.isFinite)) return undefined;
  const children = reader.content(holder, context);
  const paint = { kind: 'pattern', tile, transform, children, relativeTile } as const;
  const box = chain.map(viewBoxOf).find(Boolean);
  if (!box)
    return { alpha: 1, paint: { ...paint, relativeContent: valueOf('patternContentUnits') === 'objectBoundingBox' } };
  const aspect = valueOf('preserveAspectRatio') ?? '';
  if (relativeTile) return { alpha: 1, paint: { ...paint, relativeView: { box, aspect } } };
  return {
    alpha: 1,
    paint: {
      ...paint,
      children: [{ kind: 'group', transform: fitBox(box, { ...tile, x: 0, y: 0 }, aspect), children }],
    },
  };
}
