import { boundingBox } from '../../drawing/bounds.js';
import type { DrawingNode, Group } from '../../drawing/drawing.js';
import { type Box, boxAroundAll, grow } from '../../geometry/box.js';
import { IDENTITY, type Matrix, multiply, parseTransform, transformBox } from '../../geometry/matrix.js';
import { numbersIn, splitLength, toUserUnits } from '../css/length.js';
import { about, asTransform, cssTransform, type Measure, readOrigin } from '../css/transforms.js';
import { wordsIn } from '../css/values.js';
import { attribute } from '../document/dom.js';
import type { Context, Reader } from './context.js';

const STEP_ARGUMENTS: Readonly<Record<string, number[]>> = {
  matrix: [6],
  translate: [1, 2],
  scale: [1, 2],
  rotate: [1, 3],
  skewX: [1],
  skewY: [1],
};

/** A list with any fault in it counts for nothing. */
export function transformAttribute(text: string | undefined): Matrix | undefined {
  if (!text?.trim()) return undefined;
  const rest = text.replace(
    /(matrix|translate|scale|rotate|skew[XY])\s*\(([-+\d\s,.eE]*)\)/g,
    (step, name: string, values: string) => (STEP_ARGUMENTS[name]!.includes(numbersIn(values).length) ? '' : step),
  );
  return /^[\s,]*$/.test(rest) ? parseTransform(text) : undefined;
}

export function measureAgainst(box: Box, context: Context, reader: Reader): Measure {
  return (text, axis) => reader.length(text, { ...context, viewport: box }, axis ? 'y' : 'x');
}

/** Whether an element's transform is measured against its own box, and so is known only once its content is. */
export function usesOwnBox({ style }: Context): boolean {
  return (style['transform-box'] ?? 'view-box') !== 'view-box';
}

/** The transform about its origin. `box` is what `transform-box` names, and by default the viewport. */
export function readTransform(context: Context, reader: Reader, box?: Box, name = 'transform'): Matrix | undefined {
  const { style, element, viewport } = context;
  const written = style.transform === undefined ? transformAttribute(attribute(element, name)) : undefined;
  if (!(style.transform ?? style.translate ?? style.rotate ?? style.scale ?? style['transform-origin'] ?? box))
    return written;
  const reference = box ?? { ...viewport, x: 0, y: 0 };
  const measure = measureAgainst(reference, context, reader);
  const own = ['translate', 'rotate', 'scale'].map((property) => asTransform(property, style[property] ?? 'none'));
  const css = cssTransform([...own, style.transform === 'none' ? '' : style.transform].join(' '), measure) ?? IDENTITY;
  const [x, y] = readOrigin(style['transform-origin'] ?? '0 0', measure) ?? [0, 0];
  return about([reference.x + x, reference.y + y], multiply(css, written ?? IDENTITY));
}

/** The same for lettering, whose box is not known yet. Only an origin in shares of it can wait for that. */
export function readPivot(context: Context, reader: Reader): Pick<Group, 'transform' | 'pivot'> {
  const { style } = context;
  const origin = style['transform-origin'] ?? '0 0';
  const hasLength = wordsIn(origin).some((word) => !word.endsWith('%') && !!splitLength(word)?.amount);
  if (hasLength || `${style.transform} ${style.translate}`.includes('%'))
    reader.omit('declaration', `transform-box: ${style['transform-box']}`);
  const transform = readTransform({ ...context, style: { ...style, 'transform-origin': undefined } }, reader);
  return { transform, pivot: transform && (hasLength ? [0, 0] : readOrigin(origin, (text) => toUserUnits(text, 1))) };
}

/** A box with the strokes of all that it holds, for `stroke-box` and the CSS boxes that stand for it. */
export function strokeBox(node: DrawingNode): Box | undefined {
  const inner = (child: DrawingNode): Box | undefined => {
    const box = strokeBox(child);
    return box && transformBox(child.transform ?? IDENTITY, box);
  };
  if (node.kind === 'group') return boxAroundAll(node.children.map(inner));
  const box = boundingBox(node);
  return box && node.kind === 'shape' && node.stroke ? grow(box, node.stroke.width / 2) : box;
}

export function referenceBox(name: string, content: Group, { viewport }: Context): Box | undefined {
  if (name === 'view-box') return { ...viewport, x: 0, y: 0 };
  return /^(fill|content|padding)-box$/.test(name) ? boundingBox(content) : strokeBox(content);
}
