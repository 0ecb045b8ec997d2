import { BobbinError } from '../../common/errors.js';
import type { Box } from '../geometry/box.js';
import { cropToVisible } from './crop-to-visible.js';
import { writeSimpleSvg } from './simple-svg.js';
import { simplifySvg } from './simplify-svg.js';
import type { FontBook } from '../text/fonts.js';
import { say } from '../phrases.js';
import { divideByAlpha, type Pixels, type Size } from '../../codecs/pixels.js';
import { premultipliedPixels, withDrawing } from './resvg.js';

export interface DrawOptions extends Size {
  /** The part to draw, in the root's user units. It is stretched to the size. */
  region: Box;
  background?: 'white';
  /** Without them, text is left out. */
  fonts?: FontBook;
}

const ROOT_TAG = /<(?:[\w.-]+:)?svg(?:\s+[^\s=]+\s*=\s*(?:"[^"]*"|'[^']*'))*/;
const ATTRIBUTE = /\s+([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const VIEWPORT = new Set(['viewBox', 'width', 'height', 'preserveAspectRatio']);

function ownViewBox(svg: string): Box | undefined {
  const attribute = [...(ROOT_TAG.exec(svg)?.[0].matchAll(ATTRIBUTE) ?? [])].find(([, name]) => name === 'viewBox');
  const numbers = (attribute?.[2] ?? attribute?.[3] ?? '').trim().split(/[\s,]+/);
  const [x = 0, y = 0, width = 0, height = 0] = numbers.map(Number);
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

export function viewBoxOf(svg: string): Box {
  const box = ownViewBox(svg);
  if (!box) throw new BobbinError('corrupt', say('noViewBox'));
  return box;
}

function viewport(box: Box, { width, height }: Size): Record<string, string> {
  const viewBox = `${box.x} ${box.y} ${box.width} ${box.height}`;
  return { viewBox, width: String(width), height: String(height), preserveAspectRatio: 'none' };
}

function withViewport(svg: string, box: Box): string {
  const added = Object.entries(viewport(box, box)).map(([name, value]) => ` ${name}="${value}"`);
  return svg.replace(
    ROOT_TAG,
    (tag) => tag.replace(ATTRIBUTE, (whole, name: string) => (VIEWPORT.has(name) ? '' : whole)) + added.join(''),
  );
}

/** Draws a well-formed SVG. `startResvg` must have finished. Nothing that it refers to is fetched. */
export function drawSvg(svg: string, options: DrawOptions): Pixels {
  const pixels = drawPremultiplied(svg, options);
  if (!options.background) divideByAlpha(pixels);
  return pixels;
}

/** As `drawSvg`, but the colours are multiplied by alpha. */
export function drawPremultiplied(svg: string, { region, fonts, background, ...size }: DrawOptions): Pixels {
  // Lengths in per cent are measured against the file's own viewBox, so the region is set only once they are resolved.
  const root = simplifySvg(withViewport(svg, ownViewBox(svg) ?? region), fonts);
  Object.assign(root.attributes, viewport(region, size));
  cropToVisible(root, region);
  return withDrawing(writeSimpleSvg(root), { background }, premultipliedPixels);
}
