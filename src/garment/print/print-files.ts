import { makeSegment, type ZipSegment } from '../../codecs/zip/segment.js';
import { type Pack, packFiles } from '../../codecs/zip/writer.js';
import type { DrawingNode } from '../../graphics/drawing/drawing.js';
import { type Packed, unpack } from '../../graphics/drawing/pack.js';
import { SvgWriter } from '../../graphics/svg/write/write-svg.js';
import { type FontFiles, openFonts } from '../../graphics/text/fonts.js';
import { personalise } from '../personalise/personalise.js';
import { type PanelArt, type PersonalParts, svgSetOptions } from './artwork.js';
import type { Frame } from './frame.js';
import type { Player } from './players.js';
import { segmentFrom, type Stored } from './stored.js';

/** What all the files are made from. */
export interface Kit {
  panels: PanelArt[];
  personal: Packed<PersonalParts>;
  /** Missing where the design has no text. */
  fonts?: FontFiles;
  liveText?: boolean;
  frames: Map<string, Frame>;
}

/** Shared markup, and between it a player's own. */
type Content = (Stored | string)[];

function weave(parts: readonly Stored[], between: (gap: number) => Content): Content {
  return parts.flatMap((part, index) => (index === 0 ? [part] : [...between(index - 1), part]));
}

/** For each player, the content of each panel. */
async function fillPanels(kit: Kit, players: readonly Player[]): Promise<Content[][]> {
  const { slots, fonts: embedded } = await unpack(kit.personal);
  const fonts = kit.fonts && (await openFonts(kit.fonts, embedded));
  return players.map(({ values }) => {
    const writer = new SvgWriter({ prefix: 'art1-', searchable: true });
    const write = (slot: DrawingNode): string =>
      writer.write(personalise([slot], values, fonts!, svgSetOptions(fonts!, kit.liveText)));
    return kit.panels.map(({ parts }, panel) => weave(parts, (gap) => [write(slots[panel]![gap]!)]));
  });
}

/** Only the letters are deflated for each player: the pattern and the artwork were, once for all. */
export async function packPrintFiles(kit: Kit, players: readonly Player[]): Promise<Pack> {
  const { panels, frames } = kit;
  const shared = [...panels, ...frames.values()].flatMap(({ parts }) => parts);
  const segments = new Map(await Promise.all(shared.map(async (part) => [part, await segmentFrom(part)] as const)));
  const segmentOf = (part: Stored | string): ZipSegment =>
    typeof part === 'string' ? makeSegment(part) : segments.get(part)!;
  return packFiles(
    (await fillPanels(kit, players)).map((contents, index) => {
      const { stem, size } = players[index]!;
      return {
        name: `${stem}.svg`,
        segments: weave(frames.get(size)!.parts, (panel) => contents[panel]!).map(segmentOf),
      };
    }),
  );
}

/** One player's print file. */
export async function printFile(kit: Kit, player: Player): Promise<Blob> {
  const contents = (await fillPanels(kit, [player]))[0]!;
  const file = weave(kit.frames.get(player.size)!.parts, (panel) => contents[panel]!);
  return new Blob(file.map((part) => (typeof part === 'string' ? part : part.plain)));
}
