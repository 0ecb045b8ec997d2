import type { Pixels } from '../../codecs/pixels.js';
import { BobbinError } from '../../common/errors.js';
import type { JobSource } from '../../common/open-source.js';
import type { OnProgress } from '../../common/progress.js';
import type { Drawing } from '../../graphics/drawing/drawing.js';
import { type Packed, unpack } from '../../graphics/drawing/pack.js';
import { PictureReader } from '../../graphics/raster/picture-reader.js';
import { startResvg } from '../../graphics/raster/resvg.js';
import { loadBytes, type NamedBytes } from '../../graphics/svg/document/load-bytes.js';
import { type FontFiles, openFonts } from '../../graphics/text/fonts.js';
import type { Catalog } from '../catalog/catalog.js';
import { packArtwork, type PackedArtwork, writePanels } from './artwork.js';
import type { Design, PlacedLogo } from './design.js';
import { extract } from './extract/extract.js';
import { gatherFindings } from './findings.js';
import { codesInPixels, scanPage } from './identify/codes-in-pixels.js';
import { codesInShapes } from './identify/codes-in-shapes.js';
import type { FoundCode } from './identify/found-code.js';
import { type Choice, identify } from './identify/identify.js';
import { type BaseDesign, logoProduct, placeLogo } from './logo/place-logo.js';
import { isPdf, openUpload, type Upload } from './open-upload.js';
import { preflight } from './preflight/preflight.js';

export interface UploadJob {
  source: JobSource;
  /** Node 20 posts a File without its name. */
  name: string;
  catalog: Catalog;
  choice: Choice;
  /** The answer to a `PdfRequest`. */
  pages?: Packed<Drawing[]>;
}

/** The file is a PDF, which a worker of its own reads. The job ends here, so that it holds no worker meanwhile. */
export interface PdfRequest {
  pdf: { name: NamedBytes['name']; blob: Blob };
}

export interface ReadUpload extends Omit<Design, 'previews' | 'catalogEntry' | 'logo'> {
  /** Node 20 posts a File without its name, so the page makes that. */
  logo?: Omit<PlacedLogo, 'file'> & { blob: Blob };
  artwork: PackedArtwork;
}

/** The loaders are called only for a design that needs what they load. */
export interface UploadHost {
  onProgress: OnProgress;
  onProduct: (id: string) => void;
  loadFonts: (product: string) => Promise<FontFiles>;
  loadWebpDecoder: () => Promise<WebAssembly.Module>;
  loadRasteriser: () => Promise<WebAssembly.Module>;
}

const STEPS = 6;

export async function readUpload(
  { source, name, catalog, choice, pages }: UploadJob,
  host: UploadHost,
): Promise<ReadUpload | PdfRequest> {
  const reached = (done: number): void => host.onProgress({ done, total: STEPS });
  const open = (bytes: NamedBytes): Promise<Upload> => openUpload(bytes, new PictureReader(host.loadWebpDecoder));
  let upload: Upload;
  if (pages) {
    const drawings = await unpack(pages);
    upload = {
      name,
      drawing: drawings.find((page) => codesInShapes(page).length > 0) ?? drawings[0]!,
      isPicture: false,
    };
  } else {
    const loaded = await loadBytes(source, { onProgress: ({ done, total }) => reached(done / total) });
    const file = { ...loaded, name: name || loaded.name };
    if (isPdf(file.bytes)) return { pdf: { name: file.name, blob: new Blob([file.bytes]) } };
    upload = await open(file);
  }
  let logo: ReadUpload['logo'];
  if (choice.placement !== undefined && codesInShapes(upload.drawing).length === 0) {
    const product = logoProduct(catalog, choice);
    host.onProduct(product.id);
    const readBase = async (address: string): Promise<BaseDesign> => {
      const base = await open(await loadBytes(address));
      const identity = await identify(
        base,
        (await findCodes(base, host)).codes,
        { ...catalog, products: [product] },
        {},
      );
      return { ...(await extract(base, identity)), size: identity.size };
    };
    const placed = await placeLogo(upload, product, choice, { loadFonts: host.loadFonts, readBase });
    const { hadActiveContent } = upload.drawing;
    upload = await open({ name: upload.name, bytes: placed.bytes });
    upload.drawing = {
      ...upload.drawing,
      hadActiveContent,
      children: [...upload.drawing.children, ...placed.omissions],
    };
    logo = { ...placed.logo, blob: new Blob([placed.bytes]) };
  }
  reached(2);
  const { codes, pixels } = await findCodes(upload, host);
  const identity = await identify(upload, codes, catalog, choice);
  host.onProduct(identity.product.id);
  reached(3);
  const extraction = await extract(upload, identity);
  const artwork = packArtwork(extraction.artwork);
  reached(4);
  const fonts = artwork.hasText
    ? await openFonts(await host.loadFonts(identity.product.id), upload.drawing.fonts)
    : undefined;
  const notes = await preflight(extraction, { upload, identity, fonts, pixels });
  reached(5);
  const panels = writePanels(extraction.artwork, identity.pattern.mmPerUnit);
  reached(STEPS);
  const findings = gatherFindings([...identity.notes, ...notes]);
  return { product: identity.product.id, size: identity.size, panels, findings, artwork, logo };
}

/** Gives the page's pixels too, where it had to be drawn. */
async function findCodes(upload: Upload, host: UploadHost): Promise<{ codes: FoundCode[]; pixels?: Pixels }> {
  const { drawing, withHidden, isPicture } = upload;
  let codes = codesInShapes(drawing);
  if (codes.length === 0 && withHidden) codes = codesInShapes(await withHidden());
  if (codes.length > 0) return { codes };
  await startResvg(await host.loadRasteriser());
  try {
    const pixels = await scanPage(drawing, isPicture);
    return { codes: await codesInPixels(pixels, drawing.page), pixels };
  } catch (error) {
    // An SVG that cannot be drawn here has no readable code, but its shapes may still print.
    if (!isPicture && error instanceof BobbinError && error.code === 'corrupt') return { codes };
    throw error;
  }
}
