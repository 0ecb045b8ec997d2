// What a shape, a text or a picture draws, before its transform and effects.
import type { Size } from '../../../codecs/pixels.js';
import { clippedTo } from '../../drawing/clips.js';
import type { DrawingNode, Shape } from '../../drawing/drawing.js';
import { resolvePaints } from '../../drawing/resolve.js';
import { mapPaints, matrixOf } from '../../drawing/walk.js';
import type { Box } from '../../geometry/box.js';
import { fitBox, IDENTITY, invert, multiply, scaleOf } from '../../geometry/matrix.js';
import { boxPath, pathBox, transformPath } from '../../geometry/path.js';
import { flattenPath, lengthOf } from '../../geometry/polylines.js';
import { readLettering } from '../../text/read-lettering.js';
import { GUESSED_SIZE } from '../css/styles.js';
import { addressIn, wordsIn } from '../css/values.js';
import { attribute, descendants, names, SHAPES } from '../document/dom.js';
import { type Context, isChosen, type Reader } from './context.js';
import { readEffects } from './read-effects.js';
import { readTextShadow } from './read-filter.js';
import { readMarkers } from './read-markers.js';
import { paintOrderOf, readPainting } from './read-paint.js';
import { geometryLength, readOutline } from './read-shape.js';
import { readTransform } from './read-transform.js';

export function readShapeNodes(context: Context, reader: Reader): DrawingNode[] {
  const { style, element } = context;
  const path = readOutline(context, reader);
  if (!path || (context.inClip && (!isVisible(context) || element.localName === 'line'))) return [];
  // A hidden shape still counts in the bounding box of its group.
  if (!isVisible(context)) return [{ kind: 'shape', path }];
  const box = hasServer(context) ? pathBox(path) : undefined;
  const shape = resolvePaints<Shape>({ kind: 'shape', path, ...readPainting(context, reader) }, box);
  // A straight line has no box for a gradient to span, and takes the colour that follows the address.
  const fallback =
    box && !shape.stroke
      ? wordsIn(style.stroke ?? '')
          .slice(1)
          .join(' ')
      : '';
  if (fallback && !(box!.width && box!.height))
    shape.stroke = readPainting({ ...context, style: { ...style, stroke: fallback } }, reader).stroke;
  const statedLength = shape.stroke?.dashes ? Number(attribute(element, 'pathLength')) : 0;
  if (shape.stroke?.dashes && statedLength > 0) {
    const { width = 0, height = 0 } = pathBox(path) ?? {};
    const scale = lengthOf(flattenPath(path, IDENTITY, (width + height) / 1e5)) / statedLength;
    shape.stroke = {
      ...shape.stroke,
      dashes: shape.stroke.dashes.map((dash) => dash * scale),
      dashOffset: (shape.stroke.dashOffset ?? 0) * scale,
    };
  }
  const markers = readMarkers(path, context, reader);
  const isUnscaled = style['vector-effect'] === 'non-scaling-stroke' && shape.stroke;
  const order = paintOrderOf(context);
  if (!isUnscaled && (markers.length === 0 || order[2] === 'markers')) return [shape, ...markers];
  const stroke = { ...shape, fill: undefined };
  const parts: Record<string, DrawingNode[]> = {
    fill: [{ ...shape, stroke: undefined }],
    stroke: [isUnscaled ? unscaled(stroke, context, reader) : stroke],
    markers,
  };
  return order.flatMap((part) => parts[part]!);
}

