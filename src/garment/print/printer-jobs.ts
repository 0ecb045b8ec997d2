// What the worker for PDF and PNG does.
import { pictureInfo } from '../../codecs/picture-info.js';
import { type Pixels, scaledSize } from '../../codecs/pixels.js';
import { writePng } from '../../codecs/png/png-writer.js';
import { type BlobSegment, makeSegment, type ZipSegment } from '../../codecs/zip/segment.js';
import { type Pack, packFiles, type ZipFile } from '../../codecs/zip/writer.js';
import type { OnProgress } from '../../common/progress.js';
import type { Drawing, Picture } from '../../graphics/drawing/drawing.js';
import { type Packed, unpack } from '../../graphics/drawing/pack.js';
import { LARGE_STREAM } from '../../graphics/pdf/objects.js';
import { Painter, type PainterOptions } from '../../graphics/pdf/painter.js';
import { PdfFile, type PdfPage } from '../../graphics/pdf/pdf-file.js';
import { drawPng } from '../../graphics/raster/draw-png.js';
import { rasterise } from '../../graphics/raster/rasterise.js';
import { startResvg } from '../../graphics/raster/resvg.js';
import type { Bytes } from '../../graphics/svg/document/load-bytes.js';
import { PRODUCT_DEFAULTS } from '../catalog/catalog.js';
import type { WithWasm } from '../preview/jobs.js';
import { coloursIn, inkFinder } from './inks.js';
import { drawJobSheet, JOB_SHEET_NAME, type JobSheet } from './job-sheet.js';
import { type Kit, Order } from './order.js';
import { Pages } from './pages.js';
import type { Player } from './players.js';

export interface PrintJob extends WithWasm {
  kit: Kit;
  players: Player[];
}

interface Printer {
  pages: Pages;
  painter: Painter;
}

const PICTURE_PIXELS = 1400;
const SHEET_PICTURE_PIXELS = 900;
const printers = new WeakMap<Order, Printer>();
const segments = new WeakMap<Uint8Array, BlobSegment>();

const painterWith = (options: Omit<PainterOptions, 'rasterise'>): Painter =>
  new Painter({ ...options, rasterise: (nodes, region, { width, height }) => rasterise(nodes, region, width, height) });

async function printerOf({ kit, wasm }: Omit<PrintJob, 'players'>): Promise<Printer & { order: Order }> {
  const [order] = await Promise.all([Order.open(kit), startResvg(wasm)]);
  if (!printers.has(order)) {
    const { minDpi, colours } = kit.product;
    const painter = painterWith({
      dpi: Math.max(minDpi, PRODUCT_DEFAULTS.minDpi),
      inkOf: inkFinder(colours),
      shared: order.shared,
    });
    printers.set(order, { pages: await Pages.of(order), painter });
  }
  return { ...printers.get(order)!, order };
}

/** A PDF's streams are deflated already. Those that many files share become one Blob, which the zip holds for all. */
async function zipFileOf(name: string, file: PdfFile, title: string): Promise<ZipFile> {
  const segmentOfPart = (part: Bytes): ZipSegment | BlobSegment => {
    if (part.length < LARGE_STREAM) return makeSegment(part, false);
    if (!segments.has(part)) segments.set(part, { ...makeSegment(part, false), data: new Blob([part]) });
    return segments.get(part)!;
  };
  return { name, segments: (await file.save(title)).map(segmentOfPart) };
}

const garmentsOf = <Each extends Pick<Player, 'quantity'>>(players: Each[]): Each[] =>
  players.flatMap((player) => new Array<Each>(player.quantity).fill(player));

