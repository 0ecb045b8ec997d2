import { type Box, boxAroundAll } from '../../geometry/box.js';
import { fitBox, invert, transformBox } from '../../geometry/matrix.js';
import { cascadeOf, matchStyleSheets } from '../css/cascade.js';
import { MM_PER_PX, splitLength, toUserUnits } from '../css/length.js';
import { declaredStyle, setStyle } from '../css/style.js';
import { attribute, attributesOf, descendants, type SvgElement } from '../document/dom.js';
import { checkExpansion, indexIds } from '../document/references.js';
import { tidy } from '../document/serialize.js';
import { figuresIn, rootSetting, type Scene } from './scene.js';
import { viewBoxOf } from './shapes.js';

export interface Page {
  /** What is visible, in user units. */
  page: Box;
  /** What percentages refer to. It differs from `page` where the root's size has other proportions than its view box. */
  viewport: Box;
  /** CSS pixels a user unit, across and down. */
  pixelsPerUnit: [number, number];
  /** A drawing that states no size counts as 96 units an inch. */
  mmPerUnit: number;
}

export interface OpenSvg extends Page {
  root: SvgElement;
  scene: Scene;
}

/** What a browser gives a picture that states no size. */
export const DEFAULT_VIEWPORT = { x: 0, y: 0, width: 300, height: 150 };

export function openSvg(root: SvgElement): OpenSvg {
  const ids = indexIds(root);
  checkExpansion(root, ids);
  const cascade = cascadeOf(matchStyleSheets(root));
  const page = pageOf(root, () => {
    const scene = { ids, cascade, tolerance: 0.1 };
    return boxAroundAll(figuresIn(root, rootSetting(root, DEFAULT_VIEWPORT, scene), scene).map(({ inkBox }) => inkBox));
  });
  return { ...page, root, scene: { ids, cascade, tolerance: Math.max(page.page.width, page.page.height) / 20_000 } };
}

function statedSize(root: SvgElement, name: 'width' | 'height'): string | undefined {
  return [declaredStyle(root)[name], attribute(root, name)].find((text) => (toUserUnits(text) ?? 0) > 0);
}

/** `contentBox` is asked only of a file that states neither a size nor a view box. */
export function pageOf(root: SvgElement, contentBox: () => Box | undefined): Page {
  const [width, height] = [toUserUnits(statedSize(root, 'width')), toUserUnits(statedSize(root, 'height'))];
  const viewport = viewBoxOf(root);
  if (!viewport) {
    const content = width && height ? DEFAULT_VIEWPORT : extentOf(contentBox() ?? DEFAULT_VIEWPORT);
    const page = { x: 0, y: 0, width: width ?? content.width, height: height ?? content.height };
    return { page, viewport: page, pixelsPerUnit: [1, 1], mmPerUnit: MM_PER_PX };
  }
  const scale = width ? width / viewport.width : height ? height / viewport.height : 1;
  const frame = { x: 0, y: 0, width: width ?? viewport.width * scale, height: height ?? viewport.height * scale };
  const fit = fitBox(viewport, frame, attribute(root, 'preserveAspectRatio'));
  const page = transformBox(invert(fit), frame);
  const mmPerUnit = tidy(Math.sqrt(fit[0] * fit[3]) * MM_PER_PX);
  const tidied = {
    x: tidy(page.x + 1) - 1,
    y: tidy(page.y + 1) - 1,
    width: tidy(page.width),
    height: tidy(page.height),
  };
  return { page: tidied, viewport, pixelsPerUnit: [fit[0], fit[3]], mmPerUnit };
}

function extentOf(box: Box): { width: number; height: number } {
  return { width: Math.max(1, Math.ceil(box.x + box.width)), height: Math.max(1, Math.ceil(box.y + box.height)) };
}

export function viewBoxText({ x, y, width, height }: Box): string {
  return [x, y, width, height].map(tidy).join(' ');
}

/** Shows `box` in place of the page, at the same scale and in the same unit. */
export function resizePage({ root, pixelsPerUnit }: OpenSvg, box: Box): void {
  const isSized = !viewBoxOf(root) || statedSize(root, 'width') || statedSize(root, 'height');
  for (const [axis, name] of (['width', 'height'] as const).entries()) {
    const unit = splitLength(statedSize(root, name) ?? statedSize(root, axis ? 'width' : 'height'))?.unit ?? '';
    const amount = (box[name] * (pixelsPerUnit[axis] ?? 1)) / (toUserUnits(`1${unit}`) ?? 1);
    if (isSized) root.setAttribute(name, `${tidy(amount)}${unit}`);
  }
  const style = declaredStyle(root);
  if (style.width ?? style.height) setStyle(root, { ...style, width: undefined, height: undefined });
  root.setAttribute('viewBox', viewBoxText(box));
}

const LENGTH_NAME = /^([cdfr]?[xy][12]?|f?r|width|height|textLength|stroke-(width|dash\w+)|transform-origin)$/;
const LENGTH_PROPERTY = /(stroke-(width|dash\w+)|transform(-origin)?|\b[cr]?[xy]|\br|\bwidth|height)\s*:[^;}%]*%/;
/** The attribute that puts each kind of definition in user space, and the lengths that are percentages unless given. */
const REGIONS = new Map([
  ['linearGradient', { units: 'gradientUnits', implied: ['x2'] }],
  ['radialGradient', { units: 'gradientUnits', implied: ['cx', 'cy', 'r'] }],
  ['pattern', { units: 'patternUnits', implied: [] }],
  ['mask', { units: 'maskUnits', implied: ['x', 'y', 'width', 'height'] }],
  ['filter', { units: 'filterUnits', implied: ['x', 'y', 'width', 'height'] }],
]);

/** Whether anything is measured against the page, and so would move or stretch with it. It errs towards yes. */
export function dependsOnViewport(root: SvgElement): boolean {
  return descendants(root).some((element) => {
    const { localName: name } = element;
    if (name === 'style') return LENGTH_PROPERTY.test(element.textContent);
    if (element === root) return /%/.test(attribute(root, 'stroke-width') ?? '');
    const region = REGIONS.get(name);
    const inherits = element.hasAttribute('href') || element.hasAttribute('xlink:href');
    const units = region && attribute(element, region.units);
    if (region && units !== 'userSpaceOnUse' && (units || !inherits)) return false;
    const isViewport = name === 'svg' || (name === 'symbol' && element.hasAttribute('viewBox'));
    const implied = isViewport ? ['width', 'height'] : units ? (region?.implied ?? []) : [];
    return (
      implied.some((length) => !element.hasAttribute(length)) ||
      attributesOf(element).some(([key, value]) =>
        key === 'style' ? LENGTH_PROPERTY.test(value) : LENGTH_NAME.test(key) && value.includes('%'),
      )
    );
  });
}

/** The attributes of an inner `<svg>` that keeps coordinates as they are, and percentages to `viewport`. */
export function viewportAttributes(viewport: Box): Record<string, string | number> {
  return { ...viewport, viewBox: viewBoxText(viewport), overflow: 'visible' };
}
