import { drawPanel } from '../design/mockup/draw-panel.js';
import { drawPicture, openPicture } from '../design/mockup/draw-picture.js';
import { drawSvg, viewBoxOf } from '../design/mockup/draw-svg.js';
import { dress, type PlacedPanel } from '../design/mockup/dress.js';
import { type FontFiles, openFonts } from '../design/mockup/fonts.js';
import type { Showing } from '../design/mockup/mesh.js';
import { decodeView, type ViewFiles } from '../design/mockup/photo.js';
import { layOnWhite, type Pixels, scaledSize } from '../design/mockup/pixels.js';
import { writePng } from '../design/mockup/png-writer.js';
import { compileResvg, startResvg } from '../design/mockup/resvg.js';
import { withStandIns } from '../design/mockup/stand-ins.js';
import type { Texture } from '../design/mockup/warp.js';
import { exposeJobs } from '../pool/expose.js';
import type { JobContext } from '../pool/protocol.js';
import type { Box } from '../svg/box.js';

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
  showing: Showing;
  standIns: boolean;
  fonts?: FontFiles;
}

export interface ViewJob extends WithWasm {
  files: ViewFiles;
  panels: PlacedPanel[];
}

async function image(job: ImageJob, { transfer }: JobContext): Promise<Pixels> {
  const { wasm, image, longestSide, region, background, fonts } = job;
  const scaleOf = ({ width, height }: Pixels | Box): number => longestSide / Math.max(width, height);
  await startResvg(wasm);
  let pixels: Pixels;
  if (typeof image === 'string') {
    const box = region ?? viewBoxOf(image);
    const size = scaledSize(box, scaleOf(box));
    pixels = drawSvg(image, { ...size, region: box, background, fonts: fonts && (await openFonts(fonts)) });
  } else {
    const picture = await openPicture(image, '');
    const box = region ?? { x: 0, y: 0, width: picture.width, height: picture.height };
    pixels = await drawPicture(picture, scaledSize(box, Math.min(1, scaleOf(box))), region);
    if (background) layOnWhite(pixels);
  }
  transfer([pixels.data.buffer]);
  return pixels;
}

async function panel(job: PanelJob, { transfer }: JobContext): Promise<Texture> {
  const { wasm, svg, outline, box, showing, fonts, standIns } = job;
  await startResvg(wasm);
  const text = typeof svg === 'string' ? svg : await svg.text();
  const texture = drawPanel(
    standIns ? withStandIns(text) : text,
    outline,
    box,
    showing,
    fonts && (await openFonts(fonts)),
  );
  transfer([texture.pixels.data.buffer]);
  return texture;
}

async function view({ wasm, files, panels }: ViewJob): Promise<Blob> {
  await startResvg(wasm);
  const { photo, openings } = await decodeView(files);
  dress(photo, panels, openings);
  return writePng(photo);
}

const jobs = { compile: compileResvg, image, panel, view };
exposeJobs(jobs);
export type Jobs = typeof jobs;
