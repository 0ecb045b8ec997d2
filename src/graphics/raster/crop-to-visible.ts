// resvg draws each translucent, clipped, masked or filtered group on a layer of its own, whether that can be seen or
// not, and it panics or cuts the picture when a layer reaches about twice the canvas's size away. A panel is a small
// window on a large design, so what lies outside the window is taken out here, and larger layers are cut down to it.
import { type Box, boxAround, encloses, grow, overlaps, type Point, union } from '../geometry/box.js';
import { IDENTITY, invert, type Matrix, multiply, parseTransform, transformBox } from '../geometry/matrix.js';
import { definitionsOf, type SimpleNode, referencesOf } from './simple-svg.js';

/** How far a layer may reach past the window, as a share of its size. A blur or shadow draws on no more than this. */
const LAYER_REACH = 0.4;
const LAYER_ATTRIBUTES = ['opacity', 'clip-path', 'mask', 'filter', 'style'];
const DEFAULT_MITER_LIMIT = 4;

/** A layer is as large as its filter's region, so a filter that does nothing limits it. */
const IDLE_FILTER: SimpleNode = {
  name: 'filter',
  attributes: {},
  children: [{ name: 'feOffset', attributes: { 'color-interpolation-filters': 'sRGB' }, children: [] }],
};

interface Scope {
  toRoot: Matrix;
  /** What can be seen, in the root's units. */
  window: Box;
  /** An effect above is measured against the group's bounds, so no shape may be taken out. */
  keepsShapes: boolean;
}

const isLayer = ({ attributes }: SimpleNode): boolean => LAYER_ATTRIBUTES.some((name) => name in attributes);
const hasLayer = (node: SimpleNode): boolean => isLayer(node) || node.children.some(hasLayer);

const boxOf = ({ attributes: { x = '0', y = '0', width = '0', height = '0' } }: SimpleNode): Box => ({
  x: +x,
  y: +y,
  width: +width,
  height: +height,
});

function pathBounds({ attributes }: SimpleNode): Box | undefined {
  const numbers = attributes.d!.match(/[-\d.]+/g) ?? [];
  const points: Point[] = [];
  for (let at = 0; at < numbers.length; at += 2) points.push([+numbers[at]!, +numbers[at + 1]!]);
  const box = boxAround(points);
  if (!box || attributes.stroke === 'none') return box;
  const miter = Math.max(2, +(attributes['stroke-miterlimit'] ?? DEFAULT_MITER_LIMIT));
  return grow(box, (+(attributes['stroke-width'] ?? 1) * miter) / 2);
}

/** A lone fill or stroke looks the same with the group's opacity as its own, and then needs no layer. */
function dissolveOpacity({ attributes, children: [only, ...others] }: SimpleNode): void {
  if (!attributes.opacity || attributes.filter || !only || others.length > 0) return;
  const [path, ...rest] = only.name === 'g' && !isLayer(only) ? only.children : [only];
  if (path?.name !== 'path' || rest.length > 0) return;
  const [paint, ...morePaints] = ['fill', 'stroke'].filter((name) => path.attributes[name] !== 'none');
  if (!paint || morePaints.length > 0) return;
  path.attributes[`${paint}-opacity`] = String(+attributes.opacity * +(path.attributes[`${paint}-opacity`] ?? 1));
  delete attributes.opacity;
}

function removeLayers(node: SimpleNode): void {
  for (const name of LAYER_ATTRIBUTES) delete node.attributes[name];
  node.children.forEach(removeLayers);
}

class Cropper {
  readonly #definitions: SimpleNode[];
  readonly #byReference: Map<string, SimpleNode>;
  readonly #cropBox: Box;
  readonly #bounds = new Map<SimpleNode, Box | undefined>();

  constructor(root: SimpleNode, { x, y, width, height }: Box) {
    this.#definitions = definitionsOf(root);
    this.#byReference = referencesOf(root);
    const [across, down] = [width * LAYER_REACH, height * LAYER_REACH];
    this.#cropBox = { x: x - across, y: y - down, width: width + 2 * across, height: height + 2 * down };
  }

