import { boundingBox } from '../../../graphics/drawing/bounds.js';
import type { DrawingNode, Leaf } from '../../../graphics/drawing/drawing.js';
import type { Painting, Rgb } from '../../../graphics/drawing/paint.js';
import { leavesOf, type Placed } from '../../../graphics/drawing/walk.js';
import type { Box } from '../../../graphics/geometry/box.js';
import { type Matrix, scaleOf, transformBox } from '../../../graphics/geometry/matrix.js';
import { boxPath, type Path } from '../../../graphics/geometry/path.js';
import { boxOfLines, flattenPath, type Polyline } from '../../../graphics/geometry/polylines.js';
import { readColour } from '../../../graphics/svg/css/read-colour.js';
import { BLEED_COLOUR, SEAM_COLOUR } from '../../template/guides.js';

/** A fill or stroke that shows. Gradients, patterns and pictures have no colour. */
export interface Coat {
  kind: 'fill' | 'stroke';
  colour?: Rgb;
}

export function coatsOf(painting: Painting): Coat[] {
  const coats: Coat[] = [];
  for (const kind of ['fill', 'stroke'] as const) {
    const { paint, opacity = 0 } = painting[kind] ?? {};
    if (opacity > 0) coats.push({ kind, colour: paint?.kind === 'colour' ? paint.rgb : undefined });
  }
  return coats;
}

export const GUIDE_COLOURS: readonly Rgb[] = [SEAM_COLOUR, BLEED_COLOUR].map((text) => readColour(text)!.colour.rgb);

/** A trip through PDF rounds each channel. */
export function isSameColour(a: Rgb | undefined, b: Rgb | undefined): boolean {
  if (!a || !b) return a === b;
  return Math.abs(a[0] - b[0]) < 2 && Math.abs(a[1] - b[1]) < 2 && Math.abs(a[2] - b[2]) < 2;
}

/** A shape's outline, or the frame of anything else, in its own units. */
export function leafOutline(node: Leaf): Path {
  if (node.kind === 'shape') return node.path;
  const box = boundingBox(node);
  return box ? boxPath(box) : { verbs: '', points: [] };
}

/** One shape, text or picture where it is drawn. Its geometry is in the pattern's coordinates, and worked out on need. */
export class Figure {
  readonly node: Leaf;
  readonly matrix: Matrix;
  readonly groups: Placed['groups'];
  readonly coats: Coat[];
  readonly #tolerance: number;
  #lines?: Polyline[];
  #box?: Box;

  constructor({ node, matrix, groups }: Placed, tolerance: number) {
    [this.node, this.matrix, this.groups, this.#tolerance] = [node, matrix, groups, tolerance];
    if (node.kind === 'lettering') this.coats = node.runs.flatMap(({ span }) => coatsOf(span.paint));
    else if (node.kind !== 'shape') this.coats = [{ kind: 'fill' }];
    // A line has the default black fill, which does not show for want of an area.
    else this.coats = coatsOf(/C|LL/.test(node.path.verbs) ? node : { stroke: node.stroke });
  }

  get isMarker(): boolean {
    return this.groups.some(({ group }) => group.source?.element === 'marker');
  }

  get scale(): number {
    return scaleOf(this.matrix);
  }

  get stroke(): Coat | undefined {
    return this.node.kind === 'shape' ? this.coats.find(({ kind }) => kind === 'stroke') : undefined;
  }

  get strokeWidth(): number {
    return this.node.kind === 'shape' ? (this.node.stroke?.width ?? 0) * this.scale : 0;
  }

  get lines(): Polyline[] {
    return (this.#lines ??= this.flatten(leafOutline(this.node)));
  }

  get box(): Box | undefined {
    if (this.#box) return this.#box;
    const own = this.matrix[1] === 0 && this.matrix[2] === 0 ? boundingBox(this.node) : undefined;
    return (this.#box = own ? transformBox(this.matrix, own) : boxOfLines(this.lines));
  }

  flatten(path: Path): Polyline[] {
    return flattenPath(path, this.matrix, this.#tolerance);
  }
}

/** In painting order. They are only measured, not drawn, so straight pieces may stray `tolerance` from a curve. */
export function figuresOf(nodes: DrawingNode[], tolerance: number): Figure[] {
  return leavesOf(nodes).map((placed) => new Figure(placed, tolerance));
}
