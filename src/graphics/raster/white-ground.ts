// Takes the flat white ground off a logo. White that the logo encloses stays, since it is part of it.
import { OPAQUE, type Pixels, type Size } from '../../codecs/pixels.js';

/** JPEG's noise keeps a white ground this close to white. */
const GROUND_LEVEL = 235;
/** Of the picture's edge. */
const LEAST_GROUND_SHARE = 0.6;

function isGround({ data }: Pixels, pixel: number): boolean {
  const at = pixel * 4;
  return data[at + 3] === OPAQUE && Math.min(data[at]!, data[at + 1]!, data[at + 2]!) >= GROUND_LEVEL;
}

function edgeOf({ width, height }: Size): number[] {
  const across = Array.from({ length: width }, (_, x) => [x, (height - 1) * width + x]);
  return [...across, ...Array.from({ length: height }, (_, y) => [y * width, (y + 1) * width - 1])].flat();
}

export function hasWhiteGround(pixels: Pixels): boolean {
  const edge = edgeOf(pixels);
  return edge.filter((pixel) => isGround(pixels, pixel)).length >= LEAST_GROUND_SHARE * edge.length;
}

export function withoutWhiteGround(source: Pixels): Pixels {
  const { width, height } = source;
  const data = source.data.slice();
  const seen = new Uint8Array(width * height);
  const waiting = edgeOf(source);
  for (let pixel = waiting.pop(); pixel !== undefined; pixel = waiting.pop()) {
    if (seen[pixel]) continue;
    seen[pixel] = 1;
    const x = pixel % width;
    const around = [x > 0 ? pixel - 1 : -1, x < width - 1 ? pixel + 1 : -1, pixel - width, pixel + width].filter(
      (each) => each >= 0 && each < seen.length,
    );
    if (!isGround(source, pixel)) softenEdge(source, data, pixel, around);
    else {
      data[pixel * 4 + 3] = 0;
      for (const each of around) if (!seen[each]) waiting.push(each);
    }
  }
  return { width, height, data };
}

/** A pixel on the logo's edge is part white, and would leave a pale fringe. It takes its darkest neighbour's colour. */
function softenEdge({ data: source }: Pixels, data: Uint8ClampedArray, pixel: number, around: number[]): void {
  const depthOf = (each: number): number =>
    OPAQUE - Math.min(source[each * 4]!, source[each * 4 + 1]!, source[each * 4 + 2]!);
  const darkest = around.reduce((best, each) => (depthOf(each) > depthOf(best) ? each : best), pixel);
  if (darkest === pixel) return;
  data.set(source.subarray(darkest * 4, darkest * 4 + 3), pixel * 4);
  data[pixel * 4 + 3]! *= depthOf(pixel) / depthOf(darkest);
}
