// What a worker does for previews, from plain data to plain data.
import type { Box } from '../../graphics/geometry/box.js';
import type { Blank } from './cloth.js';
import { type DrawnPanel, drawPanel } from './draw-panel.js';
import { drawPicture, openPicture } from '../../graphics/raster/draw-picture.js';
import { drawSvg, viewBoxOf } from '../../graphics/raster/draw-svg.js';
import { shadeOntoPhoto, type PlacedPanel } from './shade-onto-photo.js';
import { type FontFiles, openFonts } from '../../graphics/text/fonts.js';
import { type MeshUse, showingOf } from '../../graphics/raster/mesh.js';
import { decodeView, type ViewFiles } from './photo.js';
import { layOnWhite, type Pixels, scaledSize } from '../../codecs/pixels.js';
import { writePng } from '../../codecs/png/png-writer.js';
import { startResvg } from '../../graphics/raster/resvg.js';
import { withStandIns } from './stand-ins.js';

export interface WithWasm {
  wasm: WebAssembly.Module;
}

export interface ImageJob extends WithWasm {
  image: string | Blob;
  longestSide: number;
  region?: Box;
  background?: 'white';
  fonts?: FontFiles;
}

export interface PanelJob extends WithWasm {
  svg: string | Blob;
  outline: string;
  box: Box;
  uses: MeshUse[];
  standIns: boolean;
  fonts?: FontFiles;
}

export interface BlankJob extends WithWasm {
  files: ViewFiles;
}

export interface ViewJob {
  blank: Blank;
  panels: PlacedPanel[];
}

export async function imageJob({ wasm, image, longestSide, region, background, fonts }: ImageJob): Promise<Pixels> {
  const scaleOf = ({ width, height }: Pixels | Box): number => longestSide / Math.max(width, height);
  await startResvg(wasm);
  if (typeof image === 'string') {
    const box = region ?? viewBoxOf(image);
    const size = scaledSize(box, scaleOf(box));
    return drawSvg(image, { ...size, region: box, background, fonts: fonts && (await openFonts(fonts)) });
  }
  const picture = await openPicture(image, '');
  const box = region ?? { x: 0, y: 0, width: picture.width, height: picture.height };
  const pixels = await drawPicture(picture, scaledSize(box, Math.min(1, scaleOf(box))), region);
  if (background) layOnWhite(pixels);
  return pixels;
}

/** Gives nothing for a panel that lies off all its photos. */
export async function panelJob(job: PanelJob): Promise<DrawnPanel | undefined> {
  const { wasm, svg, outline, box, uses, fonts, standIns } = job;
  const showing = showingOf(uses);
  if (!showing) return undefined;
  await startResvg(wasm);
  const text = typeof svg === 'string' ? svg : await svg.text();
  return drawPanel(standIns ? withStandIns(text) : text, outline, box, showing, fonts && (await openFonts(fonts)));
}

export async function blankJob({ wasm, files }: BlankJob): Promise<Blank> {
  await startResvg(wasm);
  return decodeView(files);
}

export function viewJob({ blank, panels }: ViewJob): Blob {
  shadeOntoPhoto(blank, panels);
  return writePng(blank.photo);
}
