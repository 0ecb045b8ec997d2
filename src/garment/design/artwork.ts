import { base64Bytes } from '../../codecs/base64.js';
import type { DrawingNode, EmbeddedFont, Picture } from '../../graphics/drawing/drawing.js';
import { pack, type Packed } from '../../graphics/drawing/pack.js';
import { hasLettering, picturesIn } from '../../graphics/drawing/walk.js';
import { parsePath, pathBox } from '../../graphics/geometry/path.js';
import { PictureReader } from '../../graphics/raster/picture-reader.js';
import { attribute } from '../../graphics/svg/document/dom.js';
import { readSvg } from '../../graphics/svg/document/load.js';
import { indexIds, urlTarget } from '../../graphics/svg/document/references.js';
import { markup, SVG_TYPE } from '../../graphics/svg/document/serialize.js';
import { readDrawing } from '../../graphics/svg/read/read-drawing.js';
import { fontFaces, svgFile, SvgWriter } from '../../graphics/svg/write/write-svg.js';
import type { PatternPiece } from '../pattern/piece.js';
import type { DesignPanel } from './design.js';
import { nameForGrading } from './grading-names.js';

/** All in the coordinates of the pattern that was drawn on. */
export interface PanelDrawing extends Pick<PatternPiece, 'name' | 'outline' | 'box' | 'bleedOutline'> {
  /** All that touches the bleed, with text still live. It is not cut to it, since each size cuts to its own. */
  nodes: DrawingNode[];
}

/** What a design's previews and print files are all made from. */
export interface Artwork {
  panels: PanelDrawing[];
  fonts: EmbeddedFont[];
}

/** Artwork as the page holds it, with what the page must know to share out the work. */
export interface PackedArtwork {
  packed: Packed<Artwork>;
  panels: Pick<PanelDrawing, 'name' | 'box'>[];
  /** Without text, no font is loaded. */
  hasText: boolean;
  /** One worker then draws all panels, so that the picture is decoded once. */
  sharesLargePicture: boolean;
}

const LARGE_PICTURE_PIXELS = 4_000_000;

export function packArtwork(artwork: Artwork): PackedArtwork {
  const { panels } = artwork;
  const large = panels
    .flatMap(({ nodes }) => picturesIn(nodes))
    .filter(({ width, height }) => width * height > LARGE_PICTURE_PIXELS);
  return {
    packed: pack(artwork),
    panels: panels.map(({ name, box }) => ({ name, box })),
    hasText: panels.some(({ nodes }) => hasLettering(nodes)),
    sharesLargePicture: new Set(large).size < large.length,
  };
}

/** Stands for a picture's address in markup. XML has no such character. */
const ADDRESS_MARK = '\0';

/** The panels as callers get them. A picture that several of them show is one Blob in all. */
export function writePanels({ panels, fonts }: Artwork, mmPerUnit: number): DesignPanel[] {
  const files = new Map<Uint8Array, number>();
  const addresses: Blob[] = [];
  const addressOf = ({ type, bytes, cmykJpeg }: Picture): string => {
    if (!files.has(bytes))
      files.set(
        bytes,
        addresses.push(new Blob([`data:${cmykJpeg ? 'image/jpeg' : type};base64,`, base64Bytes(cmykJpeg ?? bytes)])) -
          1,
      );
    return `${ADDRESS_MARK}${files.get(bytes)}${ADDRESS_MARK}`;
  };
  return panels.map(({ name, outline, box, bleedOutline, nodes }, index) => {
    const prefix = `art${index}-`;
    const cut = markup('clipPath', { id: `${prefix}bleed` }, markup('path', { d: bleedOutline }));
    const content = markup(
      'g',
      { 'clip-path': `url(#${prefix}bleed)` },
      new SvgWriter({ prefix, addressOf, nameOf: nameForGrading }).write(nodes),
    );
    const page = pathBox(parsePath(bleedOutline)) ?? box;
    const file = svgFile(
      { page, mmPerUnit },
      markup('defs', {}, (hasLettering(nodes) ? fontFaces(fonts) : '') + cut) + content,
    );
    const parts = file.split(ADDRESS_MARK).map((part, at) => (at % 2 ? addresses[Number(part)]! : part));
    return { name, blob: new Blob(parts, { type: SVG_TYPE }), outline, box };
  });
}

/** The way back. A design is stored and posted as its panels, and a program may have changed those. */
export async function readPanels(written: readonly DesignPanel[], pictures = new PictureReader()): Promise<Artwork> {
  const panels: PanelDrawing[] = [];
  const fonts = new Map<string, EmbeddedFont>();
  for (const { blob, name, outline, box } of written) {
    const root = await readSvg({ name, bytes: new Uint8Array(await blob.arrayBuffer()) });
    const artwork = root.children.at(-1);
    const cut = artwork && urlTarget(attribute(artwork, 'clip-path'), indexIds(root))?.firstElementChild;
    const bleedOutline = cut && attribute(cut, 'd');
    if (bleedOutline) artwork.removeAttribute('clip-path');
    const drawing = await readDrawing(root, { pictures });
    panels.push({ name, outline, box, bleedOutline: bleedOutline ?? outline, nodes: drawing.children });
    for (const font of drawing.fonts) fonts.set(JSON.stringify([font.descriptors, font.bytes.length]), font);
  }
  return { panels, fonts: [...fonts.values()] };
}
