import { type Pack, packFiles } from '../../codecs/zip/writer.js';
import { makeSegment, type ZipSegment } from '../../codecs/zip/segment.js';
import { SVG_NAMESPACE, XLINK_NAMESPACE } from '../../graphics/svg/document/dom.js';
import { viewBoxText } from '../../graphics/svg/scene/page.js';
import { markup } from '../../graphics/svg/document/serialize.js';
import type { PanelArt } from './artwork.js';
import type { Frame } from './frame.js';
import type { Player } from './players.js';
import { type Lettering, writeSlots } from './slot.js';
import { segmentFrom, type Stored } from './stored.js';

/** What all the files are made from. */
export interface Kit {
  panels: PanelArt[];
  frames: Map<string, Frame>;
}

/** Shared markup, and between it a player's own. */
type Content = (Stored | string)[];

function weave(parts: readonly Stored[], between: (gap: number) => Content): Content {
  return parts.flatMap((part, index) => (index === 0 ? [part] : [...between(index - 1), part]));
}

/** For each player, the content of each panel. */
function fillPanels(panels: readonly PanelArt[], players: readonly Player[], lettering: Lettering): Content[][] {
  const slots = panels.flatMap((panel) => panel.slots);
  const values = players.map((player) => player.values);
  return writeSlots(slots, values, lettering).map((texts) =>
    panels.map(({ parts }) => weave(parts, () => [texts.shift()!])),
  );
}

/** Only the letters are deflated for each player: the pattern and the artwork were, once for all. */
export async function packPrintFiles(kit: Kit, players: readonly Player[], lettering: Lettering): Promise<Pack> {
  const { panels, frames } = kit;
  const shared = [...panels, ...frames.values()].flatMap(({ parts }) => parts);
  const segments = new Map(await Promise.all(shared.map(async (part) => [part, await segmentFrom(part)] as const)));
  const segmentOf = (part: Stored | string): ZipSegment =>
    typeof part === 'string' ? makeSegment(part) : segments.get(part)!;
  return packFiles(
    fillPanels(panels, players, lettering).map((contents, index) => {
      const { filename, size } = players[index]!;
      return { name: filename, segments: weave(frames.get(size)!.parts, (panel) => contents[panel]!).map(segmentOf) };
    }),
  );
}

/** One player's print file, and each of their panels as an SVG of its own, in the design's size. */
export function playerDrawings(kit: Kit, player: Player, lettering: Lettering): { file: Blob; panels: Blob[] } {
  const contents = fillPanels(kit.panels, [player], lettering)[0]!;
  const blobOf = (content: Content): Blob =>
    new Blob(content.map((part) => (typeof part === 'string' ? part : part.plain)));
  const panels = kit.panels.map(({ box }, index) => {
    const root = { xmlns: SVG_NAMESPACE, 'xmlns:xlink': XLINK_NAMESPACE, viewBox: viewBoxText(box) };
    const [open, close] = markup('svg', root, '\n').split('\n');
    return blobOf([open!, ...contents[index]!, close!]);
  });
  return { file: blobOf(weave(kit.frames.get(player.size)!.parts, (panel) => contents[panel]!)), panels };
}
