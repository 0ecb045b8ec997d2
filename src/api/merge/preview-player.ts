import type { Player } from '../../garment/print/players.js';
import type { View } from '../../garment/catalog/catalog.js';
import { designWorker } from '../design-worker.js';
import { makePreviews } from '../previews.js';
import { rasteriserWasm } from '../rasteriser.js';
import type { MergePlan } from './plan.js';

/** A PNG of a player's garment in one view, or without a view of their print file. It is drawn from that file's markup. */
export async function previewPlayer(plan: MergePlan, player: Player, view?: View, signal?: AbortSignal): Promise<Blob> {
  const { design, kit, tools } = plan;
  const { file, panels: drawings } = await designWorker.run('mergeDrawings', { kit, player, tools }, { signal });
  if (!view) {
    const { page } = kit.frames.get(player.size)!;
    return designWorker.run(
      'mergePicture',
      { file, page, tools: { ...tools, wasm: await rasteriserWasm(signal) } },
      { signal },
    );
  }
  const panels = kit.panels.map(({ name, outline, box }, index) => ({ name, outline, box, svg: drawings[index]! }));
  const request = { panels, views: [view], fonts: design.catalogEntry.fonts, standIns: false };
  return (await makePreviews(request, { signal }))[0]!.blob;
}
