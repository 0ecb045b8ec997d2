import type { Box } from '../../geometry/box.js';
import type { Cascade } from '../css/cascade.js';
import { attribute, names, SHAPES, type SvgElement } from '../document/dom.js';
import { Figure } from './figure.js';
import { fitBox, IDENTITY, type Matrix, multiply, parseTransform, translation } from '../../geometry/matrix.js';
import { hrefTarget, type IdIndex, urlTarget } from '../document/references.js';
import { frameOf, viewBoxOf } from './shapes.js';
import { computeStyle, type Style } from '../css/style.js';
import type { MeasureText } from './text-runs.js';

/** A drawing, with what it takes to work out where things are. Its references must have passed `checkExpansion`. */
export interface Scene {
  ids: IdIndex;
  cascade?: Cascade;
  /** How far straight pieces may stray from a curve. */
  tolerance: number;
  measure?: MeasureText;
  /** Whether to list what `display` hides too. */
  withHidden?: boolean;
  /** Lists only the shapes, texts and pictures that this accepts, and spends no time on the others. */
  only?: (element: SvgElement) => boolean;
}

/** A clip path, mask, filter or inner viewport, in the coordinates of the element that it is on. */
export interface Effect {
  definition: SvgElement;
  on: SvgElement;
  /** What an inner viewport cuts its content to. */
  frame?: Box;
  matrix: Matrix;
}

/** What an element takes from those around it. */
export interface Setting {
  matrix: Matrix;
  viewport: Box;
  style: Style;
  effects: Effect[];
  /** The outermost `<use>` that this is drawn through. */
  use?: SvgElement;
  /** Set under CSS transforms that only a renderer can resolve. */
  unplaced?: boolean;
}

const GROUPS = names('g a switch');
const LEAVES = new Set([...SHAPES, 'text', 'image', 'foreignObject', 'flowRoot']);

export function rootSetting(root: SvgElement, viewport: Box, scene: Scene, matrix = IDENTITY): Setting {
  return { matrix, viewport, style: computeStyle(root, {}, scene.cascade), effects: [] };
}

/** The child that a `<switch>` draws. */
export function chosenChild(element: SvgElement): SvgElement | undefined {
  const drawable = (name: string): boolean => LEAVES.has(name) || GROUPS.has(name) || name === 'use' || name === 'svg';
  return element.children.find(
    (child) =>
      drawable(child.localName) &&
      !child.hasAttribute('requiredExtensions') &&
      /\ben\b/.test(attribute(child, 'systemLanguage') ?? 'en'),
  );
}

/** All that the children of `parent` draw, in painting order, with clones followed. */
export function figuresIn(parent: SvgElement, setting: Setting, scene: Scene): Figure[] {
  const figures: Figure[] = [];
  const visitChildren = (element: SvgElement, inner: Setting): void => {
    for (let child = element.firstElementChild; child; child = child.nextElementSibling) visit(child, inner);
  };
  const visit = (element: SvgElement, outer: Setting, user?: SvgElement): void => {
    const { localName: name } = element;
    const isViewport = name === 'svg' || (name === 'symbol' && user);
    if (!(LEAVES.has(name) || GROUPS.has(name) || isViewport || name === 'use')) return;
    if (LEAVES.has(name) && scene.only?.(element) === false) return;
    const inner = enter(element, outer, scene);
    if (inner.style.display === 'none' && !scene.withHidden) return;
    if (LEAVES.has(name)) figures.push(new Figure(element, inner, scene));
    else if (isViewport) visitChildren(element, enterViewport(element, inner, user));
    else if (name === 'use') {
      const { x, y } = frameOf(element, inner.viewport);
      const matrix = multiply(inner.matrix, translation(x, y));
      const effects = inner.effects.map((effect) => (effect.on === element ? { ...effect, matrix } : effect));
      const target = hrefTarget(element, scene.ids);
      if (target) visit(target, { ...inner, matrix, effects, use: inner.use ?? element }, element);
    } else if (name === 'switch') {
      const child = chosenChild(element);
      if (child) visit(child, inner);
    } else visitChildren(element, inner);
  };
  visitChildren(parent, setting);
  return figures;
}

function enter(element: SvgElement, outer: Setting, { cascade, ids }: Scene): Setting {
  const style = computeStyle(element, outer.style, cascade);
  const transform = style.transform ?? attribute(element, 'transform');
  const matrix = transform ? multiply(outer.matrix, parseTransform(transform)) : outer.matrix;
  const unplaced = outer.unplaced || (!!transform && (!!style['transform-origin'] || /%|3d|var|m\b/.test(transform)));
  let { effects } = outer;
  for (const property of ['clip-path', 'mask', 'filter']) {
    const definition = urlTarget(style[property], ids);
    if (definition) effects = [...effects, { definition, on: element, matrix }];
  }
  return { ...outer, style, matrix, effects, unplaced };
}

function enterViewport(element: SvgElement, outer: Setting, user?: SvgElement): Setting {
  const own = frameOf(element, outer.viewport, outer.viewport);
  const { width, height } = user ? frameOf(user, outer.viewport, own) : own;
  const viewport = viewBoxOf(element) ?? { x: 0, y: 0, width, height };
  const fit = fitBox(viewport, { ...own, width, height }, attribute(element, 'preserveAspectRatio'));
  const isCut = !/^(visible|auto)$/.test(outer.style.overflow ?? '');
  const frames = isCut
    ? [{ definition: element, on: element, matrix: outer.matrix, frame: { ...own, width, height } }]
    : [];
  return { ...outer, viewport, matrix: multiply(outer.matrix, fit), effects: [...outer.effects, ...frames] };
}
