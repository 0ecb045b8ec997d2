// resvg draws each translucent, clipped, masked or filtered group on a layer of its own, whether that can be seen or
// not, and it panics or cuts the picture when a layer reaches about twice the canvas's size away. A panel is a small
// window on a large design, so what lies outside the window is taken out here, and larger layers are cut down to it.
import type { Size } from '../../codecs/pixels.js';
import { geometryBox, inkBox, inkBoxOf, reachOf } from '../drawing/bounds.js';
import { clippedTo } from '../drawing/clips.js';
import type { Clip, DrawingNode, Group, Picture, PictureNode } from '../drawing/drawing.js';
import type { Filter, FilterStep } from '../drawing/filter.js';
import { mapContent, mapList, matrixOf, nodesOfKind } from '../drawing/walk.js';
import { type Box, encloses, grow, intersection, overlaps } from '../geometry/box.js';
import { IDENTITY, invert, type Matrix, multiply, scaleOf, transformBox, translation } from '../geometry/matrix.js';
import { boxPath, transformPath } from '../geometry/path.js';
import { flattenPath, holdsBox, type Polyline } from '../geometry/polylines.js';
import { stretchesOf } from '../text/set-lettering.js';
import { reductionFor } from './decode-picture.js';

/** How far a layer may reach past the canvas, as a share of its size. A blur or shadow draws on no more than this. */
const LAYER_REACH = 0.4;
/** A layer is as large as its filter's region, so a filter that does nothing limits it. */
const IDLE_STEPS: FilterStep[] = [{ name: 'feOffset', settings: {}, inSrgb: true }];
/** resvg decodes a picture whole, so of a larger one it gets only the part that shows. */
const LARGE_PICTURE_PIXELS = 4_000_000;
const EVERYWHERE: Box = { x: -1e15, y: -1e15, width: 2e15, height: 2e15 };

/** Makes something that resvg is given as a picture, and puts it into a group that was left empty for it. */
export type PendingPicture = { into: Group } & (
  { node: PictureNode; reduction: number; part: Box } | { group: Group; region: Box; scale: number }
);

const isLayer = ({ filters, clip, mask, opacity, blend, isolated }: Group): boolean =>
  !!(filters ?? clip ?? mask ?? blend) || !!isolated || opacity !== undefined;

/** All boxes and matrices lead to the canvas's pixels. */
export class Cropper {
  readonly pending: PendingPicture[] = [];
  readonly #limit: Box;
  readonly #outlines = new Map<Clip, Polyline[]>();
  readonly #tiles = new Map<DrawingNode[], Map<number, DrawingNode[]>>();

  constructor({ width, height }: Size) {
    const [across, down] = [width * LAYER_REACH, height * LAYER_REACH];
    this.#limit = { x: -across, y: -down, width: width + 2 * across, height: height + 2 * down };
  }

  crop(nodes: DrawingNode[], outer: Matrix, window: Box): DrawingNode[] {
    const visible = mapList(nodes, (node) => {
      const box = node.kind === 'omission' ? undefined : inkBox(node, outer);
      return box && overlaps(box, window) ? node : undefined;
    });
    return mapList(joinClipped(visible), (node) => {
      const matrix = matrixOf(node, outer);
      if (node.kind === 'group') return this.#group(node, matrix, window, inkBox(node, outer)!);
      if (node.kind === 'picture') return this.#picture(node, matrix, window);
      return mapContent(node, (tile, _, inner) => this.#tile(tile, scaleOf(multiply(matrix, inner))));
    });
  }

  #tile(nodes: DrawingNode[], scale: number): DrawingNode[] {
    const byScale = this.#tiles.get(nodes) ?? this.#tiles.set(nodes, new Map()).get(nodes)!;
    const rounded = 2 ** Math.ceil(Math.log2(scale));
    return (
      byScale.get(rounded) ??
      byScale.set(rounded, this.crop(nodes, [rounded, 0, 0, rounded, 0, 0], EVERYWHERE)).get(rounded)!
    );
  }

