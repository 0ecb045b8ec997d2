import { scaledSize } from '../../codecs/pixels.js';
import { writePng } from '../../codecs/png/png-writer.js';
import { type Packed, unpack } from '../../graphics/drawing/pack.js';
import { rasterise } from '../../graphics/raster/rasterise.js';
import { startResvg } from '../../graphics/raster/resvg.js';
import { readSvg } from '../../graphics/svg/document/load.js';
import { readDrawing } from '../../graphics/svg/read/read-drawing.js';
import { type FontFiles, openFonts } from '../../graphics/text/fonts.js';
import { setLettering } from '../../graphics/text/set-lettering.js';
import type { DesignPanel } from '../design/design.js';
import type { WithWasm } from '../preview/jobs.js';
import { type PersonalParts, readArtwork, type ReadArtwork } from './artwork.js';
import { checkPlayers, type CheckRules, type PlayerChecks } from './check-players.js';
import { gradingWarnings } from './order.js';
import type { Player } from './players.js';
import { makeSvgForm, packSvgFiles, svgFileOf, type SvgJob } from './print-files.js';
import { openSize } from './size-pattern.js';

const PICTURE_PIXELS = 1400;

/** It asks for the fonts only where the design has text. */
function artwork(
  job: { panels: DesignPanel[]; outlinesAll: boolean },
  { ask }: { ask: (part: 'fonts') => Promise<FontFiles> },
): Promise<ReadArtwork> {
  return readArtwork(job.panels, () => ask('fonts'), job.outlinesAll);
}

async function check(
  job: CheckRules & { players: Player[]; personal: Packed<PersonalParts>; fonts: FontFiles },
): Promise<PlayerChecks> {
  const { uses, fonts } = await unpack(job.personal);
  return checkPlayers(job.players, uses, job, await openFonts(job.fonts, fonts));
}

/** It is drawn from the file itself. */
async function picture(job: WithWasm & SvgJob & { fonts: FontFiles }): Promise<Blob> {
  await startResvg(job.wasm);
  const bytes = new Uint8Array(await (await svgFileOf(job)).arrayBuffer());
  const { page, children, fonts } = await readDrawing(await readSvg({ name: 'SVG', bytes }));
  const { width, height } = scaledSize(page, PICTURE_PIXELS / Math.max(page.width, page.height));
  return writePng(
    await rasterise(setLettering(children, await openFonts(job.fonts, fonts)), page, width, height, {
      background: 'white',
    }),
  );
}

export const mergeJobs = {
  mergeArtwork: artwork,
  mergeSize: openSize,
  mergeCheck: check,
  mergeGrading: gradingWarnings,
  mergeForm: makeSvgForm,
  mergeFiles: packSvgFiles,
  mergePicture: picture,
};
