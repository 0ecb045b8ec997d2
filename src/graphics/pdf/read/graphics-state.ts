import type { BlendMode, Clip, DrawingNode, Group, Mask, Omission } from '../../drawing/drawing.js';
import { BLACK_FILL, type Fill, type Paint, type Painting, type Stroke } from '../../drawing/paint.js';
import { invert, type Matrix, multiply, scaleOf } from '../../geometry/matrix.js';
import { type ColourSpace, DEVICE_GREY } from './colour-spaces.js';
import type { PdfFont } from './pdf-font.js';

/** What fills or strokes. A gradient's or pattern's transform leads to the page. */
export interface Brush {
  space: ColourSpace;
  paint?: Paint;
  /** Why its paint is missing, or is not what the file has. */
  omission?: Omission;
  opacity: number;
  overprint?: boolean;
}

/** ISO 32000-1, sections 8.4 and 9.3. Its parts are replaced and never changed, so a shallow copy saves it. */
export interface GraphicsState {
  /** From user space to the drawing's units. */
  matrix: Matrix;
  /** In the drawing's units, from the outermost. */
  clips: readonly Clip[];
  fill: Brush;
  stroke: Brush;
  line: Omit<Stroke, 'paint' | 'opacity'>;
  blend?: BlendMode;
  mask?: Mask;
  text: {
    font?: PdfFont;
    size: number;
    spacing: number;
    wordSpacing: number;
    stretch: number;
    leading: number;
    rise: number;
    mode: number;
  };
}

/** In points: how wide the thinnest line prints. */
const HAIRLINE = 0.25;

export function initialState(matrix: Matrix): GraphicsState {
  const black = { space: DEVICE_GREY, paint: BLACK_FILL.paint, opacity: 1 };
  const text = { size: 0, spacing: 0, wordSpacing: 0, stretch: 1, leading: 0, rise: 0, mode: 0 };
  return {
    matrix,
    clips: [],
    fill: black,
    stroke: black,
    line: { width: 1, cap: 'butt', join: 'miter', miterLimit: 10 },
    text,
  };
}

/** How the state paints something whose own units lead to the page by `matrix`. */
export function paintingOf(
  state: GraphicsState,
  matrix: Matrix,
  rule: Fill['rule'] | undefined,
  isStroked: boolean,
): Painting {
  const coat = ({ paint, opacity, overprint }: Brush): Pick<Fill, 'paint' | 'opacity' | 'overprint'> | undefined =>
    paint && {
      paint: paint.kind === 'colour' ? paint : { ...paint, transform: multiply(invert(matrix), paint.transform) },
      opacity,
      overprint,
    };
  const [fill, stroke] = [rule && coat(state.fill), isStroked ? coat(state.stroke) : undefined];
  const scale = scaleOf(state.matrix) / scaleOf(matrix);
  const { line } = state;
  return {
    fill: fill && { ...fill, rule: rule! },
    stroke: stroke && { ...line, ...stroke, width: line.width * scale || HAIRLINE / scaleOf(matrix) },
  };
}

/** Collects nodes in painting order, and puts neighbours under the same clip into one group. */
export class Canvas {
  readonly nodes: DrawingNode[] = [];
  #open: Group[] = [];

  add(node: DrawingNode, { clips, blend, mask }: GraphicsState): void {
    // A clip keeps blending inside its group, so what blends gets its clips inside that.
    const shared = blend ? [] : clips;
    const kept = this.#open.findIndex(({ clip }, depth) => clip !== shared[depth]);
    if (kept >= 0) this.#open.length = kept;
    const innermost = (): DrawingNode[] => this.#open.at(-1)?.children ?? this.nodes;
    for (const clip of shared.slice(this.#open.length)) {
      const group: Group = { kind: 'group', clip, children: [] };
      innermost().push(group);
      this.#open.push(group);
    }
    const clipped = blend
      ? clips.reduceRight<DrawingNode>((inner, clip) => ({ kind: 'group', clip, children: [inner] }), node)
      : node;
    innermost().push(blend || mask ? { kind: 'group', blend, mask, children: [clipped] } : clipped);
  }
}
