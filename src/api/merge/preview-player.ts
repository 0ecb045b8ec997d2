import type { Preview } from '../../design/design.js';
import type { Player } from '../../design/merge/players.js';
import { together } from '../../pool/chunks.js';
import { makePreviews } from '../previews.js';
import { rasteriserWasm } from '../rasteriser.js';
import { type MergePlan, merger } from './plan.js';

export interface PlayerPictures {
  /** The garment in each of the catalogue's views. */
  views: Preview[];
  /** A PNG of the print file. */
  printFile: Blob;
}

/** Both are drawn from the markup that goes into the player's file. */
export function previewPlayer(plan: MergePlan, player: Player, outer?: AbortSignal): Promise<PlayerPictures> {
  const { design, kit, tools } = plan;
  const { views, fonts } = design.catalogEntry;
  return together(outer, async (signal) => {
    const wasm = await rasteriserWasm(signal);
    const drawn = await merger.run('drawings', { kit, player, tools }, { signal });
    const panels = kit.panels.map(({ name, outline, box }, index) => ({
      name,
      outline,
      box,
      svg: drawn.panels[index]!,
    }));
    const { page } = kit.frames.get(player.size)!;
    const [previews, printFile] = await Promise.all([
      makePreviews({ panels, views, fonts, standIns: false }, { signal }),
      merger.run('picture', { file: drawn.file, page, tools: { ...tools, wasm } }, { signal }),
    ]);
    return { views: previews, printFile };
  });
}
