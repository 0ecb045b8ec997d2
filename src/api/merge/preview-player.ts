import type { View } from '../../garment/catalog/catalog.js';
import type { Player } from '../../garment/print/players.js';
import { designWorker } from '../design-worker.js';
import { loadFontFiles } from '../fonts.js';
import { makePreviews } from '../previews.js';
import { rasteriserWasm } from '../rasteriser.js';
import type { MergePlan } from './plan.js';

/** A PNG of a player's garment in one view, or without a view of their print file. */
export async function previewPlayer(
  { design, artwork, kit }: MergePlan,
  player: Player,
  view?: View,
  signal?: AbortSignal,
): Promise<Blob> {
  const addresses = design.catalogEntry.fonts;
  if (view)
    return (await makePreviews({ artwork, views: [view], fonts: addresses, values: player.values }, { signal }))[0]!
      .blob;
  const [wasm, fonts] = await Promise.all([rasteriserWasm(signal), loadFontFiles(addresses, { signal })]);
  return designWorker.run('mergePicture', { kit, player, wasm, fonts }, { signal });
}
