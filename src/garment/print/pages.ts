import type { Size } from '../../codecs/pixels.js';
import { transformed } from '../../graphics/drawing/build.js';
import { clippedTo } from '../../graphics/drawing/clips.js';
import type { Drawing, DrawingNode, Group } from '../../graphics/drawing/drawing.js';
import { unpack } from '../../graphics/drawing/pack.js';
import type { Box } from '../../graphics/geometry/box.js';
import { flipOf, multiply, rotation } from '../../graphics/geometry/matrix.js';
import { parsePath } from '../../graphics/geometry/path.js';
import { Captions } from '../../graphics/text/captions.js';
import { personalise } from '../personalise/personalise.js';
import { placeArtwork } from './fit-panel.js';
import { cutContour } from './inks.js';
import { drawLabel, LABEL_HEIGHT, type LabelPlace } from './labels.js';
import type { Order } from './order.js';
import type { Player } from './players.js';
import { packRoll, type RollPage } from './roll.js';
import type { PrintPiece, SizePattern } from './size-pattern.js';

/** In mm, between a piece's bleed and its label on a roll. */
const LABEL_GAP = 1;

/** Draws an order's garments, for the formats that are made from a drawing. */
export class Pages {
  readonly captions: Captions;
  readonly #order: Order;
  readonly #marks: ReadonlyMap<SizePattern, Group>;

  constructor(order: Order, marks: ReadonlyMap<SizePattern, Group>) {
    this.#order = order;
    this.#marks = marks;
    this.captions = new Captions(order.fonts!, (glyph) => order.shared.set(glyph, undefined));
    for (const [{ page }, group] of marks) order.shared.set(group, page);
  }

  static async of(order: Order): Promise<Pages> {
    const marks = new Map<SizePattern, Group>();
    for (const pattern of order.kit.sizes.values())
      marks.set(pattern, { kind: 'group', children: await unpack(pattern.marks!) });
    return new Pages(order, marks);
  }

  #patternOf({ size }: Pick<Player, 'size'>): SizePattern {
    return this.#order.kit.sizes.get(size)!;
  }

  artwork(player: Player, piece: PrintPiece): DrawingNode[] {
    const nodes = personalise(this.#order.artworkOf(piece, this.#patternOf(player)), player.values, this.#order.fonts!);
    return piece.fit && nodes.length > 0 ? [placeArtwork(nodes, piece.fit, piece.bleedOutline)] : [];
  }

  #label({ size, listed }: Player, { name }: PrintPiece, place: LabelPlace): DrawingNode[] {
    const words = [this.#order.kit.product.name, size, name, listed.filter(Boolean).join(' ')];
    return drawLabel(words.filter(Boolean).join(' · '), place, this.captions);
  }

  #contour({ cutOutline }: PrintPiece, { mmPerUnit }: SizePattern): DrawingNode[] {
    return this.#order.kit.settings.cutLine ? [cutContour(cutOutline, mmPerUnit)] : [];
  }

  #finished(page: Box, mmPerUnit: number, nodes: DrawingNode[]): Omit<Drawing, 'fonts'> {
    return { page, mmPerUnit, children: this.#order.kit.settings.mirror ? [transformed(flipOf(page), nodes)] : nodes };
  }

  /** A player's garment on the pattern's own page. */
  garment(player: Player): Omit<Drawing, 'fonts'> {
    const pattern = this.#patternOf(player);
    const { page, mmPerUnit, pieces } = pattern;
    return this.#finished(page, mmPerUnit, [
      ...pieces.flatMap((piece) => this.artwork(player, piece)),
      this.#marks.get(pattern)!,
      ...pieces.flatMap((piece) => (piece.label ? this.#label(player, piece, piece.label) : [])),
      ...pieces.flatMap((piece) => this.#contour(piece, pattern)),
    ]);
  }

  /** `garments` has a player once for each of theirs. */
  packed(garments: readonly Pick<Player, 'size'>[]): RollPage[] {
    const sizesOf = ({ pieces, mmPerUnit }: SizePattern): Size[] =>
      pieces.map(({ roll }) => ({
        width: roll!.box.width * mmPerUnit,
        height: roll!.box.height * mmPerUnit + LABEL_GAP + LABEL_HEIGHT,
      }));
    return packRoll(
      garments.map((player) => sizesOf(this.#patternOf(player))),
      this.#order.kit.settings.rollWidth,
    );
  }

  /** In mm. Each piece stands upright, with its label below it. */
  rollPage({ length, places }: RollPage, garments: readonly Player[]): Omit<Drawing, 'fonts'> {
    const nodes = places.flatMap(({ garment, piece: index, x, y }) => {
      const player = garments[garment]!;
      const pattern = this.#patternOf(player);
      const { mmPerUnit: mm, pieces } = pattern;
      const piece = pieces[index]!;
      const { outline, box } = piece.roll!;
      const marks = clippedTo(parsePath(outline), [this.#marks.get(pattern)!]);
      const toRoll = multiply([mm, 0, 0, mm, x - box.x * mm, y - box.y * mm], rotation(-piece.turn));
      const label = { x, y: y + box.height * mm + LABEL_GAP, width: box.width * mm, height: LABEL_HEIGHT };
      return [
        transformed(toRoll, [...this.artwork(player, piece), marks, ...this.#contour(piece, pattern)]),
        ...this.#label(player, piece, label),
      ];
    });
    return this.#finished({ x: 0, y: 0, width: this.#order.kit.settings.rollWidth, height: length }, 1, nodes);
  }
}
