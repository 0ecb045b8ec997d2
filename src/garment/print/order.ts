import { warning, type Warning } from '../../common/errors.js';
import { boundingBox } from '../../graphics/drawing/bounds.js';
import type { DrawingNode, Group } from '../../graphics/drawing/drawing.js';
import { matrixOf } from '../../graphics/drawing/walk.js';
import { type Box, boxAround, cornersOf, grow, type Point } from '../../graphics/geometry/box.js';
import {
  IDENTITY,
  invert,
  type Matrix,
  multiply,
  transformBox,
  transformPoint,
} from '../../graphics/geometry/matrix.js';
import { outlinePolylines } from '../../graphics/geometry/outline.js';
import { isInside } from '../../graphics/geometry/polylines.js';
import { type FontBook, type FontFiles, openFonts } from '../../graphics/text/fonts.js';
import { pathOf } from '../../graphics/text/lettering.js';
import { type SetOptions, stretchesOf } from '../../graphics/text/set-lettering.js';
import type { Product } from '../catalog/catalog.js';
import type { PackedArtwork } from '../design/artwork.js';
import { isPersonal, splitSlots } from '../personalise/personalise.js';
import { openArtwork, type PreparedArtwork } from '../personalise/prepare.js';
import { type FreePart, wrapFreeParts } from './free-standing.js';
import { counterStretch, type GradablePanel, gradePanel } from './grade.js';
import { svgSetOptions } from './live-text.js';
import { say } from './phrases.js';
import type { PrintSettings } from './settings.js';
import type { PrintPiece, SizePattern } from './size-pattern.js';
/** What all the files are made from. */
export interface Kit {
  /** Tells one order from another. */
  id: string;
  artwork: PackedArtwork;
  /** Missing for SVG files of a design that has no text. */
  fonts?: FontFiles;
  product: Product;
  settings: PrintSettings;
  /** Those that the roster has. */
  sizes: Map<string, SizePattern>;
}

/** A run of fewer shapes is shorter written out than referred to. */
const LEAST_SHARED = 4;

/** Where a placeholder's lines are anchored. */
function placeholderAt(node: DrawingNode): Point | undefined {
  if (node.kind !== 'lettering' || !isPersonal([node])) return undefined;
  const anchors = node.runs.flatMap(({ position: { x, y } = {}, span }): Point[] =>
    x === undefined || y === undefined || pathOf(span) ? [] : [[x, node.vertical ? y : y - span.font.size / 3]],
  );
  const box = boxAround(anchors) ?? boundingBox(node);
  return box && [box.x + box.width / 2, box.y + box.height / 2];
}

/** A design in a worker, which gives each panel's artwork for each size. All that players have in common is done once. */
export class Order {
  static #last?: { id: string; order: Promise<Order> };

  /** The parts that are the same for many players or sizes, each with the box outside which it never shows. */
  readonly shared = new WeakMap<DrawingNode, Box | undefined>();
  readonly #gradable = new Map<string, GradablePanel>();
  readonly #graded = new Map<PrintPiece, DrawingNode[]>();

  constructor(
    readonly kit: Kit,
    readonly artwork: PreparedArtwork,
    readonly fonts: FontBook | undefined,
  ) {}

  /** A worker gets many batches of one order in a row, so it keeps the last. */
  static open(kit: Kit): Promise<Order> {
    const open = async (): Promise<Order> => {
      const artwork = await openArtwork(kit.artwork, kit.fonts);
      return new Order(kit, artwork, artwork.fonts ?? (kit.fonts && (await openFonts(kit.fonts))));
    };
    if (Order.#last?.id !== kit.id) Order.#last = { id: kit.id, order: open() };
    return Order.#last.order;
  }

  /** Only SVG can leave text live. */
  get setOptions(): SetOptions | undefined {
    const { format, liveText } = this.kit.settings;
    return format === 'svg' && this.fonts ? svgSetOptions(this.fonts, liveText) : undefined;
  }

  /** In the drawn pattern's units, with placeholders still to be filled in. */
  artworkOf(piece: PrintPiece, pattern: SizePattern): DrawingNode[] {
    if (!piece.fit) return [];
    if (!this.#graded.has(piece)) {
      this.#graded.set(
        piece,
        gradePanel(this.gradable(piece, pattern), this.kit.product.grading ?? 'stretch', piece.fit.growth),
      );
    }
    return this.#graded.get(piece)!;
  }

