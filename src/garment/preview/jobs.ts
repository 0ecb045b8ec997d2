// What a worker does for previews, from plain data to plain data.
import { writePng } from '../../codecs/png/png-writer.js';
import type { Showing } from '../../graphics/raster/mesh.js';
import { startResvg } from '../../graphics/raster/resvg.js';
import type { FontFiles } from '../../graphics/text/fonts.js';
import { textOf } from '../../graphics/text/lettering.js';
import type { PackedArtwork } from '../design/artwork.js';
import { personalise } from '../personalise/personalise.js';
import { openArtwork } from '../personalise/prepare.js';
import { fieldsIn, type Values } from '../print/placeholders.js';
import type { Blank } from './cloth.js';
import { type DrawnPanel, drawPanel } from './draw-panel.js';
import { decodeView, type ViewFiles } from './photo.js';
import { type PlacedPanel, shadeOntoPhoto } from './shade-onto-photo.js';
import { standIns } from './stand-ins.js';

export interface WithWasm {
  wasm: WebAssembly.Module;
}

export interface PanelsJob extends WithWasm {
  artwork: PackedArtwork;
  /** The panels to draw. */
  shown: { name: string; showing: Showing }[];
  /** A player's. Without them, placeholders show as `NAME` and `00`. */
  values?: Values;
  /** Missing where the artwork has no text. */
  fonts?: FontFiles;
}

export interface BlankJob extends WithWasm {
  files: ViewFiles;
}

export interface ViewJob {
  blank: Blank;
  panels: PlacedPanel[];
}

export async function panelsJob(job: PanelsJob): Promise<DrawnPanel[]> {
  const [{ panels, fonts }] = await Promise.all([openArtwork(job.artwork, job.fonts), startResvg(job.wasm)]);
  const drawn: DrawnPanel[] = [];
  for (const { name, showing } of job.shown) {
    const { nodes, outline, box, placeholders } = panels.find((panel) => panel.name === name)!;
    const values = job.values ?? standIns(placeholders.flatMap(({ lettering }) => fieldsIn(textOf(lettering))));
    drawn.push(await drawPanel(fonts ? personalise(nodes, values, fonts) : nodes, outline, box, showing));
  }
  return drawn;
}

export async function blankJob({ wasm, files }: BlankJob): Promise<Blank> {
  await startResvg(wasm);
  return decodeView(files);
}

export function viewJob({ blank, panels }: ViewJob): Blob {
  shadeOntoPhoto(blank, panels);
  return writePng(blank.photo);
}
