// Puts a bare logo on a product's template. The file is then read as any design is, so dropping it again gives the same.
import type { Size } from '../../../codecs/pixels.js';
import { BobbinError } from '../../../common/errors.js';
import { clamp } from '../../../graphics/svg/css/values.js';
import { inkBox, inkBoxOf } from '../../../graphics/drawing/bounds.js';
import { clippedTo } from '../../../graphics/drawing/clips.js';
import type { DrawingNode, Group, Omission } from '../../../graphics/drawing/drawing.js';
import { filterLeaves, hasLettering, nodesOfKind } from '../../../graphics/drawing/walk.js';
import { type Box, centreOf, encloses, grow, intersection } from '../../../graphics/geometry/box.js';
import { fitBox, IDENTITY, multiply, transformBox } from '../../../graphics/geometry/matrix.js';
import { boxPath, parsePath } from '../../../graphics/geometry/path.js';
import { decodePicture, reductionFor } from '../../../graphics/raster/decode-picture.js';
import { pictureOf } from '../../../graphics/raster/picture-reader.js';
import { hasWhiteGround, withoutWhiteGround } from '../../../graphics/raster/white-ground.js';
import { readColour } from '../../../graphics/svg/css/read-colour.js';
import type { Bytes } from '../../../graphics/svg/document/load-bytes.js';
import { strokeBox } from '../../../graphics/svg/read/read-transform.js';
import { fontFaces, SvgWriter } from '../../../graphics/svg/write/write-svg.js';
import { type FontFiles, openFonts } from '../../../graphics/text/fonts.js';
import { setLettering } from '../../../graphics/text/set-lettering.js';
import type { Catalog, Product } from '../../catalog/catalog.js';
import { findProduct, findSize } from '../../catalog/parse-catalog.js';
import { openPattern, type SewingPattern } from '../../pattern/pattern.js';
import type { PatternPiece } from '../../pattern/piece.js';
import { makeTemplate } from '../../template/make-template.js';
import type { LogoOptions, PlacedLogo } from '../design.js';
import type { Extraction } from '../extract/extract.js';
import type { Choice } from '../identify/identify.js';
import type { Upload } from '../open-upload.js';
import { say } from '../phrases.js';

/** In mm. */
const LEAST_WIDTH = 5;
/** A larger picture is shrunk before its ground is taken off. */
const MAX_CLEANED_PIXELS = 16_000_000;
const GROUND_SURVEY_SIDE = 300;

/** A design that was read, in its own size. */
export interface BaseDesign extends Extraction {
  size: string;
}

export interface LogoHost {
  loadFonts: (product: string) => Promise<FontFiles>;
  readBase: (address: string) => Promise<BaseDesign>;
}

export interface LogoOnTemplate {
  bytes: Bytes;
  logo: Omit<PlacedLogo, 'file'>;
  /** What could not be read of the logo and the base, and so is not in the file. */
  omissions: Omission[];
}

export function logoProduct({ products }: Catalog, { product, placement }: Choice): Product {
  const offering = products.find(({ placements = {} }) => Object.hasOwn(placements, placement!));
  const chosen = product ? findProduct({ version: 2, products }, product) : (offering ?? products[0]!);
  const placements = Object.keys(chosen.placements ?? {});
  if (placements.includes(placement!)) return chosen;
  const values = { product: chosen.name, placement: placement!, placements: placements.join(', ') };
  throw new BobbinError('invalid-config', say(placements.length > 0 ? 'unknownPlacement' : 'noPlacements', values));
}

export async function placeLogo(
  upload: Upload,
  product: Product,
  choice: Choice,
  host: LogoHost,
): Promise<LogoOnTemplate> {
  const { size, address } = findSize(product, choice.size);
  const pattern = await openPattern(address, product, size);
  const place = product.placements![choice.placement!]!;
  const pieceIn = ({ panels }: SewingPattern): PatternPiece => {
    const piece = panels.find(({ name }) => name === place.panel);
    if (piece) return piece;
    throw new BobbinError(
      'invalid-config',
      say('placementPanel', { placement: choice.placement!, panel: place.panel }),
    );
  };
  const seamSize = (each: SewingPattern): Size => ({
    width: pieceIn(each).box.width * each.mmPerUnit,
    height: pieceIn(each).box.height * each.mmPerUnit,
  });
  const first = findSize(product, undefined);
  const [panelSize, firstSize] = [
    seamSize(pattern),
    seamSize(first.size === size ? pattern : await openPattern(first.address, product, first.size)),
  ];

  const { nodes, hasWhiteGround } = await cleaned(upload, choice.removeWhite);
  const own = await extentOf(upload, () => host.loadFonts(product.id));
  const [x, y] = centreOf(place);
  const fitted = {
    x: (x * panelSize.width) / firstSize.width,
    y: (y * panelSize.height) / firstSize.height,
    width: Math.min(place.width, (place.height * own.width) / own.height),
  };
  const box = frameAt(choice.position ?? fitted, own, panelSize);
  const seam = pieceIn(pattern).box;
  const inPattern = transformBox([1 / pattern.mmPerUnit, 0, 0, 1 / pattern.mmPerUnit, seam.x, seam.y], box);
  const { page, fonts } = upload.drawing;
  const overflows = !encloses(grow(page, page.width / 1000), inkBoxOf(nodes) ?? page);
  const logo: Group = {
    kind: 'group',
    transform: fitBox(own, inPattern),
    children: overflows ? [clippedTo(boxPath(page), nodes)] : nodes,
  };

  const base = choice.background === undefined && product.base ? await host.readBase(product.base) : undefined;
  const ground = base ? fitBase(base, size, pattern) : plainGround(choice.background, pattern);
  const template = await makeTemplate({ source: address, product, size });
  const artwork =
    fontFaces([...(base?.artwork.fonts ?? []), ...fonts]) + new SvgWriter({ prefix: 'logo-' }).write([...ground, logo]);
  const file = new TextDecoder()
    .decode(template.bytes)
    .replace(/(<g id="artwork"[^>]*)\/>/, (_, tag: string) => `${tag}>${artwork}</g>`);
  return {
    bytes: new TextEncoder().encode(file),
    logo: { placement: choice.placement!, panel: place.panel, box, panelSize, hasWhiteGround },
    omissions: [
      ...nodesOfKind(ground, 'omission').map((each) => ({ ...each, box: undefined })),
      ...nodesOfKind(nodes, 'omission').map((each) => ({ ...each, box: inPattern })),
    ].map((each) => ({ ...each, transform: undefined })),
  };
}

