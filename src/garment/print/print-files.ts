import { makeSegment } from '../../codecs/zip/segment.js';
import { type Pack, packFiles } from '../../codecs/zip/writer.js';
import type { DrawingNode, EmbeddedFont } from '../../graphics/drawing/drawing.js';
import { pack, type Packed, unpack } from '../../graphics/drawing/pack.js';
import { markup } from '../../graphics/svg/document/serialize.js';
import { fontFaces, SvgWriter } from '../../graphics/svg/write/write-svg.js';
import { type FontBook, type FontFiles, openFonts } from '../../graphics/text/fonts.js';
import { personalise, splitSlots } from '../personalise/personalise.js';
import { placeArtwork } from './fit-panel.js';
import { svgSetOptions } from './live-text.js';
import { type Kit, Order } from './order.js';
import type { Player } from './players.js';
import { store, type Stored } from './stored.js';

/** One size's SVG file, with a gap wherever players differ. */
export interface SvgForm {
  /** One more than there are slots: what comes before, between and after them. */
  parts: Stored[];
  personal: Packed<{ slots: DrawingNode[]; fonts: EmbeddedFont[] }>;
}

export interface SvgJob {
  /** By size. */
  forms: Map<string, SvgForm>;
  players: Player[];
  fonts?: FontFiles;
  liveText: boolean;
}

/** Text cannot be taken for a gap, since text is escaped. */
const GAP = /<bobbin-gap (\d+)>/;

export async function makeSvgForm({ kit, size }: { kit: Kit; size: string }): Promise<SvgForm> {
  const order = await Order.open(kit);
  const { fonts, artwork } = order;
  const pattern = kit.sizes.get(size)!;
  const slots: DrawingNode[] = [];
  const standIns = new Map<DrawingNode, string>();
  // All panels go into one file, so they share a writer, and with it their pictures.
  const writer = new SvgWriter({ prefix: 'art0-', standIns, searchable: true });
  const panels = pattern.pieces.map((piece) => {
    if (!piece.fit) return '';
    const graded = order.artworkOf(piece, pattern);
    const split = fonts ? splitSlots(graded, fonts, order.setOptions) : { nodes: graded, slots: [] };
    for (const slot of split.slots) standIns.set(slot, `<bobbin-gap ${slots.push(slot) - 1}>`);
    return markup(
      'g',
      { 'data-artwork': piece.name },
      writer.write([placeArtwork(split.nodes, piece.fit, piece.bleedOutline)]),
    );
  });
  const [before, after] = await Promise.all(pattern.frame!.map((blob) => blob.text()));
  const cut = [before, kit.settings.liveText ? fontFaces(artwork.embeddedFonts) : '', ...panels, after]
    .join('')
    .split(GAP);
  const inOrder = cut.flatMap((part, index) => (index % 2 ? slots[Number(part)]! : []));
  return {
    parts: cut.filter((_, index) => index % 2 === 0).map(store),
    personal: pack({ slots: inOrder, fonts: artwork.embeddedFonts }),
  };
}

/** For each player: shared markup, and between it their own. */
async function fillForms({ forms, players, fonts: files, liveText }: SvgJob): Promise<(Stored | string)[][]> {
  const slotsBySize = new Map<string, DrawingNode[]>();
  let fonts: FontBook | undefined;
  for (const size of new Set(players.map((player) => player.size))) {
    const { slots, fonts: embedded } = await unpack(forms.get(size)!.personal);
    slotsBySize.set(size, slots);
    fonts ??= files && (await openFonts(files, embedded));
  }
  return players.map(({ values, size }) => {
    const writer = new SvgWriter({ prefix: 'art1-', searchable: true });
    const write = (slot: DrawingNode): string =>
      writer.write(personalise([slot], values, fonts!, svgSetOptions(fonts!, liveText)));
    return forms
      .get(size)!
      .parts.flatMap((part, index) => (index === 0 ? [part] : [write(slotsBySize.get(size)![index - 1]!), part]));
  });
}

/** Only the letters are deflated for each player: the pattern and the artwork were, once for all. */
export async function packSvgFiles(job: SvgJob): Promise<Pack> {
  const files = (await fillForms(job)).map((content, index) => ({
    name: `${job.players[index]!.stem}.svg`,
    segments: content.map((part) => (typeof part === 'string' ? makeSegment(part) : part)),
  }));
  return packFiles(files);
}

/** The first player's file. */
export async function svgFileOf(job: SvgJob): Promise<Blob> {
  return new Blob((await fillForms(job))[0]!.map((part) => (typeof part === 'string' ? part : part.plain)));
}