const isVisible = ({ style }: Context): boolean => (style.visibility ?? 'visible') === 'visible';
const hasServer = ({ style }: Context): boolean => /url\(/i.test(`${style.fill}${style.stroke}`);

/** A stroke whose width is in the file's CSS pixels, whatever transforms it is under. */
function unscaled(shape: Shape, { toScreen }: Context, reader: Reader): Shape {
  reader.dependsOnPlace();
  const repainted = mapPaints(shape, (paint) =>
    paint.kind === 'colour' ? paint : { ...paint, transform: multiply(toScreen, paint.transform) },
  );
  return { ...repainted, path: transformPath(shape.path, toScreen), transform: invert(toScreen) };
}

export function readTextNodes(context: Context, reader: Reader): DrawingNode[] {
  const shadow = context.style['text-shadow'];
  const lettering = readLettering(context.element, {
    style: context.style,
    styleOf(element, parent) {
      const style = reader.styles.of(element, parent);
      if (style['text-shadow'] !== shadow) reader.omit('declaration', `text-shadow: ${style['text-shadow']}`);
      return style.display === 'none' || !isChosen(element) ? undefined : style;
    },
    length: (text, style, axis) => reader.length(text, { ...context, style }, axis),
    painting(style) {
      const unusual = ['text-decoration-style', 'text-decoration'].find((name) =>
        /wavy|double|dotted|dashed/.test(style[name] ?? ''),
      );
      if (unusual) reader.omit('declaration', `${unusual}: ${style[unusual]}`);
      if (style[GUESSED_SIZE]) reader.omit('declaration', `font-size: ${style[GUESSED_SIZE]}`);
      const painting = readPainting({ ...context, style }, reader);
      const { fill, stroke } = painting;
      const isUnscaled = stroke && (style['vector-effect'] ?? context.style['vector-effect']) === 'non-scaling-stroke';
      if (isUnscaled) reader.dependsOnPlace();
      // Glyphs overlap, and are always smoothed.
      return {
        ...painting,
        crisp: undefined,
        fill: fill && { ...fill, rule: 'nonzero' },
        stroke: isUnscaled ? { ...stroke, width: stroke.width / scaleOf(context.toScreen) } : stroke,
      };
    },
    effects: (style) => readEffects({ ...context, style }, reader),
    element: (address) => reader.target(addressIn(address) ?? address?.trim(), context.element),
    outline(element) {
      const own = { ...context, element, style: reader.styles.standing(element) };
      const path = SHAPES.has(element.localName) ? readOutline(own, reader) : undefined;
      return path && transformPath(path, readTransform(own, reader) ?? IDENTITY);
    },
    omit: (reason, name) => reader.omit(reason, name),
  });
  if (!lettering?.runs.some(({ text }) => text.trim())) return [];
  const filter = shadow && !context.inClip ? readTextShadow(context, reader) : undefined;
  return [filter ? { kind: 'group', filters: [filter], children: [lettering] } : lettering];
}

/** The box in `x`, `y`, `width` and `height`. A side that is missing follows from `own`. */
export function frameFor(context: Context, reader: Reader, own: Size = { width: 0, height: 0 }): Box {
  const [x = 0, y = 0, width, height] = ['x', 'y', 'width', 'height'].map((name) =>
    geometryLength(name, context, reader),
  );
  const ratio = own.width / own.height || 0;
  return {
    x,
    y,
    width: width ?? (height === undefined ? own.width : height * ratio),
    height: height ?? (width === undefined || !ratio ? own.height : width / ratio),
  };
}

export function readImageNodes(context: Context, reader: Reader): DrawingNode[] {
  const { element, style } = context;
  const embedded = reader.embedded.get(element);
  if (!embedded || !isVisible(context)) return [];
  if (!('children' in embedded)) {
    const box = frameFor(context, reader);
    return [{ ...embedded, box: box.width > 0 && box.height > 0 ? box : undefined }];
  }
  const frame = frameFor(context, reader, embedded.box);
  if (!(frame.width > 0 && frame.height > 0)) return [];
  const aspect = attribute(element, 'preserveAspectRatio') ?? '';
  const fit = fitBox(embedded.box, frame, aspect);
  const pixelated = /^(pixelated|crisp-edges|optimizespeed)$/.test(style['image-rendering'] ?? '');
  const fitted = embedded.children.map((node): DrawingNode => ({
    ...node,
    transform: matrixOf(node, fit),
    ...(node.kind === 'picture' && { pixelated }),
  }));
  const shown =
    embedded.isSvg || aspect.includes('slice')
      ? [{ ...clippedTo(boxPath(frame), fitted), isolated: embedded.isSvg }]
      : fitted;
  // Effects are measured against the frame, also where the picture does not fill it.
  return style.filter || style['mask-image'] || style['clip-path']
    ? [{ kind: 'group', frame, children: shown }]
    : shown;
}

const MEDIA = names('img iframe video canvas object embed svg');

export function readHtmlNodes(context: Context, reader: Reader): DrawingNode[] {
  const { element } = context;
  const shows =
    element.textContent.trim() ||
    descendants(element).some(
      (inner) =>
        MEDIA.has(inner.localName.replace(/.*:/, '')) || /background|border/.test(attribute(inner, 'style') ?? ''),
    );
  return shows ? [{ kind: 'omission', reason: 'html', name: element.localName, box: frameFor(context, reader) }] : [];
}
