import type { View } from '../../garment/catalog/catalog.js';
import type { Player } from '../../garment/print/players.js';
import { designWorker } from '../design-worker.js';
import { loadFontFiles } from '../fonts.js';
import { makePreviews } from '../previews.js';
import { printerWorker } from '../printer-worker.js';
import { rasteriserWasm } from '../rasteriser.js';
import type { MergePlan } from './plan.js';

/** A PNG of a player's garment in one view, or without a view of their print file. */
export async function previewPlayer(
  { design, kit, svgForm }: MergePlan,
  player: Player,
  view?: View,
  signal?: AbortSignal,
): Promise<Blob> {
  const addresses = design.catalogEntry.fonts;
  if (view)
    return (
      await makePreviews({ artwork: kit.artwork, views: [view], fonts: addresses, values: player.values }, { signal })
    )[0]!.blob;
  const [wasm, fonts] = await Promise.all([rasteriserWasm(signal), loadFontFiles(addresses, { signal })]);
  const { format, liveText } = kit.settings;
  if (format !== 'svg') return printerWorker.run('picture', { kit, player, wasm }, { signal });
  const forms = new Map([[player.size, await svgForm(player.size)]]);
  return designWorker.run('mergePicture', { forms, players: [player], liveText, wasm, fonts }, { signal });
}
