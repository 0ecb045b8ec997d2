import { type Mesh, refineMesh } from '../../graphics/raster/mesh.js';
import { OPAQUE, type Pixels } from '../../codecs/pixels.js';
import type { Texture } from '../../graphics/raster/warp.js';

/** A blank garment's photo, and for each of its pixels how much of the artwork the mask lets through. */
export interface Blank {
  photo: Pixels;
  openings?: Uint8Array<ArrayBuffer>;
}

const SURVEY_STEPS = 24;
/** Cloth is judged by where it is well lit, but not by a stray highlight. */
const WELL_LIT = 0.9;
/** White cloth is at least this light and this near to grey, even in a dim photo under a warm lamp. */
const WHITE_CLOTH = { leastLight: 80, mostTint: 56 };

/**
 * How light the cloth under a panel is, as the sum of red, green and blue, if it is dark or coloured.
 * White cloth gives nothing.
 */
export function colouredClothLight(
  { photo, openings }: Blank,
  { pixels, part }: Texture,
  mesh: Mesh,
): number | undefined {
  const place = (step: number, length: number): number => Math.floor((step * (length - 1)) / SURVEY_STEPS);
  const colours = refineMesh(mesh, SURVEY_STEPS, SURVEY_STEPS, part).flatMap((points, row) =>
    points.flatMap(([x, y], column) => {
      if (x < 0 || y < 0 || x >= photo.width || y >= photo.height) return [];
      const pixel = Math.floor(y) * photo.width + Math.floor(x);
      const inOutline = pixels.data[(place(row, pixels.height) * pixels.width + place(column, pixels.width)) * 4 + 3]!;
      const [red = 0, green = 0, blue = 0, alpha = 0] = photo.data.subarray(pixel * 4, pixel * 4 + 4);
      if (Math.min(inOutline, alpha, openings?.[pixel] ?? OPAQUE) < OPAQUE / 2) return [];
      return [{ light: red + green + blue, most: Math.max(red, green, blue), least: Math.min(red, green, blue) }];
    }),
  );
  const cloth = colours.sort((a, b) => a.light - b.light)[Math.floor(colours.length * WELL_LIT)];
  if (!cloth) return undefined;
  const isWhite = cloth.most >= WHITE_CLOTH.leastLight && cloth.most - cloth.least <= WHITE_CLOTH.mostTint;
  return isWhite ? undefined : cloth.light;
}
