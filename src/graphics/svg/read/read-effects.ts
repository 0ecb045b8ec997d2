// Clips, masks (CSS Masking 1), filters, opacity and blending.
import type { BlendMode, Clip, Effects, Group, Mask } from '../../drawing/drawing.js';
import { BLACK_FILL } from '../../drawing/paint.js';
import { hasLettering } from '../../drawing/walk.js';
import type { Box } from '../../geometry/box.js';
import { boxPath } from '../../geometry/path.js';
import { BLEND_MODES, BOXES, UNSUPPORTED } from '../css/properties.js';
import { addressIn, splitAt, wordsIn } from '../css/values.js';
import { attribute } from '../document/dom.js';
import { type Context, opacityIn, type Reader, referredTo, regionOf } from './context.js';
import { readCssGradient, readCssShape } from './css-shapes.js';
import { readFilters } from './read-filter.js';
import { measureAgainst, readTransform, referenceBox } from './read-transform.js';

/** Gives nothing where an element has none. `content` is what they are on, unless that is a part of a text. */
export function readEffects(context: Context, reader: Reader, content?: Group): Effects | undefined {
  const { style } = context;
  const effects: Effects = {};
  const clip = style['clip-path'] && readClip(context, reader, content);
  if (clip) effects.clip = clip;
  if (context.inClip) return clip ? effects : undefined;
  const filters = style.filter ? readFilters(context, reader) : [];
  if (filters.length > 0) effects.filters = filters;
  const mask = style['mask-image'] && readMask(context, reader, content);
  if (mask) effects.mask = mask;
  if (opacityIn(style.opacity) < 1) effects.opacity = opacityIn(style.opacity);
  const blend = style['mix-blend-mode'] ?? 'normal';
  if (BLEND_MODES.has(blend)) effects.blend = blend as BlendMode;
  else if (blend !== 'normal') reader.omit('declaration', `mix-blend-mode: ${blend}`);
  if (style.isolation === 'isolate') effects.isolated = true;
  for (const [name, idle] of UNSUPPORTED)
    if (style[name] && !idle.test(style[name])) reader.omit('declaration', `${name}: ${style[name]}`);
  return Object.keys(effects).length > 0 ? effects : undefined;
}

/** The box that a CSS shape or gradient is measured against. That of lettering is not known in time. */
function boxFor(name: string, context: Context, content: Group | undefined): Box | undefined {
  return content && (name === 'view-box' || !hasLettering(content.children))
    ? referenceBox(name, content, context)
    : undefined;
}

function readClip(context: Context, reader: Reader, content?: Group): Clip | undefined {
  const value = context.style['clip-path'] ?? 'none';
  if (value === 'none') return undefined;
  if (!/^url\(/i.test(value)) {
    const words = wordsIn(value);
    const box = boxFor(words.find((word) => BOXES.has(word)) ?? 'stroke-box', context, content);
    const clip =
      box &&
      readCssShape(
        words.find((word) => !BOXES.has(word)),
        box,
        measureAgainst(box, context, reader),
      );
    if (!clip) reader.omit('declaration', `clip-path: ${value}`);
    return clip;
  }
  const element = referredTo(value, context, reader);
  if (element?.localName !== 'clipPath') return undefined;
  return reader.once(element, context, () => {
    const own = { ...context, element, style: reader.styles.standing(element) };
    if (own.style.display === 'none') return undefined;
    const relative = attribute(element, 'clipPathUnits') === 'objectBoundingBox';
    return reader.shared({
      children: reader.content(element, own, true),
      relative,
      transform: readTransform(own, reader),
      clip: readClip(own, reader),
    });
  });
}

function readMask(context: Context, reader: Reader, content?: Group): Mask | undefined {
  const { style } = context;
  const layers = splitAt(style['mask-image']!, ',').filter((layer) => layer !== 'none');
  const [image] = layers;
  if (!image) return undefined;
  const mode = style['mask-mode'];
  const unsupported = (): undefined => void reader.omit('declaration', `mask-image: ${style['mask-image']}`);
  if (layers.length > 1 || addressIn(image)?.startsWith('data:')) return unsupported();
  if (!/^url\(/i.test(image)) {
    const isPlain = (style['mask-size'] ?? 'auto') === 'auto' && (style['mask-position'] ?? '0% 0%') === '0% 0%';
    const region = boxFor(style['mask-origin'] ?? 'stroke-box', context, content);
    const paint =
      isPlain && region && readCssGradient(image, region, measureAgainst(region, context, reader), style.color);
    if (!paint) return unsupported();
    return {
      type: mode === 'luminance' ? mode : 'alpha',
      region,
      children: [{ kind: 'shape', path: boxPath(region), fill: { ...BLACK_FILL, paint } }],
    };
  }
  const element = referredTo(image, context, reader);
  if (element?.localName !== 'mask') return undefined;
  const mask = reader.once(element, context, (): Mask => {
    const own = { ...context, element, style: reader.styles.standing(element) };
    const relativeRegion = attribute(element, 'maskUnits') !== 'userSpaceOnUse';
    const children = reader.content(element, own);
    const inLinearLight = own.style['color-interpolation'] === 'linearrgb' && own.style['mask-type'] !== 'alpha';
    if (inLinearLight) reader.omit('declaration', 'color-interpolation: linearRGB');
    return {
      type: own.style['mask-type'] === 'alpha' ? 'alpha' : 'luminance',
      region: regionOf((name) => attribute(element, name), relativeRegion, own, reader),
      relativeRegion,
      relativeContent: attribute(element, 'maskContentUnits') === 'objectBoundingBox',
      children,
    };
  });
  return mask && (mode === 'alpha' || mode === 'luminance') ? { ...mask, type: mode } : mask;
}
