import type { Box } from '../../svg/box.js';
import { drawSvg } from './draw-svg.js';
import type { FontBook } from './fonts.js';
import type { Showing } from './mesh.js';
import { premultipliedPixels, withDrawing } from './resvg.js';
import type { Texture } from './warp.js';

/** Room around the outline, so that its straight edges fade out over a pixel as its curves do. */
const MARGIN_PIXELS = 2;
const MAX_SIDE_PIXELS = 4096;

/** Draws the shown part of a panel on white cloth, with its outline as alpha. */
export function drawPanel(svg: string, outline: string, box: Box, showing: Showing, fonts?: FontBook): Texture {
  const [x, partWidth, width] = span(showing.part.x, showing.part.width, showing.density.width);
  const [y, partHeight, height] = span(showing.part.y, showing.part.height, showing.density.height);
  const region = {
    x: box.x + x * box.width,
    y: box.y + y * box.height,
    width: partWidth * box.width,
    height: partHeight * box.height,
  };
  const pixels = drawSvg(svg, { region, width, height, background: 'white', fonts });
  const shape = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" preserveAspectRatio="none"
    viewBox="${region.x} ${region.y} ${region.width} ${region.height}"><path fill-rule="evenodd" d="${outline}"/></svg>`;
  const cover = withDrawing(shape, {}, premultipliedPixels).data;
  for (let alpha = 3; alpha < cover.length; alpha += 4) pixels.data[alpha] = cover[alpha]!;
  return { pixels, part: { x, y, width: partWidth, height: partHeight } };
}

function span(start: number, length: number, density: number): [start: number, length: number, pixels: number] {
  const pixels = Math.min(Math.max(Math.round(length * density), 1), MAX_SIDE_PIXELS);
  const margin = (MARGIN_PIXELS * length) / pixels;
  return [start - margin, length + 2 * margin, pixels + 2 * MARGIN_PIXELS];
}
