import { finishZip, type Pack, packFiles } from '../../codecs/zip/writer.js';
import { makeSegment } from '../../codecs/zip/segment.js';
import type { DesignPanel } from '../design/design.js';
import { readPanel, type ReadPanel } from './artwork.js';
import { checkPlayers, type PlayerChecks } from './check-players.js';
import { makeFrame } from './frame.js';
import type { Line } from './line.js';
import type { Player } from './players.js';
import { type Kit, packPrintFiles, playerDrawings } from './print-files.js';
import type { Seam } from './available-width.js';
import type { Lettering } from './slot.js';
import { drawSvg } from '../../graphics/raster/draw-svg.js';
import { type FontFiles, openFonts } from '../../graphics/text/fonts.js';
import { scaledSize } from '../../codecs/pixels.js';
import { writePng } from '../../codecs/png/png-writer.js';
import { startResvg } from '../../graphics/raster/resvg.js';
import type { Box } from '../../graphics/geometry/box.js';

export interface Tools {
  fonts: FontFiles;
  /** Without it, text stays live. */
  wasm?: WebAssembly.Module;
}

const PICTURE_PIXELS = 1400;

async function letteringWith({ fonts, wasm }: Tools): Promise<Lettering> {
  if (wasm) await startResvg(wasm);
  return { fonts: await openFonts(fonts), outline: !!wasm };
}

async function panel(job: { panel: DesignPanel; seams: Seam[]; tools: Tools }): Promise<ReadPanel> {
  return readPanel(job.panel, job.seams, await letteringWith(job.tools));
}

async function check(job: {
  players: Player[];
  lines: Line[];
  columnOf: Map<string, string>;
  fonts: FontFiles;
}): Promise<PlayerChecks> {
  return checkPlayers(job.players, job.lines, job.columnOf, await openFonts(job.fonts));
}

async function files(job: { kit: Kit; players: Player[]; tools: Tools }): Promise<Pack> {
  return packPrintFiles(job.kit, job.players, await letteringWith(job.tools));
}

async function zip({ packs, list, name }: { packs: Pack[]; list: Blob; name: string }): Promise<Blob> {
  const segment = makeSegment(new Uint8Array(await list.arrayBuffer()));
  return finishZip([...packs, packFiles([{ name, segments: [segment] }])]);
}

async function drawings(job: { kit: Kit; player: Player; tools: Tools }): Promise<{ file: Blob; panels: Blob[] }> {
  return playerDrawings(job.kit, job.player, await letteringWith(job.tools));
}

async function picture(job: { file: Blob; page: Box; tools: Required<Tools> }): Promise<Blob> {
  const { file, page, tools } = job;
  const { fonts } = await letteringWith(tools);
  const size = scaledSize(page, PICTURE_PIXELS / Math.max(page.width, page.height));
  return writePng(drawSvg(await file.text(), { ...size, region: page, background: 'white', fonts }));
}

export const mergeJobs = {
  mergePanel: panel,
  mergeFrame: makeFrame,
  mergeCheck: check,
  mergeFiles: files,
  mergeZip: zip,
  mergeDrawings: drawings,
  mergePicture: picture,
};