  /** Whether `node` is to be kept. */
  crop(node: SimpleNode, outer: Scope): boolean {
    if (node.name === 'defs') return true;
    const toRoot = multiply(outer.toRoot, parseTransform(node.attributes.transform));
    const own = this.#boundsOf(node);
    const bounds = own && transformBox(toRoot, own);
    if (!bounds || !overlaps(bounds, outer.window)) {
      removeLayers(node);
      return outer.keepsShapes;
    }
    if (node.name !== 'g') return true;

    dissolveOpacity(node);
    const filters = this.#used(node, 'filter');
    const [mask] = this.#used(node, 'mask');
    const effects = [...filters, ...this.#used(node, 'clip-path'), ...(mask ? [mask] : [])];
    const scope = {
      toRoot,
      window: filters.length > 0 ? this.#cropBox : outer.window,
      keepsShapes:
        outer.keepsShapes || effects.some(({ attributes }) => Object.values(attributes).includes('objectBoundingBox')),
    };
    if (isLayer(node) && !encloses(this.#cropBox, bounds)) {
      const region = transformBox(invert(toRoot), scope.window);
      const limited = (filters.length > 0 ? filters : [IDLE_FILTER]).map((each) => this.#limited(each, region));
      node.attributes.filter = limited.join(' ');
    }
    if (mask && hasLayer(mask) && !mask.attributes.maskContentUnits) {
      const children = structuredClone(mask.children).filter((child) => this.crop(child, scope));
      node.attributes.mask = this.#define({ ...mask, children });
    }
    node.children = node.children.filter((child) => this.crop(child, scope));
    return true;
  }

  #used(node: SimpleNode, attribute: string): SimpleNode[] {
    const references = node.attributes[attribute]?.split(/ (?=url\()/) ?? [];
    return references.flatMap((reference) => this.#byReference.get(reference) ?? []);
  }

  #define(node: SimpleNode): string {
    const id = `cropped-${this.#definitions.length}`;
    this.#definitions.push({ ...node, attributes: { ...node.attributes, id } });
    return `url(#${id})`;
  }

  #limited(filter: SimpleNode, region: Box): string {
    const box = Object.fromEntries(Object.entries(region).map(([name, value]) => [name, String(value)]));
    return this.#define({ ...filter, attributes: { ...filter.attributes, ...box, filterUnits: 'userSpaceOnUse' } });
  }

  /** At least all that `node` paints, in the units inside its transform. */
  #boundsOf(node: SimpleNode): Box | undefined {
    if (node.name === 'path') return pathBounds(node);
    if (node.name !== 'g') return boxOf(node);
    if (!this.#bounds.has(node)) this.#bounds.set(node, this.#groupBounds(node));
    return this.#bounds.get(node);
  }

  #groupBounds(group: SimpleNode): Box | undefined {
    const unite = (sum: Box | undefined, box: Box | undefined): Box | undefined =>
      sum && box ? union(sum, box) : (sum ?? box);
    const content = group.children
      .map((child) => {
        const box = this.#boundsOf(child);
        return box && transformBox(parseTransform(child.attributes.transform), box);
      })
      .reduce(unite, undefined);
    const regions = this.#used(group, 'filter').map((filter) => {
      const region = boxOf(filter);
      if (filter.attributes.filterUnits === 'userSpaceOnUse') return region;
      return content && transformBox([content.width, 0, 0, content.height, content.x, content.y], region);
    });
    return regions.length > 0 ? regions.reduce(unite) : content;
  }
}

/** Leaves of a flat SVG what shows in `window`, which is in the root's user units. */
export function cropToVisible(root: SimpleNode, window: Box): void {
  const cropper = new Cropper(root, window);
  const scope: Scope = { toRoot: IDENTITY, window, keepsShapes: false };
  root.children = root.children.filter((child) => cropper.crop(child, scope));
}