  #picture(node: PictureNode, matrix: Matrix, window: Box): DrawingNode | undefined {
    const { width, height }: Picture = node.picture;
    const reduction = reductionFor(scaleOf(matrix));
    if (reduction === 1 && width * height <= LARGE_PICTURE_PIXELS) return node;
    const part = intersection(grow(transformBox(invert(matrix), window), 3 * reduction), { x: 0, y: 0, width, height });
    const into: Group = { kind: 'group', transform: node.transform, children: [] };
    if (part) this.pending.push({ into, node, reduction, part });
    return part && into;
  }

  #group(group: Group, matrix: Matrix, outerWindow: Box, ink: Box): DrawingNode | undefined {
    const isInTile = outerWindow === EVERYWHERE;
    const [a, b, c, d] = matrix;
    // resvg runs a filter along the canvas's axes, whichever way its group is turned.
    if (group.filters && !(a > 0 && d > 0 && Math.abs(b) + Math.abs(c) < 1e-6 * a)) {
      const { filters, children, ...rest } = group;
      const upright: Group = { kind: 'group', filters, children };
      const region = intersection(inkBox(upright)!, transformBox(invert(matrix), outerWindow));
      const into: Group = { kind: 'group', children: [] };
      if (region) this.pending.push({ into, group: upright, region, scale: scaleOf(matrix) });
      return region && { ...rest, children: [into] };
    }
    const widened = withRoomForBlur(group);
    if (widened) return this.#group(widened, matrix, outerWindow, ink);
    const window = group.filters && !isInTile ? this.#limit : outerWindow;
    const own = transformBox(invert(matrix), window);
    let cropped = mapContent(group, (nodes, role) =>
      role === 'clip'
        ? nodes
        : role === 'image'
          ? this.#tile(nodes, scaleOf(matrix))
          : this.crop(nodes, matrix, window),
    ) as Group;
    if (cropped.children.length === 0 && !group.filters) return undefined;
    if (group.clip && !group.filters) cropped = this.#withoutClip(cropped, group.children, own);
    const content = group.filters ? ink : (inkBoxOf(group.children, matrix) ?? ink);
    const isVast =
      !encloses(this.#limit, content) ||
      group.filters?.some(({ region }) => region && !encloses(this.#limit, transformBox(matrix, region)));
    if (!isInTile && isLayer(cropped) && isVast) {
      const whole = cropped.filters ?? [{ steps: IDLE_STEPS, region: own }];
      const filters = whole.map(({ steps, region }) => ({ steps, region: intersection(region ?? own, own) }));
      if (!filters.every(({ region }) => region?.width && region.height)) return undefined;
      cropped = { ...cropped, filters };
    }
    return cropped.filters ? { ...cropped, filters: cropped.filters.map(withImagesFromCorner) } : cropped;
  }

  /** A clip costs a layer, and converters put one on every shape. Most cut nothing, or only give a gradient its shape. */
  #withoutClip(group: Group, content: DrawingNode[], window: Box): Group {
    const clip = group.clip!;
    const [opening, ...others] = clip.children;
    if (opening?.kind !== 'shape' || others.length > 0 || clip.clip) return group;
    const toGroup = matrixOf(opening, clip.transform ?? IDENTITY);
    const bounds = geometryBox(opening, clip.transform)!;
    const lines =
      this.#outlines.get(clip) ??
      this.#outlines.set(clip, flattenPath(opening.path, toGroup, (bounds.width + bounds.height) / 1e4)).get(clip)!;
    const shown = intersection(inkBoxOf(content) ?? window, window);
    const blendsInside = (): boolean =>
      group.children.some((child) => child.kind === 'group') &&
      nodesOfKind(content, 'group').some(({ blend }) => blend);
    if (shown && holdsBox(lines, shown, opening.fill?.rule) && !blendsInside()) return { ...group, clip: undefined };
    const [only] = group.children;
    const isFill =
      group.children.length === 1 && only?.kind === 'shape' && only.fill && !only.stroke && only.path.verbs.length <= 7;
    if (!isFill || !holdsBox(flattenPath(only.path, only.transform ?? IDENTITY, Infinity), bounds, only.fill!.rule))
      return group;
    const path = transformPath(opening.path, multiply(invert(only.transform ?? IDENTITY), toGroup));
    return {
      ...group,
      clip: undefined,
      children: [{ ...only, path, fill: { ...only.fill!, rule: opening.fill?.rule ?? 'nonzero' } }],
    };
  }
}

/** resvg blurs in several passes and cuts each off at the region, which thins whatever lies at its edge. */
function withRoomForBlur(group: Group): Group | undefined {
  const { filters = [], children, ...rest } = group;
  const last = filters.at(-1);
  const [blur, ...others] = last?.steps ?? [];
  if (!last?.region || blur?.name !== 'feGaussianBlur' || blur.region || others.length > 0) return undefined;
  const input: DrawingNode[] =
    filters.length > 1 ? [{ kind: 'group', filters: filters.slice(0, -1), children }] : children;
  const reach = reachOf(last);
  const ink = inkBoxOf(input);
  if (!ink || !(reach > 0) || encloses(last.region, grow(ink, reach / 3))) return undefined;
  const region = boxPath(last.region);
  const blurred: Group = {
    kind: 'group',
    filters: [{ steps: last.steps, region: grow(last.region, reach) }],
    children: [clippedTo(region, input)],
  };
  return { ...rest, children: [clippedTo(region, [blurred])] };
}

/** resvg draws an `feImage` from the corner of the filter's region, and not from that of its own. */
function withImagesFromCorner({ steps, region }: Filter): Filter {
  const moved = steps.map((step): FilterStep => {
    if (!step.children || !region) return step;
    const transform = translation((step.region?.x ?? region.x) - region.x, (step.region?.y ?? region.y) - region.y);
    return { ...step, children: [{ kind: 'group', transform, children: step.children }] };
  });
  return { steps: moved, region };
}

/** Neighbours with the same clip, and no other effect, share one layer. */
function joinClipped(nodes: DrawingNode[]): DrawingNode[] {
  const keyOf = (node: DrawingNode): unknown =>
    node.kind === 'group' &&
    node.clip &&
    !node.transform &&
    !isLayer({ ...node, clip: undefined }) &&
    !node.children.some((child) => child.kind === 'group' && child.blend)
      ? node.clip
      : node;
  if (!nodes.some((node) => keyOf(node) !== node)) return nodes;
  return stretchesOf(nodes, keyOf).flatMap((alike) =>
    alike.length === 1 || keyOf(alike[0]!) === alike[0]
      ? alike
      : { ...(alike[0] as Group), children: alike.flatMap((each) => (each as Group).children) },
  );
}