  gradable({ name, fit }: PrintPiece, { mmPerUnit }: SizePattern): GradablePanel {
    let panel = this.#gradable.get(name);
    if (panel) return panel;
    const { nodes: prepared, outline, box } = this.artwork.panels.find((each) => each.name === name)!;
    const nodes = this.fonts ? splitSlots(prepared, this.fonts, this.setOptions).nodes : prepared;
    const drawnMm = mmPerUnit * fit!.growth.same;
    panel = this.kit.product.grading
      ? wrapFreeParts(nodes, outlinePolylines(outline), drawnMm, placeholderAt)
      : { nodes, parts: [] };
    if (this.kit.settings.format === 'pdf')
      panel = { ...panel, nodes: this.#withSharedRuns(panel, grow(box, Math.max(box.width, box.height) / 5)) };
    this.#gradable.set(name, panel);
    return panel;
  }

  /** Groups the stretches of nodes that neither a player nor a size changes. */
  #withSharedRuns({ nodes, parts }: GradablePanel, around: Box): DrawingNode[] {
    const wrappers = new Set<DrawingNode>(parts.map(({ wrapper }) => wrapper));
    const varies = (node: DrawingNode): boolean =>
      wrappers.has(node) || isPersonal([node]) || (node.kind === 'group' && node.children.some(varies));
    const isWorthIt = (run: DrawingNode[]): boolean =>
      run.length >= LEAST_SHARED || run.some((node) => node.kind !== 'shape' || node.path.points.length > 50);
    const share = (list: DrawingNode[], matrix: Matrix): DrawingNode[] =>
      stretchesOf(list, varies).flatMap((run) => {
        if (varies(run[0]!)) return run.map((node) => descend(node, matrix));
        if (!isWorthIt(run)) return run;
        const group: Group = { kind: 'group', children: run };
        this.shared.set(group, transformBox(invert(matrix), around));
        return group;
      });
    const descend = (node: DrawingNode, outer: Matrix): DrawingNode => {
      if (node.kind !== 'group') return node;
      const children = share(node.children, matrixOf(node, outer));
      // Grading knows a wrapper by its identity.
      return wrappers.has(node) ? Object.assign(node, { children }) : { ...node, children };
    };
    return share(nodes, IDENTITY);
  }
}

/** Warns of artwork that keeps its size, and so runs into the seam of a smaller piece. */
export async function gradingWarnings(kit: Kit): Promise<Warning[]> {
  const order = await Order.open(kit);
  return [...kit.sizes].flatMap(([size, pattern]) =>
    pattern.pieces.flatMap((piece) => {
      const { name, fit, outline } = piece;
      if (!fit || Math.min(fit.growth.across, fit.growth.down) > fit.growth.same * 0.999) return [];
      const seam = outlinePolylines(outline);
      const fitsAfter = ({ box }: FreePart, matrix: Matrix): boolean =>
        cornersOf(box).every((corner) => isInside(seam, transformPoint(multiply(fit.matrix, matrix), corner)));
      const crosses = (part: FreePart): boolean =>
        fitsAfter(part, IDENTITY) && !fitsAfter(part, counterStretch(part, 'keep-size', fit.growth));
      return order.gradable(piece, pattern).parts.some(crosses)
        ? warning('crosses-seam', say('crossesSeam', { panel: name, size }))
        : [];
    }),
  );
}
