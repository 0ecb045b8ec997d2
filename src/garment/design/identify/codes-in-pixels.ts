import { decodeQRBatch, type FinderPoints } from 'qr/decode.js';
import type { Box, Point } from '../../../graphics/geometry/box.js';
import { fitBox, transformPoint } from '../../../graphics/geometry/matrix.js';
import { distance } from '../../../graphics/geometry/polylines.js';
import { readCode } from '../../template/product-code.js';
import { type Pixels, scaledSize } from '../../../codecs/pixels.js';
import type { Drawing, DrawingNode } from '../../../graphics/drawing/drawing.js';
import { rasterise } from '../../../graphics/raster/rasterise.js';
import type { FoundCode } from './found-code.js';

/** Gives each module of a code about five pixels. */
const SCAN_PIXELS = 2000;
const ERROR = 0.45;
/** Shares of the picture's longer side. Busy artwork can keep the decoder from a code that it finds in a corner alone. */
const CORNER_SHARES = [0.2, 0.4];
const CORNERS = [
  [0, 0],
  [1, 1],
  [1, 0],
  [0, 1],
] as const;

/** Draws the page to look for codes. A picture is never enlarged. Filters are slow, and in no code. */
export function scanPage({ children, page }: Drawing, isPicture: boolean): Promise<Pixels> {
  const scale = SCAN_PIXELS / Math.max(page.width, page.height);
  const { width, height } = scaledSize(page, isPicture ? Math.min(1, scale) : scale);
  const unfiltered = (nodes: DrawingNode[]): DrawingNode[] =>
    nodes.flatMap((node) =>
      node.kind !== 'group' ? node : node.filters ? [] : { ...node, children: unfiltered(node.children) },
    );
  return rasterise(unfiltered(children), page, width, height, { background: 'white' });
}

/** Finds the codes in a picture of `page`. */
export async function codesInPixels(pixels: Pixels, page: Box): Promise<FoundCode[]> {
  const whole = { x: 0, y: 0, width: pixels.width, height: pixels.height };
  const corners = CORNER_SHARES.flatMap((share) => {
    const side = Math.ceil(Math.max(whole.width, whole.height) * share);
    const [width, height] = [Math.min(side, whole.width), Math.min(side, whole.height)];
    return CORNERS.map(([right, low]) => ({
      x: right * (whole.width - width),
      y: low * (whole.height - height),
      width,
      height,
    }));
  });
  const toPage = fitBox(whole, page, 'none');
  const found = new Map<string, FoundCode>();
  for (const part of [...corners.slice(0, 2), whole, ...corners.slice(2)]) {
    if (found.size >= 2) break;
    // A small code with soft edges is read more often when it is enlarged.
    const zoom = Math.max(1, Math.min(4, Math.floor(1000 / Math.max(part.width, part.height))));
    const pointsOnDetect = ({ tl, tr, bl }: FinderPoints, text: string | Error): void => {
      const code = typeof text === 'string' && !found.has(text) ? readCode(text) : undefined;
      if (typeof text !== 'string' || !code) return;
      const module = code === 'newer' ? 1 : Math.hypot(tr.x - tl.x, tr.y - tl.y) / zoom / (code.side - 7);
      const finders = [tl, tr, bl].map(({ x, y }) => {
        const rough: Point = [part.x + x / zoom, part.y + y / zoom];
        return transformPoint(toPage, centreOfFinder(pixels, centreOfFinder(pixels, rough, module), module));
      });
      found.set(text, { code, finders, error: ERROR });
    };
    const image = enlarged(pixels, part, zoom);
    await decodeQRBatch([image], { pointsOnDetect, maxSize: image, effort: 4, timeLimit: 2000 });
  }
  return [...found.values()];
}

/** The decoder is off by up to a pixel. The centre of the darkness within a finder's quiet ring is far more exact. */
function centreOfFinder({ data, width, height }: Pixels, [x, y]: Point, module: number): Point {
  const radius = 4 * module;
  let [weight, sumX, sumY] = [0, 0, 0];
  for (let row = Math.max(0, Math.round(y - radius)); row < Math.min(height, y + radius - 0.5); row++) {
    for (let column = Math.max(0, Math.round(x - radius)); column < Math.min(width, x + radius - 0.5); column++) {
      const darkness = 255 - (data[(row * width + column) * 4 + 1] ?? 255);
      weight += darkness;
      sumX += darkness * (column + 0.5);
      sumY += darkness * (row + 0.5);
    }
  }
  const centre: Point = [sumX / weight, sumY / weight];
  // In a turned code, the window takes in more than the finder.
  return distance(centre, [x, y]) < Math.max(1, module / 4) ? centre : [x, y];
}

/** Bilinear, and grey. */
function enlarged({ data, width: stride }: Pixels, part: Box, zoom: number): Pixels {
  const [width, height] = [part.width * zoom, part.height * zoom];
  const result = new Uint8ClampedArray(width * height * 4).fill(255);
  const green = (x: number, y: number): number =>
    data[((part.y + Math.min(y, part.height - 1)) * stride + part.x + Math.min(x, part.width - 1)) * 4 + 1] ?? 255;
  for (let row = 0, at = 0; row < height; row++) {
    const y = Math.max(0, (row + 0.5) / zoom - 0.5);
    const top = Math.floor(y);
    for (let column = 0; column < width; column++, at += 4) {
      const x = Math.max(0, (column + 0.5) / zoom - 0.5);
      const left = Math.floor(x);
      const upper = green(left, top) * (1 - x + left) + green(left + 1, top) * (x - left);
      const lower = green(left, top + 1) * (1 - x + left) + green(left + 1, top + 1) * (x - left);
      result[at] = result[at + 1] = result[at + 2] = upper * (1 - y + top) + lower * (y - top);
    }
  }
  return { width, height, data: result };
}
