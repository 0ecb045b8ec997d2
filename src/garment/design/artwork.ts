import type { DrawingNode, EmbeddedFont, Picture } from '../../graphics/drawing/drawing.js';
import { pack, type Packed } from '../../graphics/drawing/pack.js';
import { everyNode, hasLettering } from '../../graphics/drawing/walk.js';
import { parsePath, pathBox, pathData } from '../../graphics/geometry/path.js';
import { loadBytes } from '../../graphics/svg/document/load-bytes.js';
import { readSvg } from '../../graphics/svg/read/read-svg.js';
import { writeSvg } from '../../graphics/svg/write/write-svg.js';
import { clippedTo } from '../pattern/shapes.js';
import type { PatternPiece } from '../pattern/pattern.js';
import type { DesignPanel } from './design.js';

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
  /** Without text, no font is loaded. */
  hasText: boolean;
  /** One worker then draws all panels, so that the picture is decoded once. */
  sharesLargePicture: boolean;
}

const LARGE_PICTURE_PIXELS = 4_000_000;

export function picturesIn(nodes: DrawingNode[]): Picture[] {
  return [...new Set([...everyNode(nodes)].flatMap((node) => (node.kind === 'picture' ? node.picture : [])))];
}

export function packArtwork(artwork: Artwork): PackedArtwork {
  const { panels } = artwork;
  const large = panels
    .flatMap(({ nodes }) => picturesIn(nodes))
    .filter(({ width, height }) => width * height > LARGE_PICTURE_PIXELS);
  return {
    packed: pack(artwork),
    hasText: panels.some(({ nodes }) => hasLettering(nodes)),
    sharesLargePicture: new Set(large).size < large.length,
  };
}

/** The panels as callers get them. */
export function writePanels({ panels, fonts }: Artwork, mmPerUnit: number): DesignPanel[] {
  return panels.map(({ name, outline, box, bleedOutline, nodes }, index) => {
    const page = pathBox(parsePath(bleedOutline)) ?? box;
    const children = [clippedTo(bleedOutline, nodes)];
    const drawing = { page, mmPerUnit, children, fonts: hasLettering(nodes) ? fonts : [] };
    return { name, blob: writeSvg(drawing, { prefix: `art${index}-` }), outline, box };
  });
}

/** The way back, for a design that was stored or posted, or whose panels a program has changed. */
export async function readPanels(written: readonly DesignPanel[]): Promise<Artwork> {
  const artwork: Artwork = { panels: [], fonts: [] };
  for (const { blob, name, outline, box } of written) {
    const { children, fonts } = await readSvg(await loadBytes(blob));
    const [only] = children;
    const cut = children.length === 1 && only?.kind === 'group' && !only.transform ? only : undefined;
    const [bleed] = cut?.clip?.children ?? [];
    const isCut = cut && bleed?.kind === 'shape' && !bleed.transform;
    const nodes = isCut ? [{ ...cut, clip: undefined }] : children;
    artwork.panels.push({ name, outline, box, bleedOutline: isCut ? pathData(bleed.path) : outline, nodes });
    artwork.fonts.push(...fonts);
  }
  return artwork;
}
