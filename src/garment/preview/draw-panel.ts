import { OPAQUE, type Pixels, wordsOf } from '../../codecs/pixels.js';
import { clipOf } from '../../graphics/drawing/clips.js';
import type { DrawingNode } from '../../graphics/drawing/drawing.js';
import type { Box } from '../../graphics/geometry/box.js';
import { parsePath } from '../../graphics/geometry/path.js';
import type { Showing } from '../../graphics/raster/mesh.js';
import { rasterise } from '../../graphics/raster/rasterise.js';
import type { Texture } from '../../graphics/raster/warp.js';

/** Room around the outline, so that its straight edges fade out over a pixel as its curves do. */
const MARGIN_PIXELS = 2;
const MAX_SIDE_PIXELS = 4096;

const EACH_COLOUR = 0x010101;

/** The artwork on white, with the panel's outline as alpha. */
export interface DrawnPanel extends Texture {
  /** For each pixel, the artwork's own alpha. */
  cover: Uint8Array<ArrayBuffer>;
}

/** Draws the shown part of a panel. */
export async function drawPanel(
  nodes: DrawingNode[],
  outline: string,
  box: Box,
  showing: Showing,
): Promise<DrawnPanel> {
  const [x, partWidth, width] = span(showing.part.x, showing.part.width, showing.density.width);
  const [y, partHeight, height] = span(showing.part.y, showing.part.height, showing.density.height);
  const region = {
    x: box.x + x * box.width,
    y: box.y + y * box.height,
    width: partWidth * box.width,
    height: partHeight * box.height,
  };
  const draw = (content: DrawingNode[]): Promise<Pixels> =>
    rasterise(content, region, width, height, { premultiplied: true });
  const pixels = await draw(nodes);
  const inside = wordsOf(await draw(clipOf(parsePath(outline), 'evenodd').children));
  const words = wordsOf(pixels);
  const cover = new Uint8Array(words.length);
  for (let at = 0; at < words.length; at++) {
    const alpha = (cover[at] = words[at]! >>> 24);
    words[at] = (inside[at]! & ~0xffffff) | ((words[at]! & 0xffffff) + (OPAQUE - alpha) * EACH_COLOUR);
  }
  return { pixels, cover, part: { x, y, width: partWidth, height: partHeight } };
}

function span(start: number, length: number, density: number): [start: number, length: number, pixels: number] {
  const pixels = Math.min(Math.max(Math.round(length * density), 1), MAX_SIDE_PIXELS);
  const margin = (MARGIN_PIXELS * length) / pixels;
  return [start - margin, length + 2 * margin, pixels + 2 * MARGIN_PIXELS];
}