async function playerFiles(job: PrintJob, { progress }: { progress: OnProgress }): Promise<Pack> {
  const { pages, painter } = await printerOf(job);
  const { format, dpi } = job.kit.settings;
  const files: ZipFile[] = [];
  for (const player of job.players) {
    const report = (): void => progress({ done: files.length, total: job.players.length });
    const name = `${player.stem}.${format}`;
    if (format === 'png') {
      const png = await drawPng(pages.garment(player), dpi, report);
      files.push({ name, segments: [makeSegment(new Uint8Array(await png.arrayBuffer()), false)] });
    } else {
      const file = new PdfFile(painter, report);
      file.addPage(pages.garment(player));
      files.push(await zipFileOf(name, file, player.stem));
    }
  }
  return packFiles(files, false);
}

async function orderFile(job: PrintJob & { name: string }, { progress }: { progress: OnProgress }): Promise<Pack> {
  const { kit, players, name } = job;
  const { pages, painter } = await printerOf(job);
  let done = 0;
  const report = (): void => progress({ done: Math.min(Math.floor(done), players.length - 1), total: players.length });
  const file = new PdfFile(painter, report);
  const garments = garmentsOf(players);
  const roll = kit.settings.layout === 'roll' ? pages.packed(garments) : undefined;
  for (const each of roll ?? players) {
    if ('places' in each) file.addPage(pages.rollPage(each, garments));
    else file.addPage(pages.garment(each), each.quantity);
    done += players.length / (roll ?? players).length;
    report();
  }
  return packFiles([await zipFileOf(name, file, kit.product.name)], false);
}

function onWhite({ page, children }: Omit<Drawing, 'fonts'>, longestSide: number): Promise<Pixels> {
  const { width, height } = scaledSize(page, longestSide / Math.max(page.width, page.height));
  return rasterise(children, page, width, height, { background: 'white' });
}

async function jobSheet(
  job: PrintJob & Pick<JobSheet, 'columns' | 'warnings' | 'wording'> & { previews: Blob[] },
): Promise<{ pack: Pack; rollLength?: number }> {
  const { kit, players, previews } = job;
  const { pages, order } = await printerOf(job);
  const first = players[0]!;
  const blobs = previews.length > 0 ? previews : [writePng(await onWhite(pages.garment(first), SHEET_PICTURE_PIXELS))];
  const files = await Promise.all(blobs.map(async (blob) => new Uint8Array(await blob.arrayBuffer())));
  const pictures = files.flatMap((bytes): Picture | [] => {
    const info = pictureInfo(bytes);
    return info ? { ...info, bytes } : [];
  });
  // Another player may have a value where the first has none.
  const everyValue = new Map([...first.values.keys()].map((key) => [key, '0']));
  const artwork = kit.sizes
    .get(first.size)!
    .pieces.flatMap((piece) => pages.artwork({ ...first, values: everyValue }, piece));
  const roll = kit.settings.layout === 'roll' ? pages.packed(garmentsOf(players)) : undefined;
  const rollLength = roll && Math.ceil(roll.reduce((sum, { length }) => sum + length, 0));
  // Without the order's inks, since an office printer prints it.
  const file = new PdfFile(painterWith({ dpi: PRODUCT_DEFAULTS.minDpi, shared: order.shared }));
  for (const page of drawJobSheet({ ...job, ...kit, rollLength }, pictures, coloursIn(artwork), pages.captions))
    file.addPage(page);
  return { pack: packFiles([await zipFileOf(JOB_SHEET_NAME, file, kit.product.name)], false), rollLength };
}

async function picture(job: Omit<PrintJob, 'players'> & { player: Player }): Promise<Blob> {
  return writePng(await onWhite((await printerOf(job)).pages.garment(job.player), PICTURE_PIXELS));
}

async function templatePdf({
  packed,
  title,
  wasm,
}: Partial<WithWasm> & { packed: Packed<PdfPage>; title: string }): Promise<Blob> {
  if (wasm) await startResvg(wasm);
  const file = new PdfFile(painterWith({ dpi: PRODUCT_DEFAULTS.minDpi }));
  file.addPage(await unpack(packed));
  return new Blob(await file.save(title));
}

export const printerJobs = { playerFiles, orderFile, jobSheet, picture, templatePdf };