/** The logo's centre stays on its panel. */
function frameAt(position: NonNullable<LogoOptions['position']>, own: Size, panel: Size): Box {
  if (![position.x, position.y, position.width].every(Number.isFinite))
    throw new BobbinError('invalid-config', say('badPosition'));
  const width = clamp(position.width, LEAST_WIDTH, 2 * panel.width);
  const height = (width * own.height) / own.width;
  return {
    x: clamp(position.x, 0, panel.width) - width / 2,
    y: clamp(position.y, 0, panel.height) - height / 2,
    width,
    height,
  };
}

/** A logo is often saved in the middle of a whole sheet of paper, so it is measured by its ink. */
async function extentOf({ name, drawing }: Upload, loadFonts: () => Promise<FontFiles>): Promise<Box> {
  const { page, children, fonts } = drawing;
  const set = hasLettering(children) ? setLettering(children, await openFonts(await loadFonts(), fonts)) : children;
  const inked = filterLeaves(set, ({ node }) => !!inkBox(node));
  const loose = inkBoxOf(inked);
  const tight = nodesOfKind(inked, 'group').some(({ filters }) => filters)
    ? loose
    : (strokeBox({ kind: 'group', children: inked }) ?? loose);
  const onPage = loose && intersection(loose, page);
  const extent = onPage && tight && intersection(onPage, tight);
  if (!extent?.width || !extent.height) throw new BobbinError('empty', say('emptyLogo', { name }));
  return extent;
}

async function cleaned(
  { drawing: { children }, isPicture }: Upload,
  removeWhite?: boolean,
): Promise<{ nodes: DrawingNode[]; hasWhiteGround: boolean }> {
  const [node] = children;
  if (!isPicture || node?.kind !== 'picture') return { nodes: children, hasWhiteGround: false };
  const { width, height } = node.picture;
  const scale = removeWhite
    ? Math.sqrt(MAX_CLEANED_PIXELS / (width * height)) / 2
    : GROUND_SURVEY_SIDE / Math.max(width, height);
  const pixels = await decodePicture(node.picture, reductionFor(scale));
  const isWhite = !!pixels && hasWhiteGround(pixels);
  if (!isWhite || !removeWhite) return { nodes: children, hasWhiteGround: isWhite };
  const transform = multiply(node.transform ?? IDENTITY, [width / pixels.width, 0, 0, height / pixels.height, 0, 0]);
  return {
    nodes: [{ ...node, picture: await pictureOf(withoutWhiteGround(pixels)), transform }],
    hasWhiteGround: true,
  };
}

function plainGround(background: string | undefined, { panels }: SewingPattern): DrawingNode[] {
  if (background === undefined) return [];
  const read = readColour(background);
  if (!read) throw new BobbinError('invalid-config', say('badBackground', { background }));
  return panels.map(({ bleedOutline }) => ({
    kind: 'shape',
    path: parsePath(bleedOutline),
    fill: { paint: read.colour, opacity: read.alpha, rule: 'nonzero' },
  }));
}

/** A base that was drawn in another size is stretched from panel to panel. */
function fitBase(
  { whole, artwork, size: drawnSize }: BaseDesign,
  size: string,
  { panels }: SewingPattern,
): DrawingNode[] {
  if (drawnSize === size) return whole;
  return artwork.panels.flatMap(({ name, box, nodes }) => {
    const target = panels.find((panel) => panel.name === name);
    return target
      ? clippedTo(parsePath(target.bleedOutline), [
          { kind: 'group', transform: fitBox(box, target.box, 'none'), children: nodes },
        ])
      : [];
  });
}
